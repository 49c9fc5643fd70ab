import type { Message } from '../words/message.ts';
import { hashData } from '../world/state/hash.ts';
import type { GameEvent } from './events.ts';
import { patch } from './patch.ts';
import type { GameState } from './state.ts';

/** A message that never blocks play. An error, or advice to make a backup, stays until dismissed. */
export interface Notice {
  readonly id: number;
  readonly tone: 'info' | 'refusal' | 'error' | 'backup';
  readonly text: Message;
  /** The event that takes back what the notice reports. */
  readonly undo: GameEvent | null;
}

const MOST_NOTICES = 3;

export function notify(
  state: GameState,
  tone: Notice['tone'],
  text: Message,
  undo: GameEvent | null = null,
): GameState {
  const id = state.serial + 1;
  const isRepeat = (each: Notice): boolean => hashData(each.text) === hashData(text);
  const kept = state.notices.filter((each) => !isRepeat(each) && each.tone !== 'refusal');
  const notices = [...kept, { id, tone, text, undo }].slice(-MOST_NOTICES);
  return patch(state, { serial: id, notices, announcement: text });
}

/** A refusal is about the last thing tried, and is stale once the player has gone on. */
export function dismissRefusals(state: GameState): GameState {
  const notices = state.notices.filter((each) => each.tone !== 'refusal');
  return notices.length < state.notices.length ? patch(state, { notices }) : state;
}

export function dismiss(state: GameState, id: number): GameState {
  return patch(state, { notices: state.notices.filter((each) => each.id !== id) });
}
