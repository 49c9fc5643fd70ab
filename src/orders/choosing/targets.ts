import { structureWithId } from '../../world/state/layout.ts';
import { allThings } from '../../world/state/lookup.ts';
import type { Flag, Structure, Thing } from '../../world/state/things.ts';
import { rangeBetween, type Tile } from '../../world/state/tile.ts';
import type { World } from '../../world/state/world.ts';
import type { Blackboard } from '../blackboard/blackboard.ts';
import { dropsOnTheSpot, type ResolvedOrder } from '../blackboard/colony.ts';
import { KINDS, type Kind, type Pin } from '../order.ts';
import { isPinBroken, isPinned } from './pins.ts';
import { type Objection, objection, type Reason } from './reason.ts';

/** A bare tile. A card has only one at a time, so they share an id. */
interface Spot extends Tile {
  readonly type: 'tile';
  readonly id: 'tile';
}

export type Target = Thing | Spot;

/** How far from its flag a target still counts as near it. */
export const FLAG_REACH = 3;
/** A pile comes and goes, so a pin names its place. Energy that lands a tile off counts too. */
export const PILE_REACH = 1;

export function spotAt({ x, y }: Tile): Target {
  return { type: 'tile', id: 'tile', x, y };
}

export function isOfKind(type: Thing['type'], kind: Kind): boolean {
  return kind === 'any' || kind === type || (kind === 'spawn' && type === 'extension');
}

export function structuresOf({ structures }: World, kind: Kind): Structure[] {
  return [...structures].filter(({ type }) => isOfKind(type, kind));
}

/** The place that a card's pin or flag names. */
export function centreOf(world: World, order: ResolvedOrder): Tile | null {
  return order.pin ?? flagOf(world, order) ?? null;
}

function flagOf(world: World, { flag }: ResolvedOrder): Flag | undefined {
  return flag === null ? undefined : world.flags.find(({ name }) => name === flag);
}

/** All that a card names for a creep on that tile, whether or not it could start on them. */
export function candidatesFor(
  board: Blackboard,
  order: ResolvedOrder,
  from: Tile,
): readonly Target[] {
  if (dropsOnTheSpot(order)) return [spotAt(from)];
  const known = board.candidates.get(order);
  if (known) return known;
  const candidates = [...(order.pin ? pinned(board, order, order.pin) : unpinned(board, order))];
  board.candidates.set(order, candidates);
  return candidates;
}

/** The candidates that are worth a closer look, where nobody asks why the others were refused. */
export function shortlistFor(
  board: Blackboard,
  order: ResolvedOrder,
  from: Tile,
): readonly Target[] {
  const { shortlist: listFor } = order.card;
  if (!listFor) return candidatesFor(board, order, from);
  board.shortlists ??= new Map();
  const shortlist =
    board.shortlists.get(order) ??
    listFor(board).filter((target) => candidatesFor(board, order, from).includes(target));
  board.shortlists.set(order, shortlist);
  return shortlist;
}

export function findCandidate(
  board: Blackboard,
  order: ResolvedOrder,
  from: Tile,
  id: string,
): Target | undefined {
  const candidates = candidatesFor(board, order, from);
  const structure = structureWithId(board.layout.room, board.structures, id);
  if (structure) return candidates.includes(structure) ? structure : undefined;
  for (const target of candidates) if (target.id === id) return target;
  return undefined;
}

function unpinned(board: Blackboard, order: ResolvedOrder): readonly Target[] {
  const pool = order.card.pool(board, order.kind);
  if (order.flag === null) return pool;
  const flag = flagOf(board.world, order);
  if (!flag) return [];
  if (order.card.range === 0) return [flag];
  return pool.filter((target) => rangeBetween(target, flag) <= FLAG_REACH);
}

function pinned(board: Blackboard, { card }: ResolvedOrder, pin: Pin): readonly Target[] {
  if (!card.pins.includes(pin.type)) return [];
  if (card.takesPiles) {
    return card.pool(board, 'any').filter((pile) => rangeBetween(pile, pin) <= PILE_REACH);
  }
  if (pin.type === 'tile') return isPinBroken(board.world, pin) ? [] : [spotAt(pin)];
  // A pin may name what the card's `any` leaves out.
  const kind = KINDS.find((each) => each === pin.type) ?? 'any';
  const pool = card.range === 0 ? allThings(board.world) : card.pool(board, kind);
  return pool.filter((target) => target.type !== 'tile' && isPinned(target, pin));
}

/** Why a card names nothing at all. */
export function whyNoCandidates(world: World, order: ResolvedOrder): Reason {
  return objection(absence(world, order));
}

function absence(world: World, order: ResolvedOrder): Objection {
  const { pin } = order;
  if (!pin) return order.flag !== null && !flagOf(world, order) ? 'noFlag' : 'noTarget';
  if (!order.card.pins.includes(pin.type)) return 'wrongTarget';
  if (isPinBroken(world, pin)) return 'pinBroken';
  for (const site of world.sites) if (isPinned(site, pin)) return 'notBuilt';
  return 'noTarget';
}
