import type { Moment } from '../../run/moment.ts';
import type { Simulation } from '../../run/simulation.ts';
import type { Stream, StreamName } from '../../words/energy.ts';
import { isStore, type Thing } from '../../world/state/things.ts';
import type { World } from '../../world/state/world.ts';
import type { EnergyTotals } from './totals.ts';

/** Where the energy of a run so far came from, and where it went. Both sides add up to `total`. */
export interface EnergyFlow {
  readonly from: readonly Stream[];
  readonly to: readonly Stream[];
  readonly total: number;
}

function heldIn(things: readonly Thing[]): number {
  return things.reduce((sum, thing) => {
    const isOurs = !('owner' in thing) || thing.owner === 'me';
    return isOurs && 'energy' in thing ? sum + thing.energy : sum;
  }, 0);
}

export function energyFlow(
  { level: { goal }, first }: Simulation,
  { world, tally }: Moment,
  totals: EnergyTotals,
): EnergyFlow {
  const { controller = 0, goalSites = 0 } = totals;
  const delivered = goal.type === 'deliver' ? Math.max(0, tally.done) : 0;
  const upgraded = goal.type === 'upgrade' ? controller : 0;
  const gain = (list: (of: World) => readonly Thing[]): number =>
    heldIn(list(world)) - heldIn(list(first.world));
  // What holds less than at the start has given the difference. So has a goal's store that was spent.
  const kept: [StreamName, number][] = [
    ['stores', gain(({ structures }) => structures.filter(isStore)) - delivered],
    ['loads', gain(({ creeps }) => creeps)],
    ['ground', gain(({ piles, remains }) => [...piles, ...remains])],
  ];
  const counted = (...names: StreamName[]): Stream[] =>
    names.map((name) => ({ name, energy: totals[name] ?? 0 }));
  const from: Stream[] = [
    ...world.sources.map(
      (source): Stream => ({ name: 'source', source, energy: totals[source.id] ?? 0 }),
    ),
    ...counted('trickle', 'salvage'),
    ...kept.map(([name, energy]) => ({ name, energy: -energy })),
  ];
  const to: Stream[] = [
    { name: 'goal', energy: delivered + upgraded + goalSites },
    ...counted('creeps', 'sites', 'repairs', 'towers'),
    { name: 'controller', energy: controller - upgraded },
    ...kept.map(([name, energy]) => ({ name, energy })),
    ...counted('rot', 'links', 'foe'),
  ];
  // A source that nobody taps, and a goal that gets nothing, are the very things to see.
  const needsEnergy = goal.type === 'deliver' || goal.type === 'upgrade' || goal.type === 'build';
  const isShown = ({ name, energy }: Stream): boolean =>
    energy > 0 || name === 'source' || (name === 'goal' && needsEnergy);
  return {
    from: from.filter(isShown),
    to: to.filter(isShown),
    total: from.reduce((sum, { energy }) => sum + Math.max(0, energy), 0),
  };
}
