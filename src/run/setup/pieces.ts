import type { Refusal } from '../../world/intents/refusal.ts';
import { checkGround, checkSite } from '../../world/mechanics/building/sites.ts';
import { makeFlag, makeSite, makeStructure } from '../../world/state/create.ts';
import { createWorld } from '../../world/state/create-world.ts';
import { allThings } from '../../world/state/lookup.ts';
import { isInside } from '../../world/state/terrain.ts';
import type { Thing } from '../../world/state/things.ts';
import { sameTile } from '../../world/state/tile.ts';
import type { World } from '../../world/state/world.ts';
import { isSolid } from '../../world/stats/buildings.ts';
import type { Kit, Level } from '../level.ts';
import type { Piece, Plan } from '../plan.ts';
import type { SetupFault } from './fault.ts';

/** The kit that each piece comes from, in the plan's order; null for one that starts as a site. */
function kitsOf({ offer }: Level, { pieces }: Plan): (Kit | null)[] {
  const used = new Map<Kit, number>();
  return pieces.map(({ type }) => {
    const kit = offer.kit.find((each) => each.type === type && (used.get(each) ?? 0) < each.count);
    if (kit) used.set(kit, (used.get(kit) ?? 0) + 1);
    return kit ?? (type === 'flag' ? { type, count: 1, price: 0 } : null);
  });
}

export interface Furnished {
  readonly world: World;
  /** Sites that the controller's level does not allow yet. */
  readonly waiting: readonly Piece[];
  readonly kitPrice: number;
  readonly faults: readonly SetupFault[];
}

/** Puts the plan's pieces into the level's own room. One that does not fit is left out. */
export function furnish(level: Level, plan: Plan, bare: World): Furnished {
  const kits = kitsOf(level, plan);
  const things = allThings(bare);
  const structures = [...bare.structures];
  const sites = [...bare.sites];
  const flags = [...bare.flags];
  // The checks read only these lists, so the room need not be made anew for each piece.
  const room: World = { ...bare, structures, sites, flags };
  const waiting: Piece[] = [];
  const faults: SetupFault[] = [];
  let kitPrice = 0;

  const place = (piece: Piece, kit: Kit | null): Refusal | null => {
    const { type, x, y } = piece;
    const keep = <T extends Thing>(list: T[], thing: T): null => {
      list.push(thing);
      things.push(thing);
      kitPrice += kit?.price ?? 0;
      return null;
    };
    if (type === 'flag') {
      if (!isInside(bare.terrain, piece)) return 'outsideRoom';
      if (flags.some((flag) => sameTile(flag, piece))) return 'tileTaken';
      return keep(flags, makeFlag({ x, y, name: piece.name ?? String(flags.length + 1) }));
    }
    const unfit = checkGround(room, type, piece);
    if (unfit) return unfit;
    if (kit) {
      if (isSolid(type) && bare.creeps.some((creep) => sameTile(creep, piece))) return 'tileTaken';
      const { hits, energy } = kit;
      return keep(structures, makeStructure({ type, x, y, hits, energy, name: spawnName(piece) }));
    }
    if (checkSite(room, type, piece, 'me') === null) {
      const name = type === 'spawn' ? spawnName(piece) : null;
      return keep(sites, makeSite({ x, y, structureType: type, name }));
    }
    waiting.push(piece);
    return null;
  };

  // Kit goes first, so that it counts against the level's limits before any site does.
  for (const isKit of [true, false]) {
    for (const [index, piece] of plan.pieces.entries()) {
      const kit = kits[index] ?? null;
      const refusal = (kit !== null) === isKit && place(piece, kit);
      if (refusal) faults.push({ type: 'misfit', piece, refusal });
    }
  }
  const { terrain, fixedLevel } = bare;
  const world = createWorld({ terrain, controllerLevel: fixedLevel, things });
  return { world, waiting, kitPrice, faults };
}

export function spawnName({ x, y }: Piece): string {
  return `Spawn ${x},${y}`;
}
