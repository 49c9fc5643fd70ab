import { type Message, msg, type Slot } from '../message.ts';

/** A name and its value. A list reads "a, b and c". */
export type Fact = readonly [name: Message, value: Slot];

/** The words of one page of the guide. */
export interface GuideEntry {
  readonly summary: Message;
  readonly facts: readonly Fact[];
  readonly notes: readonly Message[];
}

export function energy(amount: number): Message {
  return msg('{amount, number} energy', { amount });
}

export function hits(amount: number): Message {
  return msg('{amount, number} hits', { amount });
}

export function ticks(count: number): Message {
  return msg('{count, plural, one {# tick} other {# ticks}}', { count });
}

export function tiles(count: number): Message {
  return msg('{count, plural, one {# tile} other {# tiles}}', { count });
}

export function eachTick(amount: Message): Message {
  return msg('{amount} a tick', { amount });
}
