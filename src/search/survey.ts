import { fullOffer, pieceAllowance } from '../levels/offer/offer.ts';
import { blueprint } from '../levels/offer/placement.ts';
import { CARDS } from '../orders/cards.ts';
import type { Design, Order } from '../orders/order.ts';
import { goalTiles } from '../run/goals.ts';
import type { Level, Offer } from '../run/level.ts';
import { PIECE_TYPES, type PieceType } from '../run/plan.ts';
import { foeStructures, standingCreeps } from '../run/setup/room.ts';
import { REFILL_TICKS } from '../world/mechanics/energy/harvest.ts';
import { ofType } from '../world/state/lookup.ts';
import { spawnEnergy } from '../world/state/stores.ts';
import { tileAtIndex, tilesInRange } from '../world/state/terrain.ts';
import type { Source, Structure } from '../world/state/things.ts';
import { rangeBetween, type Tile } from '../world/state/tile.ts';
import type { World } from '../world/state/world.ts';

/** What a player sees of a level before making a plan. */
export interface Survey {
  readonly level: Level;
  readonly offer: Offer;
  /** At tick 0, with none of a plan's pieces. */
  readonly room: World;
  /** The first spawn, or failing that wherever the colony starts. */
  readonly home: Tile;
  /** Where the goal wants its work done. */
  readonly workplace: Tile;
  /** The open tile nearest to each corner of the room. */
  readonly corners: readonly Tile[];
  /** The nearest to home first. */
  readonly sources: readonly Source[];
  /** The player's own at tick 0, and the foe's. */
  readonly buildings: readonly Structure[];
  readonly foeBuildings: readonly Structure[];
  readonly hasFoes: boolean;
  /** The starter's designs that the level's own creeps go by. A plan has to keep their names. */
  readonly given: readonly Design[];
  /** What the spawns hold at tick 0, and what they could hold. */
  readonly spawnEnergy: { readonly available: number; readonly capacity: number };
  readonly allowance: ReadonlyMap<PieceType, number>;
}

export function surveyLevel(level: Level): Survey {
  const room = blueprint(level, []);
  const foeIds = foeStructures(level).map(({ id }) => id);
  const buildings = room.structures.filter(({ id }) => !foeIds.includes(id));
  const own = standingCreeps(level).filter(({ owner }) => !owner);
  const home = ofType(buildings, 'spawn')[0] ?? own[0] ?? buildings[0] ?? { x: 0, y: 0 };
  return {
    level,
    offer: fullOffer(level),
    room,
    home,
    workplace: goalTiles(level, room)[0] ?? home,
    corners: cornersOf(room),
    sources: room.sources.toSorted((a, b) => rangeBetween(a, home) - rangeBetween(b, home)),
    buildings,
    foeBuildings: room.structures.filter(({ id }) => foeIds.includes(id)),
    hasFoes: (level.foes?.length ?? 0) + foeIds.length > 0,
    given: level.starter.designs.filter(({ name }) => own.some(({ design }) => design === name)),
    spawnEnergy: spawnEnergy(room, 'me'),
    allowance: new Map(PIECE_TYPES.map((type) => [type, pieceAllowance(level, type)])),
  };
}

/** The open tiles round a place, the nearest to `towards` first. */
export function tilesBy(
  { room }: Pick<Survey, 'room'>,
  place: Tile,
  range: number,
  towards = place,
): Tile[] {
  const { terrain, footing } = room;
  const crow = ({ x, y }: Tile): number =>
    (x - towards.x) * (x - towards.x) + (y - towards.y) * (y - towards.y);
  return tilesInRange(terrain, place, range)
    .filter((tile) => footing[tile] !== '#')
    .map((tile) => tileAtIndex(terrain, tile))
    .sort((a, b) => crow(a) - crow(b));
}

function cornersOf(room: World): Tile[] {
  const { width, height } = room.terrain;
  return [0, width].flatMap((x) =>
    [0, height].flatMap((y) => tilesBy({ room }, { x, y }, width + height).slice(0, 1)),
  );
}

/** Energy a tick. */
export function yieldOf({ capacity }: Source): number {
  return capacity / REFILL_TICKS;
}

/** The cards that are on offer, without the chips that are not. A pin that is not gives way to its kind. */
export function asOffered({ offer }: Survey, orders: readonly Order[]): Order[] {
  return orders.flatMap(({ action, kind, choose, pin, when = [] }): Order[] => {
    if (!offer.cards.includes(action)) return [];
    const { kinds, obvious } = CARDS[action];
    const allowed = when.filter(({ test }) => offer.conditions.includes(test));
    const gate = allowed.length > 0 && { when: allowed };
    if (pin && offer.pins) return [{ action, pin, ...gate }];
    const named = kinds.find((each) => each === (kind ?? pin?.type) && each !== obvious.kind);
    return [
      {
        action,
        ...(named && offer.targets.includes(named) && { kind: named }),
        ...(choose && offer.targets.includes(choose) && { choose }),
        ...gate,
      },
    ];
  });
}
