import type { JSX } from 'preact';
import { describeNumber } from '../format.ts';

interface CounterProps {
  /** Null while it is being worked out. */
  readonly value: number | null;
  readonly most: number;
}

/** A figure that changes during a run, with room for the `most` that it is likely to reach. */
export function Counter({ value, most }: CounterProps): JSX.Element {
  return (
    <span class="counter" style={{ '--digits': String(Math.max(most, value ?? 0)).length }}>
      <span>{value === null ? '…' : describeNumber(value)}</span>
    </span>
  );
}
