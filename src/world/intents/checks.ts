import { checkBuild } from '../mechanics/building/construction.ts';
import { checkUpgrade } from '../mechanics/building/controller.ts';
import { checkRepair } from '../mechanics/building/repair.ts';
import { checkAttack, checkHeal, checkRangedAttack } from '../mechanics/combat/combat.ts';
import { checkDismantle } from '../mechanics/combat/dismantle.ts';
import { checkPickup, checkTransfer, checkWithdraw } from '../mechanics/energy/carrying.ts';
import { checkHarvest } from '../mechanics/energy/harvest.ts';
import type { Creep, Thing } from '../state/things.ts';
import { rangeBetween, type Tile } from '../state/tile.ts';
import type { World } from '../state/world.ts';
import type { Deed } from './intents.ts';
import type { Refusal } from './refusal.ts';

export const DEED_RANGE: Readonly<Record<Deed, number>> = {
  harvest: 1,
  transfer: 1,
  withdraw: 1,
  pickup: 1,
  build: 3,
  repair: 3,
  upgrade: 3,
  dismantle: 1,
  attack: 1,
  rangedAttack: 3,
  heal: 1,
  rangedHeal: 3,
};

/**
 * Why a creep standing at `from` cannot do a deed, or null if it can. Allowed is not the same as
 * useful: a full creep may harvest, and an undamaged target may be repaired or healed.
 * An `amount` of 0 is as much as possible.
 */
export function checkDeed(
  world: World,
  creep: Creep,
  deed: Deed,
  target: Thing,
  from: Tile = creep,
  amount = 0,
): Refusal | null {
  if (creep.diesAt === null) return 'stillSpawning';
  const range = from === target ? 0 : rangeBetween(from, target);
  switch (deed) {
    case 'harvest':
      return checkHarvest(world, creep, target, range <= DEED_RANGE.harvest);
    case 'upgrade':
      return checkUpgrade(creep, target, range <= DEED_RANGE.upgrade);
    case 'transfer':
      return checkTransfer(creep, target, range <= DEED_RANGE.transfer, amount);
    case 'withdraw':
      return checkWithdraw(world, creep, target, range <= DEED_RANGE.withdraw, amount);
    case 'pickup':
      return checkPickup(creep, target, range <= DEED_RANGE.pickup);
    case 'build':
      return checkBuild(world, creep, target, range <= DEED_RANGE.build, from);
    case 'repair':
      return checkRepair(creep, target, range <= DEED_RANGE.repair);
    case 'dismantle':
      return checkDismantle(creep, target, range <= DEED_RANGE.dismantle);
    case 'attack':
      return checkAttack(creep, target, range <= DEED_RANGE.attack);
    case 'rangedAttack':
      return checkRangedAttack(creep, target, range <= DEED_RANGE.rangedAttack);
    case 'heal':
    case 'rangedHeal':
      return checkHeal(creep, target, range <= DEED_RANGE[deed]);
  }
}
