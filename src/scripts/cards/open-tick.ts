import type { Board, Turn } from '../../orders/blackboard/blackboard.ts';
import type { Colony } from '../../orders/blackboard/colony.ts';
import { layOut } from '../../orders/blackboard/create-blackboard.ts';
import type { Memory } from '../../orders/blackboard/memory.ts';
import { copyCreep, type Writable } from '../../world/draft/copies.ts';
import { makeFlag } from '../../world/state/create.ts';
import type { Atlas } from '../../world/paths/cost-maps.ts';
import { tileIndex } from '../../world/state/terrain.ts';
import type { Creep, Id } from '../../world/state/things.ts';
import type { World } from '../../world/state/world.ts';
import type { ScriptFlag } from '../output.ts';
import { type Deck, emptyDeck } from './deck.ts';
import { blankMemory, guessAt, hasStood } from './guesses.ts';

/** Whose script it is, and what its cards know of the level. */
export type Side = Omit<Colony, 'routines'>;

/** What the module keeps from tick to tick. */
export interface Hive extends Side {
  decks: ReadonlyMap<Id, Deck>;
  memories: ReadonlyMap<Id, Memory>;
  /** The creeps that the script has taken over, until a card takes their turn again. */
  readonly handDriven: Set<Id>;
  /** The number in the last name that each design gave. */
  readonly serials: Map<string, number>;
  atlas: Atlas | null;
  before: World | null;
}

/** One tick's board, and who has had a turn on it. */
export interface Table {
  readonly board: Board;
  readonly turns: ReadonlyMap<Id, Turn>;
  /** How many of its holder's cards had been called when one took the turn. */
  readonly taken: Map<Id, number>;
}

export function layTable(
  hive: Hive,
  atlas: Atlas,
  real: World,
  scriptFlags: readonly ScriptFlag[],
): Table {
  const { owner, depot, foeBuilt, before, handDriven } = hive;
  hive.decks = decksFor(hive, real);
  for (const id of handDriven) if (!hive.decks.has(id)) handDriven.delete(id);
  // Creeps go by the first link's cards to tell which links send, so one that has some comes first.
  const routines = [...hive.decks.values()].sort((a, b) => b.duties.length - a.duties.length);
  const colony = { owner, depot, foeBuilt, routines };
  const memories = real.creeps.map((creep) =>
    creep.owner === owner
      ? (hive.memories.get(creep.id) ?? blankMemory(creep.id))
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
  const board = layOut(
    colony,
    (footing, blocked) => atlas(footing, [...blocked, ...obstacles]),
    { ...real, creeps, flags },
    memories,
    false,
  );
  for (const [index, creep] of creeps.entries())
    creep.design = real.creeps[index]?.design ?? creep.id;
  const turns = new Map(board.turns.map((turn) => [turn.creep.id, turn]));
  return { board, turns, taken: new Map() };
}

function decksFor({ owner, decks }: Hive, { creeps, structures }: World): Map<Id, Deck> {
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
