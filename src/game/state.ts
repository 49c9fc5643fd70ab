import type { Level } from '../run/level.ts';
import type { Module, Plan } from '../run/plan.ts';
import type { Passing } from '../search/front.ts';
import type { Message } from '../words/message.ts';
import type { Id } from '../world/state/things.ts';
import type { Tile } from '../world/state/tile.ts';
import type { Drag, DragEnd } from './drag/drag.ts';
import type { Notice } from './notices.ts';
import type { TrialFinding } from './playback/findings.ts';
import type { Forecast } from './playback/forecast.ts';
import type { Playback } from './playback/playback.ts';
import type { Trials } from './playback/trials.ts';
import type { LevelKey, Saved, Settings } from './saves/saved.ts';
import type { Nudging } from './searches/nudging.ts';
import type { Proving } from './searches/proving.ts';
import type { Camera } from './view/camera.ts';

export type Dialog =
  | 'levels'
  | 'scores'
  | 'hints'
  | 'guide'
  | 'foes'
  | 'plans'
  | 'share'
  | 'settings'
  | 'import'
  | 'erase';

export type Tab = 'level' | 'plan' | 'why' | 'trials' | 'log';

/** All that an edit can change. The level changes only in the editor. */
export interface Work {
  readonly level: Level;
  readonly plan: Plan;
  /** Code that has been typed but not applied. */
  readonly typed: readonly Module[] | null;
}

/** What belongs to one visit to one level. */
export interface Visit extends Work {
  readonly levelKey: LevelKey;
  /** Where a reset goes back to: the level's starter plan, or the host page's. */
  readonly starter: Plan;
  /** The plan from a link that the visit began with. */
  readonly shared: Plan | null;
  /** Null for a starter or a shared plan, which becomes the player's own at its first edit. */
  readonly planId: string | null;
  readonly planName: string;
  readonly undo: readonly Work[];
  readonly redo: readonly Work[];
  readonly playback: Playback;
  readonly forecast: Forecast | null;
  readonly trials: Trials | null;
  /** The causes that workers have found. Those of an earlier plan or level no longer count. */
  readonly findings: readonly TrialFinding[];
  readonly showsWin: boolean;
  /** The player's own plans that are known to pass this level, the latest last. */
  readonly passes: readonly Passing[];
  readonly nudging: Nudging | null;
  readonly proving: Proving | null;
  readonly drag: Drag | null;
  readonly release: DragEnd | null;
  /** The open design's place in the plan. */
  readonly design: number;
  readonly selected: Id | null;
  readonly camera: Camera;
  readonly cursor: Tile | null;
  /** How many of the level's hints the player has asked for. */
  readonly hintsShown: number;
  /** In the editor: the tile whose things are in the form, and what an import left out. */
  readonly editedTile: Tile | null;
  readonly importNotes: readonly Message[];
  readonly tab: Tab;
  readonly dialog: Dialog | null;
  /** The guide's page, or the `data-drag` value of what it was opened for. Null is its index. */
  readonly guidePage: string | null;
}

/** Every fact of one game. */
export interface GameState extends Visit {
  readonly saved: Saved;
  /** Settings that the host page asks for. They are not saved, and the player's choice ends them. */
  readonly hostSettings: Partial<Settings>;
  /** Why nothing is being saved. */
  readonly savingProblem: Message | null;
  readonly readOnly: boolean;
  readonly showsHeat: boolean;
  /** Where the editor's panel has found problems, for the map to mark. */
  readonly problemTiles: readonly Tile[];
  readonly notices: readonly Notice[];
  /** The latest thing to tell a screen reader. */
  readonly announcement: Message | null;
  /** Differs from game to game, so that ids made from it and `serial` are unique everywhere. */
  readonly idPrefix: string;
  /** Counts up whenever something needs an id. */
  readonly serial: number;
}

/** Whether the plan on show came in a link and is as yet unchanged. */
export function isShared({ planId, plan, starter }: GameState): boolean {
  return planId === null && plan !== starter;
}
