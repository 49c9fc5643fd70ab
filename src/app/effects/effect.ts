import type { GameState } from '../../game/state.ts';

/** Starts from a change of state, and comes back, if at all, as an event. */
export type Effect = (state: GameState, before: GameState) => void;
