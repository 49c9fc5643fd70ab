import { freeze } from 'immer';
import type { Level } from '../run/level.ts';
import type { Plan } from '../run/plan.ts';
import { levelOpened } from '../words/editing/announcements.ts';
import { patch } from './patch.ts';
import { startPlayback } from './playback/playback.ts';
import { DRAFTS, type LevelKey, type Saved, type SavedPlan } from './saves/saved.ts';
import type { GameState, Visit } from './state.ts';
import { wholeRoom } from './view/camera.ts';

/** A level to go to, and what to show there. */
export interface Destination {
  readonly key: LevelKey;
  readonly level: Level;
  /** In place of the level's starter plan. The player's own saved work still comes first. */
  readonly starter?: Plan;
  /** A plan from a link, shown first. It replaces none of the player's own. */
  readonly shared?: Plan;
  /** Whether to keep the level itself among the saves. */
  readonly keep?: boolean;
}

export interface GameSetup {
  readonly destination: Destination;
  readonly saved: Saved;
  readonly idPrefix: string;
  readonly readOnly?: boolean;
}

export function initialState({
  destination,
  saved,
  idPrefix,
  readOnly = false,
}: GameSetup): GameState {
  const { speed } = saved.settings;
  const own = readOnly ? null : lastPlan(saved, destination.key);
  return freeze(
    {
      ...arrive(destination, own, speed === 'max' ? Number.POSITIVE_INFINITY : speed),
      saved: remember(saved, destination),
      hostSettings: {},
      savingProblem: null,
      readOnly,
      showsHeat: false,
      problemTiles: [],
      notices: [],
      announcement: null,
      idPrefix,
      serial: 0,
    },
    true,
  );
}

export function visit(state: GameState, destination: Destination): GameState {
  const own = state.readOnly ? null : lastPlan(state.saved, destination.key);
  return patch(state, {
    ...arrive(destination, own, state.playback.speed),
    saved: remember(state.saved, destination),
    notices: state.notices.filter(({ tone }) => tone === 'error' || tone === 'backup'),
    announcement: levelOpened(destination.level),
  });
}

function lastPlan(saved: Saved, key: LevelKey): SavedPlan | null {
  const marked = saved.bookmarks.find((bookmark) => bookmark.level === key)?.plan;
  const plans = saved.plans.filter((plan) => plan.level === key);
  return plans.find((plan) => plan.id === marked) ?? plans[0] ?? null;
}

function arrive(destination: Destination, own: SavedPlan | null, speed: number): Visit {
  const { key, shared } = destination;
  const opened = shared ? null : own;
  const level = opened?.draft ?? destination.level;
  const starter = destination.starter ?? level.starter;
  const plan = shared ?? opened?.plan ?? starter;
  const playback = startPlayback(level, plan, speed);
  return {
    level,
    levelKey: key,
    starter,
    shared: shared ?? null,
    plan,
    planId: opened?.id ?? null,
    planName: opened?.name ?? (shared ? 'Shared plan' : 'My plan'),
    typed: opened?.typed ?? null,
    undo: [],
    redo: [],
    playback,
    forecast: null,
    trials: null,
    findings: [],
    showsWin: false,
    passes: [],
    nudging: null,
    proving: null,
    drag: null,
    release: null,
    design: 0,
    selected: null,
    camera: wholeRoom(playback.moment.world.terrain),
    cursor: null,
    hintsShown: 1,
    editedTile: null,
    importNotes: [],
    tab: key === DRAFTS ? 'level' : 'plan',
    dialog: null,
    guidePage: null,
  };
}

function remember(saved: Saved, { key, level, keep }: Destination): Saved {
  const isNew = keep && !saved.levels.some((each) => each.key === key);
  return patch(saved, {
    levels: isNew ? [...saved.levels, { key, level }] : saved.levels,
    settings: patch(saved.settings, { lastLevel: key }),
  });
}
