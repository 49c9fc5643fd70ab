import type { ResolvedOrder } from '../../orders/blackboard/colony.ts';
import type { Objection, Reason } from '../../orders/choosing/reason.ts';
import type { Refusal } from '../../world/intents/refusal.ts';
import { describeUnmet } from '../cards/conditions.ts';
import { describeKind } from '../cards/targets.ts';
import { type Message, msg, type Slot } from '../message.ts';
import { nounFor } from '../nouns.ts';
import { describeThings } from '../things.ts';
import { describeBrokenPin, describeNoTarget } from './no-target.ts';

/** Why a card cannot start. It ends a sentence such as "Deliver was skipped because…". */
export function describeReason(reason: Reason, order: ResolvedOrder): Message {
  if (reason.type === 'condition') return describeUnmet(reason.condition);
  const { objection, to } = reason;
  const words = OBJECTIONS[objection]?.({ them: describeThings(to), count: to.length, order });
  return words ?? msg('the rules of the room do not allow it');
}

/** `them` names the targets that were turned down: "the spawn and the extensions". */
type Wording = (about: { them: Slot; count: number; order: ResolvedOrder }) => Message;

/** A card can meet only some of the rules' refusals. */
type Wordings = Record<Exclude<Objection, Refusal>, Wording> & Partial<Record<Refusal, Wording>>;

const OBJECTIONS: Readonly<Wordings> = {
  // Its body and its load
  noWorkPart: () => msg('it has no work part'),
  noCarryPart: () => msg('it has no carry part'),
  noMovePart: ({ them, count }) =>
    count > 0 ? msg('it has no move part to get to {them}', { them }) : msg('it has no move part'),
  noAttackPart: () => msg('it has no working attack part'),
  noRangedAttackPart: () => msg('it has no working ranged part'),
  noHealPart: () => msg('it has no working heal part'),
  notForIt: () => msg('it cannot follow this card'),
  noEnergy: () => msg('it has no energy'),
  creepFull: () => msg('it is full'),
  canSpend: () => msg('it has energy to spend first'),

  // The state of its target, as in "the spawn is full"
  targetFull: ({ them, count }) =>
    msg('{count, plural, one {{them} is full} other {{them} are full}}', { them, count }),
  targetEmpty: ({ them, count }) =>
    msg('{count, plural, one {{them} is empty} other {{them} are empty}}', { them, count }),
  fillsItself: () => msg('the spawn will have filled itself before it gets there'),
  rots: ({ them }) => msg('{them} will have rotted before it gets there', { them }),
  undamaged: ({ order }) =>
    msg('no {noun} has lost a quarter of its hits', { noun: describeKind(order) }),
  siteOccupied: ({ them }) => msg('a creep stands on {them}', { them }),
  notYourRoom: () => msg('the controller is no longer yours'),

  // Nothing to work on
  noTarget: ({ order }) => describeNoTarget(order),
  pinBroken: ({ order }) => (order.pin ? describeBrokenPin(order.pin) : describeNoTarget(order)),
  notBuilt: ({ order }) =>
    order.pin
      ? msg('the {noun} is not built yet', { noun: nounFor(order.pin.type) })
      : describeNoTarget(order),
  noFlag: ({ order: { flag } }) =>
    flag ? msg('there is no flag {flag}', { flag }) : msg('it names no flag'),
  wrongTarget: ({ them, order: { pin } }) =>
    pin
      ? msg('this card cannot work on a {noun}', { noun: nounFor(pin.type) })
      : msg('{them} cannot be used', { them }),

  // Getting there, and other creeps
  noWay: ({ them }) => msg('there is no way to {them}', { them }),
  claimed: ({ them }) => msg('other creeps are seeing to {them}', { them }),
  crowded: ({ them }) => msg('every place by {them} is taken', { them }),
  walkingOff: ({ them, count }) =>
    msg(
      '{count, plural, one {{them} is on the way with a load} other {{them} are on the way with a load}}',
      { them, count },
    ),
  waitsToGive: ({ them }) => msg('it waits to hand the rest of its load to {them}', { them }),

  // Energy that would go round in a circle
  ownDrop: () => msg('that is where it drops energy itself'),
  noUse: ({ them }) => msg('it has no use for the energy in {them}', { them }),
  tookFrom: ({ them, order }) =>
    order.action === 'drop'
      ? msg('it got its load just there')
      : msg('its load came from {them}', { them }),
  gaveIt: ({ them }) => msg('its load came from {them}', { them }),
  upstream: ({ them }) => msg('taking its load to {them} would be carrying it back', { them }),
  isGoal: ({ them }) => msg('{them} is the goal, and its energy would only go round', { them }),

  // Fights and walls
  unhurt: () => msg('no creep is hurt'),
  tooFar: () => msg('the foes are beyond the range of its condition'),
  tooClose: () => msg('a foe is too close, and Flee comes first'),
  safe: () => msg('no armed foe is near'),
  sheltered: () => msg('it is safe on a rampart'),
  unsafe: ({ them }) => msg('the way to {them} leads too near an armed foe', { them }),
  underRampart: ({ them }) => msg('a rampart of the foe covers {them}', { them }),
  highEnough: () => msg('the walls and ramparts are high enough for this controller level'),
  crumbling: () => msg('a rampart is about to crumble'),

  // Towers and links
  keepsReserve: () => msg('it keeps half its energy for a fight'),
  notEnoughEnergy: () => msg('it has too little energy'),
  inactive: () => msg('it does not work at this controller level'),
  coolingDown: () => msg('it is resting after its last sending'),
  tooLittle: () => msg('it has too little energy to be worth the toll'),
  sends: ({ them }) => msg('energy is sent away from {them}', { them }),
  receives: () => msg('this end of the line only receives'),
};
