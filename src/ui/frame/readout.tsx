import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { tileUnder } from '../../game/view/camera.ts';
import { pointOnMap } from '../../input/surface.ts';
import { isInside } from '../../world/state/terrain.ts';
import { sameTile, type Tile } from '../../world/state/tile.ts';
import type { View } from '../view.ts';

const LINGER_MS = 2000;

/** Messages and scripts speak of tiles by their numbers. This gives those of the tile pointed at. */
export function Readout({ state }: Pick<View, 'state'>): JSX.Element {
  const { camera, cursor, playback } = state;
  const { terrain } = playback.moment.world;
  const label = useRef<HTMLSpanElement>(null);
  const [pointed, setPointed] = useState<Tile | null>(null);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  useEffect(() => {
    const map = label.current?.parentElement;
    if (!map) return undefined;
    const point = ({ clientX: x, clientY: y }: PointerEvent): void => {
      clearTimeout(timer.current);
      const tile = tileUnder(pointOnMap(map, camera, terrain, { x, y }));
      setPointed((old) => (old && sameTile(old, tile) ? old : tile));
    };
    // A finger leaves as soon as it lifts, and its tile should stay for long enough to be read.
    const leave = ({ pointerType }: PointerEvent): void => {
      timer.current = setTimeout(() => setPointed(null), pointerType === 'touch' ? LINGER_MS : 0);
    };
    const listening = new AbortController();
    const { signal } = listening;
    map.addEventListener('pointermove', point, { signal });
    map.addEventListener('pointerdown', point, { signal });
    map.addEventListener('pointerleave', leave, { signal });
    return () => listening.abort();
  }, [camera, terrain]);
  const tile = cursor ?? pointed;
  const key = state.showsHeat ? 'Larger squares: more traffic' : null;
  return (
    <span ref={label} class="readout" aria-hidden="true">
      {tile && isInside(terrain, tile) ? `${tile.x}, ${tile.y}` : key}
    </span>
  );
}
