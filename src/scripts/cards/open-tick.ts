import type { Agent, Blackboard } from '../../orders/blackboard/blackboard.ts';
import type { Colony } from '../../orders/blackboard/colony.ts';
import { createBlackboard } from '../../orders/blackboard/create-blackboard.ts';
import type { CreepMemory } from '../../orders/blackboard/memory.ts';
import { copyCreep, type Writable } from '../../world/draft/copies.ts';
import type { PathCache } from '../../world/paths/cost-maps.ts';
import { makeFlag } from '../../world/state/create.ts';
import { tileIndex } from '../../world/state/terrain.ts';
import type { Creep, Id } from '../../world/state/things.ts';
import type { World } from '../../world/state/world.ts';
import type { ScriptFlag } from '../output.ts';
import { type Deck, emptyDeck } from './deck.ts';
import { blankMemory, guessAt, hasStood } from './guesses.ts';

/** Whose script it is, and what its cards know of the level. */
export type Side = Omit<Colony, 'behaviours'>;

/** What the module keeps from tick to tick. */
export interface CardState extends Side {
  decks: ReadonlyMap<Id, Deck>;
  memories: ReadonlyMap<Id, CreepMemory>;
  /** The creeps that the script has taken over, until a card takes their turn again. */
  readonly handDriven: Set<Id>;
  /** The number in the last name that each design gave. */
  readonly serials: Map<string, number>;
  pathCache: PathCache | null;
  before: World | null;
}

/** One tick's board, and who has had a turn on it. */
export interface CardTick {
  readonly board: Blackboard;
  readonly agents: ReadonlyMap<Id, Agent>;
  /** How many of its holder's cards had been called when one took the turn. */
  readonly taken: Map<Id, number>;
}

export function openCardTick(
  cardState: CardState,
  pathCache: PathCache,
  real: World,
  scriptFlags: readonly ScriptFlag[],
): CardTick {
  const { owner, depot, foeBuilt, before, handDriven } = cardState;
  cardState.decks = decksFor(cardState, real);
  for (const id of handDriven) if (!cardState.decks.has(id)) handDriven.delete(id);
  // Creeps go by the first link's cards to tell which links send, so one that has some comes first.
  const behaviours = [...cardState.decks.values()].sort(
    (a, b) => b.orders.length - a.orders.length,
  );
  const colony = { owner, depot, foeBuilt, behaviours };
  const memories = real.creeps.map((creep) =>
    creep.owner === owner
      ? (cardState.memories.get(creep.id) ?? blankMemory(creep.id))
      : guessAt(creep, real, before),
  );
  const obstacles = real.creeps
    .filter((creep) => handDriven.has(creep.id) && hasStood(creep, before))
    .map((creep) => tileIndex(real.terrain, creep));
  const flags = [
    ...real.flags.filter(({ name }) => scriptFlags.every((flag) => flag.name !== name)),
    ...scriptFlags.map(makeFlag),
  ];
  // A board finds a creep's cards by its design, and here each creep has its own deck.
  const creeps = real.creeps.map(
    (creep): Writable<Creep> => ({ ...copyCreep(creep), design: creep.id }),
  );
  const board = createBlackboard(
    colony,
    (footing, blocked) => pathCache(footing, [...blocked, ...obstacles]),
    { ...real, creeps, flags },
    memories,
    false,
  );
  for (const [index, creep] of creeps.entries())
    creep.design = real.creeps[index]?.design ?? creep.id;
  const agents = new Map(board.agents.map((agent) => [agent.creep.id, agent]));
  return { board, agents, taken: new Map() };
}

function decksFor({ owner, decks }: CardState, { creeps, structures }: World): Map<Id, Deck> {
  const fresh = new Map<Id, Deck>();
  for (const thing of [...creeps, ...structures]) {
    const { type, id } = thing;
    if ((type !== 'creep' && type !== 'tower' && type !== 'link') || thing.owner !== owner)
      continue;
    const deck = decks.get(id) ?? emptyDeck(id, type === 'creep' ? undefined : type);
    deck.called = 0;
    fresh.set(id, deck);
  }
  return fresh;
}
