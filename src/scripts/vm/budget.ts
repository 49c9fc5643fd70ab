import { CPU, FUEL_PER_CPU, MAX_OVERRUNS } from '../limits.ts';
import type { Fuel } from './quickjs.ts';

/** What a script may spend, counted in work and never in time. Amounts are in units of `Game.cpu`. */
export interface Budget {
  /** Starts a tick, and gives its allowance. */
  open(): { readonly tickLimit: number; readonly bucket: number };
  used(): number;
  /** For work that the host does on the script's behalf. */
  charge(fuel: number): void;
  isSpent(): boolean;
  /** Allows a little more, to report an error and to save `Memory`. */
  extend(): void;
  /** Ends a tick, and gives the reason if the script must not have another. */
  close(overran: boolean): string | null;
}

/** What a script can burn past its limit, before QuickJS next asks whether to stop. Then it traps. */
const GRACE = CPU.tickLimit * FUEL_PER_CPU;
const EXTENSION = CPU.tickLimit * FUEL_PER_CPU;

export function createBudget(fuel: Fuel): Budget {
  let bucket: number = CPU.bucket;
  let granted = 0;
  let overruns = 0;
  const spent = (): number => granted - fuel.value;
  return {
    open(): ReturnType<Budget['open']> {
      const tickLimit = granted === 0 ? CPU.firstTickLimit : CPU.tickLimit;
      granted = tickLimit * FUEL_PER_CPU + GRACE;
      fuel.value = granted;
      return { tickLimit, bucket: Math.floor(bucket) };
    },
    used: () => spent() / FUEL_PER_CPU,
    charge(cost): void {
      fuel.value = Math.max(-1, fuel.value - cost);
    },
    isSpent: () => fuel.value < GRACE,
    extend(): void {
      granted = spent() + EXTENSION + GRACE;
      fuel.value = EXTENSION + GRACE;
    },
    close(overran): string | null {
      bucket = Math.min(CPU.bucket, bucket + CPU.limit - spent() / FUEL_PER_CPU);
      overruns = overran ? overruns + 1 : 0;
      if (overruns >= MAX_OVERRUNS) return `it ran out of CPU in ${MAX_OVERRUNS} ticks in a row.`;
      return bucket < 0
        ? `it used more than ${CPU.limit} CPU a tick until its bucket was empty.`
        : null;
    },
  };
}
