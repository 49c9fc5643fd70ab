import type { Thing } from '../../world/state/things.ts';
import { PART_HITS } from '../../world/stats/body.ts';
import { CONTROLLER_PROGRESS } from '../../world/stats/controller-levels.ts';

export interface Gauge {
  readonly name: string;
  readonly value: number;
  readonly max: number | null;
  readonly isEnergy: boolean;
}

export function gaugesOf(thing: Thing): readonly Gauge[] {
  const gauges: Gauge[] = [];
  if ('energy' in thing) {
    const max = 'capacity' in thing ? thing.capacity : null;
    gauges.push({
      name: thing.type === 'creep' ? 'Load' : 'Energy',
      value: thing.energy,
      max,
      isEnergy: true,
    });
  }
  if ('hits' in thing) {
    const max = thing.type === 'creep' ? thing.body.length * PART_HITS : thing.hitsMax;
    gauges.push({ name: 'Health', value: thing.hits, max, isEnergy: false });
  }
  if ('progress' in thing) {
    const max =
      thing.type === 'controller'
        ? (CONTROLLER_PROGRESS[thing.level] ?? null)
        : thing.progressTotal;
    gauges.push({ name: 'Progress', value: thing.progress, max, isEnergy: true });
  }
  return gauges;
}
