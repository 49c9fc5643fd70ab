import { countPieces } from '../../levels/offer/offer.ts';
import { checkPiece } from '../../levels/offer/placement.ts';
import { PIECE_TYPES, type PieceType } from '../../run/plan.ts';
import { groundAt } from '../../world/state/terrain.ts';
import { sameTile, type Tile } from '../../world/state/tile.ts';
import { buildingPlots, kitCount, piecesOn, roomWith } from '../sketch/places.ts';
import { LINK, TOWER } from '../sketch/roles.ts';
import { asOffered, type Survey, tilesBy } from '../survey.ts';
import { spreadOut, standingPlaces } from './aims.ts';
import { addition } from './designs.ts';
import type { PlanEditor, Tried } from './editor.ts';
import type { EditGroup } from './plan-edit.ts';

/** Roads where creeps tire most, over all the ground or over swamp alone. */
export const roadEdits: PlanEditor = (survey, { plan, result }) => {
  const { walked } = result.footprints;
  const swamp = walked.filter((tile) => groundAt(survey.room.terrain, tile) === 'swamp');
  const inKit = kitCount(survey, 'road') - countPieces(plan, 'road');
  // Beyond the kit a road is a site, which takes a builder's time, so only a few can pay.
  const most = inKit > 0 ? inKit : 3;
  return [walked, swamp].flatMap((tiles) => {
    const roads = piecesOn(survey, plan, 'road', tiles, most);
    const lengths = new Set([1, 2, 4, 8, 16, 32, 64].map((count) => Math.min(count, roads.length)));
    lengths.delete(0);
    return [...lengths].map(
      (count): EditGroup => [{ type: 'addPieces', pieces: roads.slice(0, count) }],
    );
  });
};

/** One piece, in each of the places where such a piece could pay. */
export const pieceAdditions: PlanEditor = (survey, tried) => {
  const { plan } = tried;
  const types = PIECE_TYPES.filter((type) => type !== 'road' && survey.allowance.get(type));
  return types.flatMap((type) => {
    const design = type === 'tower' ? TOWER : type === 'link' ? LINK : null;
    const cards =
      design && plan.designs.every(({ building }) => building !== type)
        ? [addition(plan, { ...design, orders: asOffered(survey, design.orders) })]
        : [];
    return placesFor(survey, tried, type).flatMap((tiles): EditGroup[] => {
      const pieces = piecesOn(survey, plan, type, tiles);
      return pieces.length > 0 ? [[{ type: 'addPieces', pieces }, ...cards]] : [];
    });
  });
};

/** For each place, its tiles from the best down. */
function placesFor(survey: Survey, tried: Tried, type: PieceType): (readonly Tile[])[] {
  const { home, workplace, sources, hasFoes, level } = survey;
  const { worked, walked, raided } = tried.result.footprints;
  const alone = (tiles: readonly Tile[]): Tile[][] => tiles.map((tile) => [tile]);
  const beside = (tiles: readonly Tile[]): Tile[][] =>
    tiles.map((tile) => tilesBy(survey, tile, 1).filter((each) => !sameTile(each, tile)));
  switch (type) {
    case 'container':
      return [
        ...alone([...worked.slice(0, 6), ...spreadOut(walked.slice(0, 40), 6)]),
        ...beside(worked.slice(0, 4)),
      ];
    case 'link':
      return beside([home, ...worked.slice(0, 6)]);
    case 'flag':
      return alone(hasFoes ? standingPlaces(survey, tried) : []);
    case 'rampart':
      return alone(hasFoes ? [...(level.protect ?? [home]), ...worked.slice(0, 6)] : []);
    case 'constructedWall': {
      // The narrower the way, the more that one wall shuts.
      const width = (tile: Tile): number => tilesBy(survey, tile, 1).length;
      return alone(raided.toSorted((a, b) => width(a) - width(b)).slice(0, 24));
    }
    case 'tower':
      return hasFoes
        ? [home, workplace, ...sources].map((each) => buildingPlots(survey, each))
        : [];
    default:
      return [home, ...sources.slice(0, 1)].map((each) => buildingPlots(survey, each));
  }
}

/** One piece goes, or all of a type, or the less used half of them. */
export const pieceRemovals: PlanEditor = (_survey, { plan, result }) => {
  const { walked } = result.footprints;
  const disuse = (tile: Tile): number => {
    const rank = walked.findIndex((each) => sameTile(each, tile));
    return rank < 0 ? walked.length : rank;
  };
  return PIECE_TYPES.flatMap((type) => {
    const all = plan.pieces
      .filter((piece) => piece.type === type)
      .sort((a, b) => disuse(a) - disuse(b));
    const shares = all.length > 2 ? [all, all.slice(Math.floor(all.length / 2))] : [];
    const lists = [...all.slice(-12).map((piece) => [piece]), ...shares];
    return lists.map((pieces): EditGroup => [{ type: 'removePieces', pieces }]);
  });
};

/** A step to each side, or to one of the places for its type. */
export const pieceMoves: PlanEditor = (survey, tried) => {
  const { pieces } = tried.plan;
  const room = roomWith(survey, pieces);
  return PIECE_TYPES.flatMap((type) => {
    const movers = spreadOut(
      pieces.filter((piece) => piece.type === type),
      6,
    );
    if (movers.length === 0) return [];
    const isFree = (tile: Tile): boolean => !checkPiece(room, type, tile);
    const places =
      type === 'road'
        ? tried.result.footprints.walked.filter(isFree).slice(0, 2)
        : placesFor(survey, tried, type).flatMap((tiles) => tiles.find(isFree) ?? []);
    return movers.flatMap((piece) =>
      [...(type === 'road' ? [] : tilesBy(survey, piece, 1).filter(isFree)), ...places].map(
        ({ x, y }): EditGroup => [{ type: 'movePiece', piece, to: { x, y } }],
      ),
    );
  });
};
