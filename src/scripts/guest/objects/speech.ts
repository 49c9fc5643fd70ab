// What creeps say and sign. The rules ignore both, and a script reads them from the next tick on.
import { MAX_SAY_LENGTH } from '../../limits.ts';
import type { Ref } from '../../protocol.ts';
import { host, now } from '../now.ts';

let saidBefore = new Map<Ref, string>();
let saidNow = new Map<Ref, string>();
let signBefore: object | undefined;
let signNow: object | undefined;

/** For the start of a tick. */
export function turnWords(): void {
  if (saidBefore.size + saidNow.size > 0) {
    saidBefore = saidNow;
    saidNow = new Map();
  }
  signBefore = signNow;
}

export function say(creep: Ref, message: unknown): void {
  const text = String(message).slice(0, MAX_SAY_LENGTH);
  saidNow.set(creep, text);
  host.say(creep, text);
}

/** Says whether there was anything to take back. */
export function unsay(creep: Ref): boolean {
  host.say(creep, '');
  return saidNow.delete(creep);
}

export function lastSaying(creep: Ref): string | undefined {
  return saidBefore.get(creep);
}

/** No text rubs the sign out. */
export function sign(text: unknown): void {
  signNow = text
    ? { username: now.owner, text: String(text), time: now.tick, datetime: new Date() }
    : undefined;
}

export function lastSign(): object | undefined {
  return signBefore;
}
