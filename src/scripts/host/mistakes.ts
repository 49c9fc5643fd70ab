import type { Mistake, Refused } from '../output.ts';
import { BAD_ARGUMENTS } from '../return-codes.ts';
import { locate, type Modules } from '../vm/source.ts';

/** A call is a mistake once it has failed in this many ticks. */
const TICKS_TO_TELL = 5;
const MOST_MISTAKES = 20;
/** Reading the stack costs the script nothing, so the host has to bound it. */
const TRACES_A_TICK = 16;
const MOST_STACKS = 200;

/** Finds the calls that keep failing for a bad argument. */
export interface MistakeFinder {
  /** Must be called while the call that failed is still on the stack. */
  note(order: Refused): void;
  /** Ends a tick. Only the failures that no other call made good count. */
  close(tick: number, refused: readonly Refused[]): readonly Mistake[];
}

type Place = Pick<Mistake, 'module' | 'line'>;

export function createMistakeFinder(modules: Modules, readStack: () => string): MistakeFinder {
  const places = new Map<string, Place | null>();
  const traced = new Map<Refused, Mistake | null>();
  const failures = new Map<string, { last: number; ticks: number }>();
  let mistakes: readonly Mistake[] = [];

  function placeOfCall(): Place | null {
    const stack = readStack();
    if (!places.has(stack) && places.size < MOST_STACKS) {
      const spot = locate(stack, modules);
      places.set(stack, spot && { module: spot.module, line: spot.line });
    }
    return places.get(stack) ?? null;
  }

  return {
    note(order): void {
      const reason = BAD_ARGUMENTS.find((each) => each === order.reason);
      if (!reason || traced.size >= TRACES_A_TICK || mistakes.length >= MOST_MISTAKES) return;
      const method = reason === 'noPlace' ? 'moveTo' : order.method;
      const place = placeOfCall();
      traced.set(order, place && { method, reason, ...place });
    },
    close(tick, refused): readonly Mistake[] {
      for (const order of refused) {
        const call = traced.get(order);
        if (!call) continue;
        const key = JSON.stringify(call);
        const { last = -1, ticks = 0 } = failures.get(key) ?? {};
        if (last === tick) continue;
        failures.set(key, { last: tick, ticks: ticks + 1 });
        if (ticks + 1 === TICKS_TO_TELL) mistakes = [...mistakes, call];
      }
      traced.clear();
      return mistakes;
    },
  };
}
