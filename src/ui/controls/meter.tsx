import type { JSX } from 'preact';
import { percent } from '../format.ts';

/** A step is under a pixel, and a bar that does not move costs the browser nothing. */
const STEPS = 500;

/** A bar for a figure that is also written out beside it. */
export function Meter({
  share,
  tone,
}: {
  readonly share: number;
  readonly tone?: 'energy';
}): JSX.Element {
  return (
    <span class={`meter ${tone ?? ''}`} aria-hidden="true">
      <span style={{ translate: `calc(${percent(Math.round(share * STEPS) / STEPS)} - 100%)` }} />
    </span>
  );
}
