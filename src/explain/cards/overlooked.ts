import type { Agent, Blackboard } from '../../orders/blackboard/blackboard.ts';
import type { ResolvedOrder } from '../../orders/blackboard/colony.ts';
import { healthOf, isOurs } from '../../orders/blackboard/sides.ts';
import { WORN } from '../../orders/cards/repair.ts';
import { CARDS } from '../../orders/cards.ts';
import type { Objection, Reason } from '../../orders/choosing/reason.ts';
import { candidatesFor } from '../../orders/choosing/targets.ts';
import type { Action } from '../../orders/order.ts';
import type { Offer } from '../../run/level.ts';
import type { Message } from '../../words/message.ts';
import { bothReasons, OVERLOOKED } from '../../words/reasons/overlooked.ts';
import { describeReason } from '../../words/reasons/skipped-card.ts';
import { isActive } from '../../world/state/active.ts';
import { allThings } from '../../world/state/lookup.ts';
import { isBarrier, isStore, isStructure, type Thing } from '../../world/state/things.ts';
import { rangeBetween } from '../../world/state/tile.ts';

// A card's checks speak only of its own targets. The player is looking at what lies by the creep.

/** Tiles. */
const NEARBY = 3;

/** With these, the card's own targets are absent or out of reach, and not worth a mention. */
const NOTHING_AT_HAND: readonly Objection[] = ['noTarget', 'noMovePart', 'noWay'];
const NOTHING_TO_DO: readonly Objection[] = [
  'targetEmpty',
  'targetFull',
  'fillsItself',
  'claimed',
  'rots',
  'noUse',
  'isGoal',
  'tookFrom',
  'upstream',
  'undamaged',
];

/** The cards that each is mistaken for. */
const LOOKALIKES: Readonly<Partial<Record<Action, readonly Action[]>>> = {
  harvest: ['take', 'pickup'],
  take: ['pickup', 'harvest'],
  pickup: ['take', 'harvest'],
  deliver: ['build', 'upgrade'],
  build: ['repair'],
  repair: ['build'],
  dismantle: ['attack'],
};

interface Oversight {
  readonly words: Message;
  /** Whether the level lets the player do something about it. */
  readonly canMend: boolean;
}

/** Why a creep skips a card, with a word on anything nearby that the card leaves out. */
export function explainSkip(
  board: Blackboard,
  offer: Offer,
  agent: Agent,
  order: ResolvedOrder,
  reason: Reason,
): Message {
  const plain = describeReason(reason, order);
  if (reason.type !== 'objection' || board.colony.owner !== 'me') return plain;
  const { objection, to } = reason;
  if (!NOTHING_AT_HAND.includes(objection) && !NOTHING_TO_DO.includes(objection)) return plain;
  const { creep, behaviour } = agent;
  const hasNone = objection === 'noTarget';
  // What the creep fills is no place to take from, unless there is no other.
  const rivals = (behaviour?.orders ?? []).filter(
    ({ card }) => card.range > 0 && (!hasNone || card.role === order.card.role),
  );
  const remoteness = (thing: Thing): number =>
    rangeBetween(creep, thing) + (thing.type === 'link' ? 0 : 0.5);
  const oversights = allThings(board.world)
    .filter(
      (thing) => rangeBetween(creep, thing) <= NEARBY && looksWanted(board, agent, order, thing),
    )
    .filter((thing) => !rivals.some((each) => candidatesFor(board, each, creep).includes(thing)))
    .toSorted((a, b) => remoteness(a) - remoteness(b))
    .flatMap((thing) => oversightOf(board, offer, agent, order, thing) ?? []);
  const isMoot =
    NOTHING_AT_HAND.includes(objection) ||
    (to.length > 0 && to.every(({ type }) => type === 'tombstone' || type === 'ruin'));
  const found = oversights.find(({ canMend }) => canMend) ?? (isMoot ? oversights[0] : undefined);
  if (!found) return plain;
  const standsAlone = isMoot && found.canMend && objection !== 'noWay' && !order.pin;
  return standsAlone ? found.words : bothReasons(plain, found.words);
}

/** Whether a player might expect the card to go for it. */
function looksWanted(
  { colony }: Blackboard,
  { creep }: Agent,
  { action, card }: ResolvedOrder,
  thing: Thing,
): boolean {
  const isTheirs = isStructure(thing)
    ? !isOurs(colony, thing)
    : 'owner' in thing && thing.owner === 'foe';
  if (card.breaks) return isTheirs || thing.type === 'constructedWall';
  if (isTheirs) return false;
  if (card.role === 'gather')
    return (
      thing.type === 'link' || (thing.type !== 'creep' && 'energy' in thing && thing.energy > 0)
    );
  if (thing.type === 'constructionSite')
    return LOOKALIKES[action] !== undefined && card.role === 'spend';
  if (action === 'build' || action === 'repair')
    return isStructure(thing) && !isBarrier(thing) && healthOf(thing) < WORN;
  if (action !== 'deliver') return false;
  if (thing.type !== 'creep')
    return thing.type === 'controller' || (isStore(thing) && thing.energy < thing.capacity);
  const cards = colony.behaviours.find(({ design }) => design.name === thing.design)?.orders ?? [];
  const isFed = cards.every((each) => each.card.role !== 'gather');
  return isFed && thing.design !== creep.design && thing.energy < thing.capacity;
}

function oversightOf(
  board: Blackboard,
  offer: Offer,
  { creep }: Agent,
  order: ResolvedOrder,
  thing: Thing,
): Oversight | null {
  const { action, card, pin, flag } = order;
  const mendable = (words: Message): Oversight => ({ words, canMend: true });
  const fixed = (words: Message): Oversight => ({ words, canMend: false });
  if (card.breaks && isStructure(thing) && isOurs(board.colony, thing))
    return fixed(OVERLOOKED.ours(thing));
  if (isStructure(thing) && !isActive(board.world, thing)) return fixed(OVERLOOKED.dormant(thing));

  const kind = kindFor(board, action, thing);
  if (kind && pin) return mendable(OVERLOOKED.byPin(thing));
  if (flag !== null && card.pool(board, order.kind).includes(thing))
    return mendable(OVERLOOKED.byFlag(thing, flag));
  if (kind && order.kind !== card.obvious.kind)
    return mendable(OVERLOOKED.byChip(thing, order.kind));
  if (kind && offer.targets.includes(kind)) return mendable(OVERLOOKED.needsChip(thing, kind));
  const other = !kind && LOOKALIKES[action]?.find((each) => kindFor(board, each, thing));
  // Nobody expects a creep with no work part to harvest.
  if (other && !CARDS[other].needs.every((part) => creep.body.includes(part))) return null;
  return other && offer.cards.includes(other)
    ? mendable(OVERLOOKED.needsCard(thing, other))
    : fixed(OVERLOOKED.notForCard(thing, action));
}

/** The kind that lets a card work on a thing. */
function kindFor(
  board: Blackboard,
  action: Action,
  thing: Thing,
): ResolvedOrder['kind'] | undefined {
  const { kinds, pool } = CARDS[action];
  return kinds.find((kind) => pool(board, kind).includes(thing));
}
