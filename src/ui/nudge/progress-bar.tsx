import type { JSX } from 'preact';
import { Meter } from '../controls/meter.tsx';

/** How far some work has come, for the eye and for a screen reader. */
export function ProgressBar({
  share,
  label,
}: {
  readonly share: number;
  readonly label: string;
}): JSX.Element {
  return (
    <div role="progressbar" aria-label={label} aria-valuenow={Math.round(share * 100)}>
      <Meter share={share} />
    </div>
  );
}
