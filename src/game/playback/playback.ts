import { extendRun, momentAt, type Run, startRun } from '../../history/run.ts';
import type { Level } from '../../run/level.ts';
import type { Moment } from '../../run/moment.ts';
import type { Plan } from '../../run/plan.ts';
import { type RecordedBatch, reachOf } from '../../run/script/recording.ts';
import { advance } from '../../run/simulation.ts';
import type { Message } from '../../words/message.ts';
import type { World } from '../../world/state/world.ts';
import { patch } from '../patch.ts';

import { endSearches } from '../searches/proving.ts';
import { changeSettings } from '../settings.ts';
import type { GameState, Work } from '../state.ts';
import { pan } from '../view/camera.ts';
import { showWin } from './trials.ts';

/** Where the player is in a run. */
export interface Playback {
  readonly run: Run;
  readonly moment: Moment;
  /** The world one tick earlier, or the moment's own after a jump. */
  readonly previous: World;
  readonly playing: boolean;
  /** A multiple of `TICKS_PER_SECOND`; Infinity is as fast as possible. */
  readonly speed: number;
  /** A tick that the run has yet to reach. The old moment stays on show until it does. */
  readonly wanted: number | null;
  /** The furthest tick of this run that has been on show. */
  readonly seen: number;
  /** Whether the level has been run on this visit. Forecasts begin then. */
  readonly hasRun: boolean;
  /** Whether the timeline shows what lies ahead. A level's first run is not given away. */
  readonly foresees: boolean;
  /** Why a script's run will get no further than it has. */
  readonly stopped: Message | null;
}

export const TICKS_PER_SECOND = 8;

export const SPEEDS: readonly number[] = [0.5, 1, 2, 4, 8, 16, Number.POSITIVE_INFINITY];

/** Few enough that the loop can stop within its budget even in a crowded room. */
const LOOK_AHEAD_TICKS = 2;

/** A sandbox has no outcome to look for, so it is run only this far ahead. */
const SANDBOX_HORIZON = 1000;

export function startPlayback(level: Level, plan: Plan, speed: number): Playback {
  const run = startRun(level, plan);
  return { ...beginning(run), playing: false, speed, hasRun: false, foresees: false };
}

function beginning(
  run: Run,
): Pick<Playback, 'run' | 'moment' | 'previous' | 'wanted' | 'seen' | 'stopped'> {
  return { run, moment: run.head, previous: run.head.world, wanted: null, seen: 0, stopped: null };
}

/** The tick that is on show, or is about to be. */
export function currentTick({ wanted, moment }: Playback): number {
  return wanted ?? moment.world.tick;
}

function withPlayback(state: GameState, changes: Partial<Playback>): GameState {
  return patch(state, { playback: patch(state.playback, changes) });
}

/**
 * An edit changes the run from tick 0. Playing, it starts again; paused, it keeps its tick. A changed
 * level is shown as it starts, since that is what its author is arranging.
 */
export function rerun(state: GameState, { level, plan, typed }: Work): GameState {
  const { playback } = state;
  const run = startRun(level, plan, playback.run.trial);
  const ended = { drag: null, forecast: null, trials: null, showsWin: false };
  const edited = patch(endSearches(state), { level, plan, typed, ...ended });
  if (level !== state.level) {
    const camera = pan(state.camera, run.head.world.terrain, { x: 0, y: 0 });
    const fresh = { ...beginning(run), playing: false, foresees: false };
    return withPlayback(patch(edited, { starter: level.starter, camera, passes: [] }), fresh);
  }
  const wanted = currentTick(playback);
  const start =
    playback.playing || wanted === 0 ? beginning(run) : { run, wanted, seen: 0, stopped: null };
  return withPlayback(edited, { ...start, foresees: playback.hasRun });
}

function show(state: GameState, run: Run, moment: Moment, previous: World): GameState {
  const next = withPlayback(state, {
    run,
    moment,
    previous,
    wanted: null,
    seen: Math.max(state.playback.seen, moment.world.tick),
    playing: state.playback.playing && !moment.isOver,
  });
  return patch(next, { showsWin: next.showsWin && moment.outcome === 'won' });
}

/** A tick that has been worked out and not yet shown. It is good only for the playback it is `after`. */
export interface NextTick {
  readonly after: Playback;
  readonly longer: Run;
  readonly next: Moment;
}

/** Gives back `known` if that is still good, and null if there is no tick to be had. */
export function nextTick(after: Playback, known?: NextTick | null): NextTick | null {
  if (known?.after === after) return known;
  const { run, moment, wanted } = after;
  if (wanted !== null || moment.isOver || moment.world.tick >= reachOf(run)) return null;
  const longer = moment.world.tick === run.head.world.tick ? extendRun(run, 1) : run;
  return { after, longer, next: longer === run ? advance(run, moment) : longer.head };
}

export function tick(state: GameState, known?: NextTick | null): GameState {
  const { moment, wanted, stopped } = state.playback;
  if (wanted !== null || moment.isOver) return state;
  const coming = nextTick(state.playback, known);
  if (!coming) return stopped ? pause(state) : state;
  const { longer, next } = coming;
  const shown = show(state, longer, next, moment.world);
  // Only a win that is played into counts. An edit may pass through plans that the player never meant.
  return next.outcome === 'won' ? showWin(shown, true) : shown;
}

/** Whether there is simulating to do in the loop's spare time. A drag gets all of that time. */
export function wantsLookAhead({ playback, drag, level }: GameState): boolean {
  const { run, wanted, foresees, seen } = playback;
  if (run.head.world.tick >= reachOf(run)) return false;
  if (wanted !== null) return true;
  const isFarEnough =
    level.goal.type === 'sandbox' && run.head.world.tick >= seen + SANDBOX_HORIZON;
  return foresees && drag?.hand !== 'pointer' && !run.head.isOver && !isFarEnough;
}

export function lookAhead(state: GameState): GameState {
  const { run, wanted } = state.playback;
  const longer = withPlayback(state, { run: extendRun(run, LOOK_AHEAD_TICKS) });
  return wanted === null ? longer : goTo(longer, wanted);
}

function goTo(state: GameState, wanted: number): GameState {
  const { run } = state.playback;
  const reached = run.head.world.tick;
  const isAtEnd = run.head.isOver || (state.playback.stopped !== null && reached >= reachOf(run));
  if (wanted > reached && !isAtEnd) return withPlayback(state, { wanted });
  const found = momentAt(run, Math.min(wanted, reached));
  // Play was pressed while the run caught up with an edit. At the end, Play means from the start.
  const moment = found.isOver && state.playback.playing ? run.first : found;
  return show(state, run, moment, moment.world);
}

export function seek(state: GameState, to: number): GameState {
  if (Number.isNaN(to)) return state;
  const wanted = Math.min(state.level.tickLimit, Math.max(0, Math.round(to)));
  const hasRun = state.playback.hasRun || wanted > 0;
  return goTo(withPlayback(state, { playing: false, hasRun }), wanted);
}

export function play(state: GameState): GameState {
  const { run, moment, wanted, stopped } = state.playback;
  // The script never got going, as when its worker could not be loaded.
  if (stopped !== null && run.recording.length === 0) return watchTrial(state, run.trial);
  const isOver = wanted === null && moment.isOver;
  return withPlayback(isOver ? goTo(state, 0) : state, { playing: true, hasRun: true });
}

export function pause(state: GameState): GameState {
  return withPlayback(state, { playing: false });
}

export function step(state: GameState): GameState {
  const { wanted, run } = state.playback;
  const now = currentTick(state.playback);
  if (wanted !== null || now >= reachOf(run)) return seek(state, now + 1);
  return tick(withPlayback(state, { playing: false, hasRun: true }));
}

export function setSpeed(state: GameState, speed: number): GameState {
  return speed > 0 ? withPlayback(state, { speed }) : state;
}

/** The player's own choice is kept for the next visit. A host page's is not. */
export function chooseSpeed(state: GameState, speed: number): GameState {
  if (!(speed > 0)) return state;
  return changeSettings(setSpeed(state, speed), { speed: Number.isFinite(speed) ? speed : 'max' });
}

export function watchTrial(state: GameState, trial: number): GameState {
  if (!state.level.trials[trial]) return state;
  const run = startRun(state.level, state.plan, trial);
  return play(withPlayback(patch(state, { showsWin: false }), beginning(run)));
}

/** Adds to the recording of a script's run. A batch from the worker of an earlier run is ignored. */
export function addBatch(state: GameState, first: Moment, batch: RecordedBatch): GameState {
  const { run, stopped } = state.playback;
  if (run.first !== first || stopped !== null) return state;
  return withPlayback(state, {
    run: Object.freeze({ ...run, recording: [...run.recording, batch] }),
  });
}

export function stopScript(state: GameState, cause: Message): GameState {
  const { wanted } = state.playback;
  const stopped = withPlayback(patch(state, { announcement: cause }), { stopped: cause });
  return wanted === null ? stopped : goTo(stopped, wanted);
}
