import { rangeBetween } from '../../world/state/tile.ts';
import type { Blackboard } from '../blackboard/blackboard.ts';
import type { ResolvedOrder } from '../blackboard/colony.ts';
import { behaviourFor } from '../choosing/buildings.ts';
import { candidatesFor, centreOf, type Target } from '../choosing/targets.ts';
import { depthOf, isBySource, storesOf } from './stores.ts';

// All links share one list of cards. So that energy never comes back, a link that any card sends to
// for good does not send, and Send to the emptiest only sends from the links by the sources to the rest.

/** The one link that a card sends to; none for a card that chooses the emptiest. */
function hubOf(board: Blackboard, order: ResolvedOrder): Target | undefined {
  if (order.action !== 'send' || order.choose === 'emptiest') return undefined;
  board.hubs ??= new Map();
  const hub = board.hubs.get(order) ?? nearestHome(board, order);
  if (hub) board.hubs.set(order, hub);
  return hub;
}

function nearestHome(board: Blackboard, order: ResolvedOrder): Target | undefined {
  const home =
    centreOf(board.world, order) ??
    board.spawnStores.find(({ type }) => type === 'spawn') ??
    board.colony.depot;
  const remoteness = (link: Target): number =>
    home ? rangeBetween(home, link) : -depthOf(board, link);
  return candidatesFor(board, order, NOWHERE).reduce<Target | undefined>(
    (best, link) => (best && remoteness(best) <= remoteness(link) ? best : link),
    undefined,
  );
}

/** Only Drop has targets that depend on who asks. */
const NOWHERE = { x: 0, y: 0 };

function linkCards({ colony }: Blackboard): readonly ResolvedOrder[] {
  return behaviourFor(colony, 'link')?.orders ?? [];
}

export function isHub(board: Blackboard, link: Target): boolean {
  return linkCards(board).some((order) => hubOf(board, order) === link);
}

/** Whether a card would send from one link to another, if the one had energy and the other room. */
export function sendsTo(
  board: Blackboard,
  order: ResolvedOrder,
  from: Target,
  to: Target,
): boolean {
  if (from === to || isHub(board, from)) return false;
  if (order.choose !== 'emptiest') return hubOf(board, order) === to;
  return !isBySource(board, to) && (isBySource(board, from) || isFirstInLine(board, from));
}

/** Where no link is by a source, the one nearest to a source sends. */
function isFirstInLine(board: Blackboard, link: Target): boolean {
  const links = storesOf(board, 'link');
  return (
    link ===
    links.reduce((first, each) => (depthOf(board, each) < depthOf(board, first) ? each : first))
  );
}

/** Which end of the line a link is. Creeps fill those that send, and empty those that receive. */
export function endOf(board: Blackboard, link: Target): 'sends' | 'receives' | null {
  const links = storesOf(board, 'link');
  for (const order of linkCards(board)) {
    if (order.action !== 'send') continue;
    if (links.some((other) => sendsTo(board, order, link, other))) return 'sends';
    if (links.some((other) => sendsTo(board, order, other, link))) return 'receives';
  }
  return null;
}
