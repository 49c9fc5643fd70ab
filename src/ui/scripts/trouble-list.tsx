import type { JSX } from 'preact';
import { Icon } from '../controls/icon.tsx';
import { describeNumber } from '../format.ts';
import type { Trouble } from './troubles.ts';

interface Props {
  readonly troubles: readonly Trouble[];
  readonly onPick: (trouble: Trouble) => void;
}

export function TroubleList({ troubles, onPick }: Props): JSX.Element | null {
  if (troubles.length === 0) return null;
  return (
    <ul class="troubles" aria-label="Errors in the script">
      {troubles.map((trouble, index) => (
        <li key={index}>
          <button type="button" onClick={() => onPick(trouble)}>
            <Icon name="warning" />
            <span>
              <b>{headingOf(trouble)}:</b> {trouble.message}
            </span>
          </button>
        </li>
      ))}
    </ul>
  );
}

function headingOf({ module, line, tick, count }: Trouble): string {
  const place = module === null ? 'Tick' : `${module}, line ${line ?? 1}, tick`;
  return `${place} ${describeNumber(tick)}${count > 1 ? ` (${describeNumber(count)} times)` : ''}`;
}
