import type { Message } from '../words/message.ts';
import { inEnglish } from '../words/translator.ts';
import type { Tell } from './events.ts';
import type { Turns } from './turns.ts';

/** Replaces what is wrong with one thing. An empty list takes the old messages off the screen. */
export type Complain = (messages: readonly Message[]) => void;

/** Each message goes to the page as an `error` event, and to the visitor as a notice. */
export function createComplaints(tell: Tell, turns: Turns): Complain {
  let standing: readonly Message[] = [];
  return (messages) => {
    const old = standing;
    standing = messages;
    for (const message of messages) tell('error', { message: inEnglish(message) });
    void turns.take((game) => {
      for (const { id, text } of game.flush().notices) {
        if (old.includes(text)) game.send({ type: 'dismiss', id });
      }
      for (const text of messages) game.send({ type: 'notify', tone: 'error', text });
    });
  };
}
