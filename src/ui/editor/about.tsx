import type { JSX } from 'preact';
import { LIMITS } from '../../levels/format/limits.ts';
import { levelIdFor } from '../../levels/names.ts';
import { MAX_ROOM_SIZE } from '../../world/state/terrain.ts';
import { type FormProps, NumberRow, Section, TextRow } from './form.tsx';

/** New rows and columns are rock. A size out of range is left for the level's checks to name. */
function resized(rows: readonly string[], width: number, height: number): string[] {
  const within = (size: number): number => Math.min(MAX_ROOM_SIZE + 1, size || 0);
  return Array.from({ length: within(height) }, (_, y) =>
    (rows[y] ?? '').padEnd(within(width), '#').slice(0, within(width)),
  );
}

export function About({ level, change }: FormProps): JSX.Element {
  const { name, text, terrain, hints = [] } = level;
  const [width, height] = [terrain[0]?.length ?? 0, terrain.length];
  const setHint = (index: number, hint: string): void =>
    change({ hints: [...hints, ''].with(index, hint).filter((each) => each.trim()) });
  return (
    <Section title="Name, text and size">
      <TextRow
        label="Name"
        value={name}
        onChange={(typed) => change({ name: typed, id: levelIdFor(typed) })}
      />
      <TextRow label="Text" value={text} onChange={(typed) => change({ text: typed })} />
      {[...hints, ''].slice(0, LIMITS.hints).map((hint, index) => (
        <TextRow
          key={index}
          label={`Hint ${index + 1}`}
          value={hint}
          onChange={(typed) => setHint(index, typed)}
        />
      ))}
      <NumberRow
        label="Width"
        value={width}
        onChange={(to) => change({ terrain: resized(terrain, to, height) })}
      />
      <NumberRow
        label="Height"
        value={height}
        onChange={(to) => change({ terrain: resized(terrain, width, to) })}
      />
      <NumberRow
        label="Controller level"
        value={level.controllerLevel}
        onChange={(controllerLevel) => change({ controllerLevel })}
      />
    </Section>
  );
}
