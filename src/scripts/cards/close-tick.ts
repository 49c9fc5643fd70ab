import type { Agent, Blackboard } from '../../orders/blackboard/blackboard.ts';
import { memoriesOf } from '../../orders/blackboard/remembering.ts';
import { followCards } from '../../orders/choosing/choose-card.ts';
import type { Design } from '../../orders/order.ts';
import { directTraffic } from '../../orders/traffic/direct-traffic.ts';
import type { Intent } from '../../world/intents/intents.ts';
import { isInside, tileAtIndex, tileIndex } from '../../world/state/terrain.ts';
import type { Id } from '../../world/state/things.ts';
import { directionTo, neighbour } from '../../world/state/tile.ts';
import { chooseExit, spawnDesigns } from './births.ts';
import { forgetUncalled } from './deck.ts';
import type { CardState, CardTick } from './open-tick.ts';
import { dropCard, dropLostCard } from './playing.ts';

/** Ends a tick: idle creeps, spawning and traffic. Gives the intents that do not cross the script's own. */
export function closeCardTick(
  cardState: CardState,
  cardTick: CardTick,
  designs: readonly Design[],
  byHand: readonly Intent[],
): Intent[] {
  const { board, taken } = cardTick;
  for (const creep of board.world.creeps) {
    const deck = cardState.decks.get(creep.id);
    if (!deck || deck.called === 0 || taken.get(creep.id) === deck.called) continue;
    const isNewborn = creep.diesAt === null && !deck.isKnown && creep.design !== creep.id;
    forgetUncalled(deck);
    if (isNewborn) chooseExit(board, creep);
  }
  // Both would draw on the same energy.
  if (byHand.every(({ type }) => type !== 'spawn')) spawnDesigns(cardState, board, designs);

  const occupants = board.occupants.slice();
  const ordered = new Map<Id, Intent[]>();
  for (const intent of byHand) ordered.set(intent.by, [...(ordered.get(intent.by) ?? []), intent]);
  for (const agent of board.agents) {
    const own = ordered.get(agent.creep.id) ?? [];
    if (!settle(cardState, cardTick, agent, designs, own)) leaveAlone(board, occupants, agent, own);
  }
  const ways = directTraffic({ ...board, occupants });
  for (const { creep, next } of board.agents) {
    const direction = next !== null && directionTo(creep, tileAtIndex(board.world.terrain, next));
    if (direction) board.intents.push({ type: 'move', by: creep.id, direction });
  }
  // Only this side's creeps are given, and it may be either side.
  const played = { board, ways };
  const creeps = board.agents.map(({ creep }) => creep);
  const memories = memoriesOf({ ...board.world, creeps }, played, played);
  cardState.memories = new Map(memories.map((memory) => [memory.id, memory]));
  return board.intents.filter(
    ({ by, type }) => !ordered.get(by)?.some((each) => each.type === type),
  );
}

/** Finishes a creep's turn, and says whether traffic may move it. */
function settle(
  { decks, handDriven }: CardState,
  { board, taken }: CardTick,
  agent: Agent,
  designs: readonly Design[],
  own: readonly Intent[],
): boolean {
  const { id, design } = agent.creep;
  const deck = decks.get(id);
  if (!deck) return false;
  const hasCards = taken.has(id) || (deck.called > 0 && own.length === 0);
  if (hasCards) handDriven.delete(id);
  else if (own.length > 0 || designs.every(({ name }) => name !== design)) handDriven.add(id);

  if (!hasCards) dropCard(board, agent);
  else dropLostCard(board, agent, deck);
  if (hasCards && !taken.has(id)) followCards(board, agent);
  deck.unconfirmed = agent.order && agent.order.index >= deck.called ? agent.order : null;
  return !handDriven.has(id) && own.every(({ type }) => !isStep(type));
}

function isStep(type: Intent['type']): boolean {
  return type === 'move' || type === 'follow' || type === 'pull';
}

/** Traffic never moves a tired creep, and keeps clear of a tile on which one stands. */
function leaveAlone(
  { world: { terrain } }: Blackboard,
  occupants: (Agent | undefined)[],
  agent: Agent,
  own: readonly Intent[],
): void {
  agent.creep = { ...agent.creep, fatigue: agent.creep.fatigue || 1 };
  const step = own.find((each) => each.type === 'move');
  const goal = step && neighbour(agent.creep, step.direction);
  if (!goal || !isInside(terrain, goal)) return;
  const tile = tileIndex(terrain, goal);
  occupants[tile] ??= { ...agent };
  agent.next = tile;
}
