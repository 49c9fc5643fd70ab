// The host's side of `require('hiveloop')`. It plays a script's calls on the board that cards use.
import { ACTIONS, type Design } from '../../orders/order.ts';
import type { Intent } from '../../world/intents/intents.ts';
import { createPathCache } from '../../world/paths/cost-maps.ts';
import type { Thing } from '../../world/state/things.ts';
import type { World } from '../../world/state/world.ts';
import type { ScriptFlag } from '../output.ts';
import { checkHolder, readCard, readDesigns } from './arguments.ts';
import { closeCardTick } from './close-tick.ts';
import { MAX_CARDS, recall } from './deck.ts';
import { type CardState, type CardTick, openCardTick, type Side } from './open-tick.ts';
import { playBuildingCard, playCard } from './playing.ts';

/** Text that comes back is a fault in the call. */
export interface CardRunner {
  /** Gives 1 if the card takes the turn, and 0 if not. */
  card(world: World, action: string, holder: Thing | undefined, json: string): number | string;
  spawn(json: string): string | undefined;
  /** Call it at the end of every tick. Gives the intents that go after the script's own. */
  close(world: World, byHand: readonly Intent[]): Intent[];
}

export function createCardRunner(side: Side, flags: () => readonly ScriptFlag[]): CardRunner {
  const cardState: CardState = {
    ...side,
    decks: new Map(),
    memories: new Map(),
    handDriven: new Set(),
    serials: new Map(),
    pathCache: null,
    before: null,
  };
  let cardTick: CardTick | null = null;
  let designs: readonly Design[] = [];

  function cardTickFor(world: World): CardTick {
    cardState.pathCache ??= createPathCache(world.terrain);
    cardTick ??= openCardTick(cardState, cardState.pathCache, world, flags());
    return cardTick;
  }

  return {
    card(world, name, holder, json): number | string {
      const action = ACTIONS.find((each) => each === name);
      if (!action || !holder)
        return 'its first argument must be a creep, a tower or a link of yours';
      const written = checkHolder(action, holder) ?? readCard(action, json);
      if (typeof written === 'string') return written;
      const { board, agents, taken } = cardTickFor(world);
      const deck = cardState.decks.get(holder.id);
      if (!deck) return `that ${holder.type} is not yours`;
      if (deck.called >= MAX_CARDS) return `a ${holder.type} can have ${MAX_CARDS} cards in a tick`;
      const order = recall(deck, written);
      if (taken.has(holder.id)) return 0;
      const agent = agents.get(holder.id);
      const takes =
        holder.type === 'tower' || holder.type === 'link'
          ? playBuildingCard(board, holder, deck, order)
          : agent !== undefined && deck.isKnown && playCard(board, agent, deck, order);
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
      const isUsed = cardTick !== null || designs.length > 0;
      const intents = isUsed ? closeCardTick(cardState, cardTickFor(world), designs, byHand) : [];
      if (!isUsed && cardState.memories.size > 0) cardState.memories = new Map();
      cardState.before = world;
      cardTick = null;
      designs = [];
      return intents;
    },
  };
}
