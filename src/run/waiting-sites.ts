import type { Intent } from '../world/intents/intents.ts';
import { checkSite } from '../world/mechanics/building/sites.ts';
import { sameTile } from '../world/state/tile.ts';
import type { World } from '../world/state/world.ts';
import type { Moment } from './moment.ts';
import type { Piece } from './plan.ts';
import { spawnName } from './setup/pieces.ts';

/** Only a new level, or a building that comes or goes, can make room for a waiting site. */
export function placeSites({ world, waiting }: Moment): Intent[] {
  if (waiting.length === 0) return [];
  const hasChanged = world.happenings.some(
    ({ type }) => type === 'controllerLevel' || type === 'built' || type === 'destroyed',
  );
  if (!hasChanged) return [];
  return waiting.flatMap((piece): Intent[] => {
    const { type, x, y } = piece;
    if (type === 'flag' || checkSite(world, type, piece, 'me')) return [];
    return [
      { type: 'placeSite', by: 'me', structureType: type, tile: { x, y }, name: spawnName(piece) },
    ];
  });
}

export function stillWaiting(waiting: readonly Piece[], { happenings }: World): readonly Piece[] {
  const isPlaced = (piece: Piece): boolean =>
    happenings.some(
      (each) => each.type === 'sitePlaced' && each.what === piece.type && sameTile(each.at, piece),
    );
  return Object.freeze(waiting.filter((piece) => !isPlaced(piece)));
}
