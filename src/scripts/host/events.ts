import type { Blow, Happening } from '../../world/state/happenings.ts';
import type { Id } from '../../world/state/things.ts';
import { rangeBetween } from '../../world/state/tile.ts';
import { REPAIR_POWER } from '../../world/stats/body.ts';
import { ATTACK_TYPES, EVENTS, HEAL_TYPES } from '../guest/constants/events.ts';
import type { Ref } from '../protocol.ts';

const KINDS: Readonly<Record<Blow['how'], number>> = {
  attack: ATTACK_TYPES.MELEE,
  hitBack: ATTACK_TYPES.HIT_BACK,
  rangedAttack: ATTACK_TYPES.RANGED,
  massAttack: ATTACK_TYPES.RANGED_MASS,
  dismantle: ATTACK_TYPES.DISMANTLE,
  tower: ATTACK_TYPES.RANGED,
};

/** A happening as `Room.getEventLog` gives it, if it does. */
export function eventsOf(happening: Happening, refOf: (id: Id) => Ref | undefined): object[] {
  const entry = (event: number, by: Id, data: object): object[] => [
    { event, objectId: refOf(by), data },
  ];
  if (happening.type === 'died')
    return entry(EVENTS.OBJECT_DESTROYED, happening.creep, { type: 'creep' });
  if (happening.type === 'destroyed')
    return entry(EVENTS.OBJECT_DESTROYED, happening.id, { type: happening.what });
  if (!('target' in happening)) return [];
  const { by, target } = happening;
  const targetId = refOf(target);
  const amount = 'energy' in happening ? happening.energy : happening.hits;
  switch (happening.type) {
    case 'hit':
      return entry(EVENTS.ATTACK, by, {
        targetId,
        damage: amount,
        attackType: KINDS[happening.how],
      });
    case 'healed': {
      const isNear = rangeBetween(happening.from, happening.at) <= 1;
      return entry(EVENTS.HEAL, by, {
        targetId,
        amount,
        healType: HEAL_TYPES[isNear ? 'MELEE' : 'RANGED'],
      });
    }
    case 'harvest':
      return entry(EVENTS.HARVEST, by, { targetId, amount });
    case 'build':
      return entry(EVENTS.BUILD, by, { targetId, amount, energySpent: amount, ...happening.at });
    case 'repair':
      return entry(EVENTS.REPAIR, by, {
        targetId,
        amount: amount * REPAIR_POWER,
        energySpent: amount,
      });
    case 'upgrade':
      return entry(EVENTS.UPGRADE_CONTROLLER, by, { amount, energySpent: amount });
    case 'transfer':
    case 'sent':
      return entry(EVENTS.TRANSFER, by, { targetId, resourceType: 'energy', amount });
    case 'withdraw':
      return entry(EVENTS.TRANSFER, target, {
        targetId: refOf(by),
        resourceType: 'energy',
        amount,
      });
    case 'pickup':
    case 'drop':
      return [];
  }
}
