import { bodyCost } from '../world/stats/body.ts';
import type { ResolvedOrder } from './blackboard/colony.ts';
import type { Objection, Reason } from './choosing/reason.ts';
import { FLAG_REACH, type Target } from './choosing/targets.ts';
import { DEFENCE } from './defence-wording.ts';
import type { Condition, Design } from './order.ts';
import type { SpawnStatus } from './spawning/spawning.ts';
import {
  describeCount,
  describeKind,
  describeList,
  describeNumber,
  describeThing,
  describeTile,
  nounFor,
} from './wording.ts';

// Each of these ends a sentence such as "Deliver was skipped because…".

export function describeReason(reason: Reason, order: ResolvedOrder): string {
  if (reason.type === 'condition') return describeUnmet(reason.condition);
  return describeObjection(reason.objection, reason.to, order);
}

function describeUnmet({ test, is, value }: Condition): string {
  const number = describeNumber(value);
  const bound = is === 'atLeast' ? `below ${number}` : `not below ${number}`;
  switch (test) {
    case 'cargo':
    case 'health':
      return `its ${test} is ${bound}%`;
    case 'foe':
      return `${is === 'below' ? 'no' : 'a'} foe is within ${describeCount(value - 1, 'tile')}`;
    case 'stored':
      return `the stored energy is ${bound}`;
    case 'level':
      return `the controller's level is ${bound}`;
    case 'tick':
      return is === 'atLeast' ? `tick ${number} has not come yet` : `tick ${number} has come`;
  }
}

function describeObjection(
  objection: Objection,
  targets: readonly Target[],
  order: ResolvedOrder,
): string {
  const them = describeThings(targets);
  const are = targets.length > 1 ? 'are' : 'is';
  switch (objection) {
    case 'noWorkPart':
      return 'it has no work part';
    case 'noCarryPart':
      return 'it has no carry part';
    case 'noMovePart':
      return them ? `it has no move part to get to ${them}` : 'it has no move part';
    case 'noEnergy':
      return 'it has no energy';
    case 'creepFull':
      return 'it is full';
    case 'canSpend':
      return 'it has energy to spend first';
    case 'targetFull':
      return `${them} ${are} full`;
    case 'targetEmpty':
      return `${them} ${are} empty`;
    case 'fillsItself':
      return 'the spawn will have filled itself before it gets there';
    case 'noWay':
      return `there is no way to ${them}`;
    case 'claimed':
      return `other creeps are seeing to ${them}`;
    case 'crowded':
      return `every place by ${them} is taken`;
    case 'rots':
      return `${them} will have rotted before it gets there`;
    case 'ownDrop':
      return 'that is where it drops energy itself';
    case 'noUse':
      return `it has no use for the energy in ${them}`;
    case 'tookFrom':
      return order.action === 'drop' ? 'it got its load just there' : `its load came from ${them}`;
    case 'upstream':
      return `taking its load to ${them} would be carrying it back`;
    case 'gaveIt':
      return `its load came from ${them}`;
    case 'walkingOff':
      return `${them} ${are} on the way with a load`;
    case 'sound':
      return `no ${describeKind(order)} has lost a quarter of its hits`;
    case 'siteOccupied':
      return `a creep stands on ${them}`;
    case 'notYourRoom':
      return 'the controller is no longer yours';
    case 'pinBroken':
    case 'notBuilt':
    case 'noFlag':
    case 'noTarget':
      return describeAbsence(objection, order);
    case 'wrongTarget':
      return order.pin
        ? `this card cannot work on a ${nounFor(order.pin.type)}`
        : `${them} cannot be used`;
    case 'isGoal':
      return `${them} is the goal, and its energy would only go round`;
    case 'waitsToGive':
      return `it waits to hand the rest of its load to ${them}`;
    default:
      return DEFENCE[objection]?.(them) ?? 'the rules of the room do not allow it';
  }
}

function describeAbsence(objection: Objection, order: ResolvedOrder): string {
  const { pin, flag, action, kind } = order;
  const isAssault = order.card.breaks !== undefined;
  if (objection === 'noFlag') return flag ? `there is no flag ${flag}` : 'it names no flag';
  if (pin) {
    const noun = nounFor(pin.type);
    const tile = describeTile(pin);
    if (objection === 'notBuilt') return `the ${noun} is not built yet`;
    if (objection === 'pinBroken') {
      return pin.type === 'tile'
        ? `its pin at ${tile} is on rock`
        : `there is no ${noun} at ${tile}`;
    }
    if (isAssault) return `the ${noun} at ${tile} is not the foe’s`;
    if (action === 'pickup') return `no energy lies at ${tile}`;
    return action === 'build' ? `the ${noun} is built` : `the ${noun} is not working`;
  }
  const where = flag === null ? '' : ` within ${FLAG_REACH} tiles of flag ${flag}`;
  if (action === 'pickup') return `no energy lies on the ground${where}`;
  if (action === 'flee') return 'there is no armed foe';
  if (action === 'send') return `there is no other link to send to${where}`;
  if (isAssault && kind !== 'any' && kind !== 'foe')
    return `the foe has no ${nounFor(kind)}${where}`;
  if (action === 'deliver' && kind === 'creep')
    return `there is no creep of another design with a carry part${where}`;
  if (action === 'take' && kind === 'any') return `there is no container or storage${where}`;
  return `there is no ${describeKind(order)}${where}`;
}

/** "the spawn and the extensions" */
function describeThings(targets: readonly Target[]): string {
  const types = [...new Set(targets.map(({ type }) => type))];
  return describeList(
    types.map((type) => {
      const [first, second] = targets.filter((target) => target.type === type);
      return first && !second ? describeThing(first) : `the ${nounFor(type)}s`;
    }),
  );
}

export function describeStatus(status: SpawnStatus, design: Design): string {
  const cost = describeNumber(bodyCost(design.body));
  switch (status.type) {
    case 'enough':
      return design.count === 0 ? 'none is wanted' : `it has ${status.alive} of ${design.count}`;
    case 'condition':
      return describeUnmet(status.condition);
    case 'refused':
      if (status.refusal === 'emptyBody') return 'its body has no parts';
      if (status.refusal === 'bodyTooLarge') return 'its body has too many parts';
      return status.refusal === 'inactive' ? 'the spawn is not working' : 'its name cannot be used';
    case 'noSpawn':
      return 'there is no working spawn';
    case 'tooCostly':
      return `it costs ${cost} but the spawn can only reach ${describeNumber(status.reachable)}`;
    case 'unsupplied':
      return `it costs ${cost} but the spawn can only reach ${describeNumber(status.reachable)} while no creep fills it`;
    case 'saving':
      return `it costs ${cost} and the spawn has ${describeNumber(status.available)}`;
    case 'spawnBusy':
      return 'it is next, once the spawn is free';
    case 'started':
      return 'the spawn is starting on one';
    case 'later':
      return 'a higher design comes first';
  }
}
