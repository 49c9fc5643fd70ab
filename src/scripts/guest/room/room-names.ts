import type { Tile } from '../../../world/state/tile.ts';

/** Where a room is on the map of the world, or null if that is no room's name. */
export function roomTile(name: unknown): Tile | null {
  const [, across, x, down, y] = /^([WE])(\d+)([NS])(\d+)$/i.exec(String(name)) ?? [];
  if (!across || !down) return name === 'sim' ? { x: 0, y: 0 } : null;
  return {
    x: across.toUpperCase() === 'W' ? -Number(x) - 1 : Number(x),
    y: down.toUpperCase() === 'N' ? -Number(y) - 1 : Number(y),
  };
}
