import { describeNumber } from '../../orders/wording.ts';
import { isActive } from '../../world/state/active.ts';
import { isStructure, type Thing } from '../../world/state/things.ts';
import type { World } from '../../world/state/world.ts';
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

/** The timers and states of a thing, as short phrases. */
export function factsOf(world: World, thing: Thing): readonly string[] {
  const inTicks = (tick: number): string => `in ${describeNumber(tick - world.tick)} ticks`;
  return [
    `at ${thing.x}, ${thing.y}`,
    thing.type === 'controller' && `level ${thing.level}`,
    thing.type === 'creep' && thing.diesAt !== null && `retires ${inTicks(thing.diesAt)}`,
    thing.type === 'creep' && thing.fatigue > 0 && `fatigue ${thing.fatigue}`,
    thing.type === 'source' && thing.refillsAt !== null && `refills ${inTicks(thing.refillsAt)}`,
    'decaysAt' in thing && `decays ${inTicks(thing.decaysAt)}`,
    isStructure(thing) && !isActive(world, thing) && 'off until the controller’s level allows it',
  ].filter((fact) => fact !== false);
}
