import type { JSX } from 'preact';
import { classes } from '../format.ts';
import { ICONS, type IconName } from './icons.ts';

export function Icon({
  name,
  filled,
}: {
  readonly name: IconName;
  readonly filled?: boolean;
}): JSX.Element {
  return (
    <svg
      class={classes('icon', `icon-${name}`, filled && 'filled')}
      viewBox="0 0 24 24"
      aria-hidden="true"
    >
      <path d={ICONS[name]} />
    </svg>
  );
}
