import type { JSX } from 'preact';
import type { Level } from '../../run/level.ts';

const SMALL = ['road', 'extension', 'constructedWall', 'energy'];

/** A run of like tiles in a row is one stroke, whose round ends and overlap merge rows into blobs. */
function strokes(rows: readonly string[], tiles: RegExp): string {
  return rows
    .flatMap((row, y) =>
      [...row.matchAll(tiles)].map(
        (run) =>
          `M${run.index + 0.35} ${y + 0.35}h${run[0].length - 0.7}v.3h${0.7 - run[0].length}z`,
      ),
    )
    .join('');
}

/** A level's room in miniature. */
export function Thumbnail({ level: { terrain, objects } }: { readonly level: Level }): JSX.Element {
  return (
    <svg
      class="thumbnail"
      viewBox={`0 0 ${terrain[0]?.length} ${terrain.length}`}
      aria-hidden="true"
    >
      <path class="thumbnail-ground" d={strokes(terrain, /[.~]+/g)} />
      <path class="thumbnail-swamp" d={strokes(terrain, /~+/g)} />
      {objects.map(({ type, x, y }, index) => (
        <circle
          key={index}
          class={`thumbnail-${type}`}
          cx={x + 0.5}
          cy={y + 0.5}
          r={SMALL.includes(type) ? 0.35 : 0.6}
        />
      ))}
    </svg>
  );
}
