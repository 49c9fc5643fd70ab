import { isActive } from '../world/state/active.ts';
import { isStructure, type Thing } from '../world/state/things.ts';
import type { World } from '../world/state/world.ts';
import { type Message, msg } from './message.ts';
import { describeTile } from './things.ts';

/** The place, timers and states of a thing, as short phrases. */
export function factsOf(world: World, thing: Thing): readonly Message[] {
  const { tick } = world;
  return [
    msg('at {tile}', { tile: describeTile(thing) }),
    thing.type === 'controller' && msg('level {level}', { level: thing.level }),
    thing.type === 'creep' &&
      thing.diesAt !== null &&
      msg('retires in {ticks, plural, one {# tick} other {# ticks}}', {
        ticks: thing.diesAt - tick,
      }),
    thing.type === 'creep' &&
      thing.fatigue > 0 &&
      msg('fatigue {fatigue}', { fatigue: thing.fatigue }),
    thing.type === 'source' &&
      thing.refillsAt !== null &&
      msg('refills in {ticks, plural, one {# tick} other {# ticks}}', {
        ticks: thing.refillsAt - tick,
      }),
    'decaysAt' in thing &&
      msg('decays in {ticks, plural, one {# tick} other {# ticks}}', {
        ticks: thing.decaysAt - tick,
      }),
    isStructure(thing) &&
      !isActive(world, thing) &&
      msg('off until the controller’s level allows it'),
  ].filter((fact) => fact !== false);
}
