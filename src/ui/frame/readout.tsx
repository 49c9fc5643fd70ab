import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { project, tileUnder, unproject } from '../../game/camera.ts';
import { isInside } from '../../world/terrain.ts';
import { sameTile, type Tile } from '../../world/tile.ts';
import type { View } from '../view.ts';

/** Messages and scripts speak of tiles by their numbers. This gives those of the tile pointed at. */
export function Readout({ state }: Pick<View, 'state'>): JSX.Element {
  const { camera, cursor, playback } = state;
  const { terrain } = playback.moment.world;
  const label = useRef<HTMLSpanElement>(null);
  const [pointed, setPointed] = useState<Tile | null>(null);
  useEffect(() => {
    const map = label.current?.parentElement;
    if (!map) return undefined;
    const point = ({ offsetX: x, offsetY: y }: PointerEvent): void => {
      const view = { width: map.offsetWidth, height: map.offsetHeight };
      const tile = tileUnder(unproject(project(camera, terrain, view), { x, y }));
      setPointed((old) => (old && sameTile(old, tile) ? old : tile));
    };
    // A finger leaves as soon as it lifts, and its tile should stay.
    const leave = ({ pointerType }: PointerEvent): void => {
      if (pointerType !== 'touch') setPointed(null);
    };
    const listening = new AbortController();
    const { signal } = listening;
    map.addEventListener('pointermove', point, { signal });
    map.addEventListener('pointerdown', point, { signal });
    map.addEventListener('pointerleave', leave, { signal });
    return () => listening.abort();
  }, [camera, terrain]);
  const tile = cursor ?? pointed;
  return (
    <span ref={label} class="readout" aria-hidden="true">
      {tile && isInside(terrain, tile) ? `${tile.x}, ${tile.y}` : null}
    </span>
  );
}
