// The host's side of `require('hiveloop')`. It plays a script's calls on the board that cards use.
import { ACTIONS, type Design } from '../../orders/order.ts';
import { createAtlas } from '../../world/paths/cost-maps.ts';
import type { Intent } from '../../world/intents/intents.ts';
import type { Thing } from '../../world/state/things.ts';
import type { World } from '../../world/state/world.ts';
import type { ScriptFlag } from '../output.ts';
import { checkHolder, readCard, readDesigns } from './arguments.ts';
import { closeTable } from './close-tick.ts';
import { MAX_CARDS, recall } from './deck.ts';
import { playBuildingCard, playCard } from './playing.ts';
import { type Hive, layTable, type Side, type Table } from './open-tick.ts';

/** Text that comes back is a fault in the call. */
export interface Dealer {
  /** Gives 1 if the card takes the turn, and 0 if not. */
  card(world: World, action: string, holder: Thing | undefined, json: string): number | string;
  spawn(json: string): string | undefined;
  /** Call it at the end of every tick. Gives the intents that go after the script's own. */
  close(world: World, byHand: readonly Intent[]): Intent[];
}

export function createDealer(side: Side, flags: () => readonly ScriptFlag[]): Dealer {
  const hive: Hive = {
    ...side,
    decks: new Map(),
    memories: new Map(),
    handDriven: new Set(),
    serials: new Map(),
    atlas: null,
    before: null,
  };
  let table: Table | null = null;
  let designs: readonly Design[] = [];

  function tableFor(world: World): Table {
    hive.atlas ??= createAtlas(world.terrain);
    table ??= layTable(hive, hive.atlas, world, flags());
    return table;
  }

  return {
    card(world, name, holder, json): number | string {
      const action = ACTIONS.find((each) => each === name);
      if (!action || !holder)
        return 'its first argument must be a creep, a tower or a link of yours';
      const order = checkHolder(action, holder) ?? readCard(action, json);
      if (typeof order === 'string') return order;
      const { board, turns, taken } = tableFor(world);
      const deck = hive.decks.get(holder.id);
      if (!deck) return `that ${holder.type} is not yours`;
      if (deck.called >= MAX_CARDS) return `a ${holder.type} can have ${MAX_CARDS} cards in a tick`;
      const duty = recall(deck, order);
      if (taken.has(holder.id)) return 0;
      const turn = turns.get(holder.id);
      const takes =
        holder.type === 'tower' || holder.type === 'link'
          ? playBuildingCard(board, holder, deck, duty)
          : turn !== undefined && deck.isKnown && playCard(board, turn, deck, duty);
      if (takes) taken.set(holder.id, deck.called);
      return Number(takes);
    },
    spawn(json): string | undefined {
      const all = readDesigns(json, designs);
      if (typeof all === 'string') return all;
      designs = all;
      return undefined;
    },
    close(world, byHand): Intent[] {
      const isUsed = table !== null || designs.length > 0;
      const intents = isUsed ? closeTable(hive, tableFor(world), designs, byHand) : [];
      if (!isUsed && hive.memories.size > 0) hive.memories = new Map();
      hive.before = world;
      table = null;
      designs = [];
      return intents;
    },
  };
}
