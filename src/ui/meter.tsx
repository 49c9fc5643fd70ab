import type { JSX } from 'preact';
import { percent } from './format.ts';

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
      <span style={{ translate: `calc(${percent(share)} - 100%)` }} />
    </span>
  );
}
