import type { GameEvent, Send } from '../game/events.ts';
import {
  type NextTick,
  nextTick,
  TICKS_PER_SECOND,
  wantsLookAhead,
} from '../game/playback/playback.ts';
import { settingsOf } from '../game/settings.ts';
import type { GameState } from '../game/state.ts';
import { update } from '../game/update.ts';
import type { Display } from './display.ts';
import { createFrameCap } from './frame-cap.ts';
import { createTimestep } from './timestep.ts';

export interface Outputs {
  /** Starts the effects of a change of state. */
  react(state: GameState, before: GameState): void;
  /** Shows the state, part of the way through its tick. Returns whether it needs another frame. */
  draw(state: GameState, between: number, now: number): boolean;
}

export interface Loop {
  /** Queues an event for the next frame. */
  readonly send: Send;
  /** The state as of the last frame. */
  state(): GameState;
  /** Folds the queue at once, for when there may be no next frame. */
  flush(): GameState;
  /** Asks for a frame although the state is the same. */
  wake(): void;
  /** Holds time still, as for a game that is off screen. Events are still folded. */
  hold(held: boolean): void;
  stop(): void;
}

/** The most that a frame spends on ticks that the player is waiting for, in ms. */
const URGENT_MS = 10;

/** The most that it spends on running ahead of the player. */
const SPARE_MS = 3;

/** Holds the one current state, and moves it on by events and by time. It sleeps when it can. */
export function startLoop(initial: GameState, outputs: Outputs, display: Display): Loop {
  const timestep = createTimestep();
  const isDue = createFrameCap();
  const queue: GameEvent[] = [];
  let state = initial;
  let reactedTo = initial;
  let withdraw: (() => void) | null = null;
  let lastFrame: number | null = null;
  let known: NextTick | null = null;
  let held = false;
  let stopped = false;

  function wake(): void {
    if (!stopped) withdraw ??= display.requestFrame(frame);
  }

  function frame(now: number): void {
    withdraw = null;
    const { frameCap } = settingsOf(state);
    const frameMs = frameCap ? 1000 / frameCap : 0;
    if (!isDue(now, frameMs)) {
      wake();
      return;
    }
    const started = display.clock();
    const { playback } = state;
    foldQueue();
    runTicks(now - (lastFrame ?? now), frameMs, started + URGENT_MS);
    runAhead(started + (state.playback.wanted === null ? SPARE_MS : URGENT_MS));
    // Showing a tick is work enough for one frame, so a quiet frame before it plays the rules.
    known = isTicking() && state.playback === playback ? nextTick(playback, known) : null;
    react();
    if (stopped) return;
    const isAnimating = outputs.draw(state, timestep.between(), now);
    const isBusy = isAnimating || isTicking() || timestep.between() < 1 || isRunningAhead();
    lastFrame = isBusy ? now : null;
    if (isBusy) wake();
  }

  function foldQueue(): void {
    const before = state.playback.moment;
    state = queue.splice(0).reduce(update, state);
    const { moment, previous } = state.playback;
    // A single step glides into place; a jump is simply there.
    if (moment !== before) timestep.reset(previous === moment.world ? 1 : 0);
  }

  function isTicking(): boolean {
    return state.playback.playing && !held;
  }

  function runTicks(elapsed: number, frameMs: number, deadline: number): void {
    const rate = TICKS_PER_SECOND * state.playback.speed;
    if (!isTicking()) {
      timestep.settle(elapsed, Math.min(rate, TICKS_PER_SECOND));
      return;
    }
    if (!Number.isFinite(rate)) timestep.reset(1);
    const due = Number.isFinite(rate) ? timestep.advance(elapsed, rate, frameMs) : rate;
    // Ticks that do not fit into the frame are dropped. Owing them would make each frame longer
    // than the last, so a slow machine plays slowly instead.
    for (let done = 0; done < due && isTicking() && state.playback.wanted === null; done++) {
      const before = state;
      state = update(state, { type: 'tick', known });
      // A script's run may be waiting for its worker.
      if (state === before) timestep.reset(1);
      if (state === before || display.clock() > deadline + (Number.isFinite(rate) ? frameMs : 0))
        break;
    }
  }

  function isRunningAhead(): boolean {
    return wantsLookAhead(state) && (!held || state.playback.wanted !== null);
  }

  function runAhead(deadline: number): void {
    while (isRunningAhead() && display.clock() < deadline) {
      state = update(state, { type: 'lookAhead' });
    }
  }

  function react(): void {
    const before = reactedTo;
    reactedTo = state;
    if (state !== before) outputs.react(state, before);
  }

  wake();
  return {
    send(event): void {
      if (stopped) return;
      queue.push(event);
      wake();
    },
    state: () => state,
    flush(): GameState {
      foldQueue();
      react();
      return state;
    },
    wake,
    hold(isHeld): void {
      held = isHeld;
      wake();
    },
    stop(): void {
      stopped = true;
      queue.length = 0;
      withdraw?.();
    },
  };
}
