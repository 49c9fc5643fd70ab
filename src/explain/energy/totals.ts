import type { Simulation } from '../../run/simulation.ts';
import type { Happening } from '../../world/state/happenings.ts';
import { findById } from '../../world/state/lookup.ts';
import type { Id } from '../../world/state/things.ts';
import type { World } from '../../world/state/world.ts';

/**
 * The energy that has come into the colony, and gone out of it, by each way. A source goes by its id.
 * The colony is all of the room but its sources and what the foe owns.
 */
export type EnergyTotals = Readonly<Partial<Record<Id | Passage, number>>>;

export type Passage =
  | 'trickle'
  | 'salvage'
  | 'creeps'
  | 'goalSites'
  | 'sites'
  | 'repairs'
  | 'controller'
  | 'towers'
  | 'links'
  | 'rot'
  | 'foe';

/** The totals after one more tick. The same object if nothing came or went. */
export function addEnergy(
  { level: { goal }, colony }: Simulation,
  totals: EnergyTotals,
  before: World,
  after: World,
): EnergyTotals {
  let sums: Partial<Record<Id, number>> | undefined;
  const isOurs = (id: Id): boolean => {
    if (!colony.foeBuilt.includes(id)) return !id.startsWith('foe:');
    const structure = findById(before.structures, id) ?? findById(after.structures, id);
    return !structure || !('owner' in structure) || structure.owner === 'me';
  };
  const across = (giver: Id, taker: Id): Passage | false =>
    isOurs(giver) !== isOurs(taker) && (isOurs(giver) ? 'foe' : 'salvage');

  function passageOf(each: Happening): Id | false {
    switch (each.type) {
      case 'harvest':
        return isOurs(each.by) && each.target;
      case 'gained':
        return (
          each.what !== 'source' &&
          isOurs(each.id) &&
          (each.what === 'spawn' ? 'trickle' : 'salvage')
        );
      case 'spawning':
      case 'renewed':
        return each.owner === 'me' && 'creeps';
      case 'build': {
        const type = findById(before.sites, each.target)?.structureType;
        const isGoal = goal.type === 'build' && goal.structureType === type;
        return isOurs(each.by) && (isGoal ? 'goalSites' : 'sites');
      }
      case 'repair':
        return isOurs(each.by) && 'repairs';
      case 'upgrade':
        return isOurs(each.by) && 'controller';
      case 'lost':
        return (
          isOurs(each.id) &&
          (each.what === 'tower' ? 'towers' : each.what === 'link' ? 'links' : 'rot')
        );
      case 'transfer':
      case 'drop':
        return across(each.by, each.target);
      case 'withdraw':
      case 'pickup':
        return across(each.target, each.by);
      case 'spilled':
        return across(each.from, each.into);
      default:
        return false;
    }
  }

  for (const each of after.happenings) {
    const passage = passageOf(each);
    if (!passage || !('energy' in each)) continue;
    sums ??= { ...totals };
    sums[passage] = (sums[passage] ?? 0) + each.energy;
  }
  return sums ?? totals;
}
