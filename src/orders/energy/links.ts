import { rangeBetween } from '../../world/state/tile.ts';
import type { Board } from '../blackboard/blackboard.ts';
import { routineFor } from '../choosing/buildings.ts';
import type { Duty } from '../blackboard/colony.ts';
import { depthOf, isBySource, storesOf } from './stores.ts';
import { candidatesFor, centreOf, type Target } from '../choosing/targets.ts';

// All links share one list of cards. So that energy never comes back, a link that any card sends to
// for good does not send, and Send to the emptiest only sends from the links by the sources to the rest.

/** The one link that a card sends to; none for a card that chooses the emptiest. */
function hubOf(board: Board, duty: Duty): Target | undefined {
  if (duty.action !== 'send' || duty.choose === 'emptiest') return undefined;
  board.hubs ??= new Map();
  const hub = board.hubs.get(duty) ?? nearestHome(board, duty);
  if (hub) board.hubs.set(duty, hub);
  return hub;
}

function nearestHome(board: Board, duty: Duty): Target | undefined {
  const home =
    centreOf(board.world, duty) ??
    board.spawnStores.find(({ type }) => type === 'spawn') ??
    board.colony.depot;
  const remoteness = (link: Target): number =>
    home ? rangeBetween(home, link) : -depthOf(board, link);
  return candidatesFor(board, duty, NOWHERE).reduce<Target | undefined>(
    (best, link) => (best && remoteness(best) <= remoteness(link) ? best : link),
    undefined,
  );
}

/** Only Drop has targets that depend on who asks. */
const NOWHERE = { x: 0, y: 0 };

function linkCards({ colony }: Board): readonly Duty[] {
  return routineFor(colony, 'link')?.duties ?? [];
}

export function isHub(board: Board, link: Target): boolean {
  return linkCards(board).some((duty) => hubOf(board, duty) === link);
}

/** Whether a card would send from one link to another, if the one had energy and the other room. */
export function sendsTo(board: Board, duty: Duty, from: Target, to: Target): boolean {
  if (from === to || isHub(board, from)) return false;
  if (duty.choose !== 'emptiest') return hubOf(board, duty) === to;
  return !isBySource(board, to) && (isBySource(board, from) || isFirstInLine(board, from));
}

/** Where no link is by a source, the one nearest to a source sends. */
function isFirstInLine(board: Board, link: Target): boolean {
  const links = storesOf(board, 'link');
  return (
    link ===
    links.reduce((first, each) => (depthOf(board, each) < depthOf(board, first) ? each : first))
  );
}

/** Which end of the line a link is. Creeps fill those that send, and empty those that receive. */
export function endOf(board: Board, link: Target): 'sends' | 'receives' | null {
  const links = storesOf(board, 'link');
  for (const duty of linkCards(board)) {
    if (duty.action !== 'send') continue;
    if (links.some((other) => sendsTo(board, duty, link, other))) return 'sends';
    if (links.some((other) => sendsTo(board, duty, other, link))) return 'receives';
  }
  return null;
}
