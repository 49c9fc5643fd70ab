import type { Scene } from '../../game/view/scene.ts';
import { placedId } from '../../world/state/things.ts';
import type { Tile } from '../../world/state/tile.ts';
import { petalArt } from '../art/specks.ts';
import { LILAC, MINT, PAPER } from '../palette.ts';
import type { VisualEffect } from './effect.ts';
import { bounce, burst, wave } from './particles.ts';
import { landing, sparks } from './reactions.ts';

function piecesIn({ world, waiting }: Scene): Map<string, Tile> {
  const pieces = [...world.structures, ...world.flags, ...waiting];
  const sites = world.sites.map(({ structureType, x, y }) => ({ type: structureType, x, y }));
  return new Map([...pieces, ...sites].map((piece) => [placedId(piece.type, piece), piece]));
}

/** Pieces that an edit has put on the map land with a puff. */
export function editEffects(before: Scene, after: Scene, now: number): VisualEffect[] {
  const old = piecesIn(before);
  return [...piecesIn(after)]
    .filter(([id]) => !old.has(id))
    .flatMap(([, tile]) => landing(tile, now));
}

/** Petals and sparks, from the goal or else from the middle of the room. */
export function winEffects({ goal, world: { terrain } }: Scene, now: number): VisualEffect[] {
  const at = goal.tiles[0] ?? {
    x: Math.floor(terrain.width / 2),
    y: Math.floor(terrain.height / 2),
  };
  const petals = [MINT, PAPER, '#ff9fd0', LILAC].flatMap((colour, index) =>
    burst(petalArt(colour), at, now + index * 110, {
      count: 14,
      reach: 2.4 + index * 0.7,
      duration: 1900,
      fall: 0.9,
    }),
  );
  return [
    bounce(at, now, 0.28),
    wave(MINT, at, now, 3),
    wave(PAPER, at, now + 220, 2),
    ...sparks(PAPER, at, now, 12, 2.4),
    ...petals,
  ];
}
