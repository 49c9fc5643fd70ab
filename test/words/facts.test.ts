import { expect, it } from 'vitest';
import { factsOf } from '../../src/words/facts.ts';
import { design, runOf } from '../run/sketch.ts';
import { worded } from './worded.ts';

it.each([
  [1, 'retires in 1 tick'],
  [1200, 'retires in 1,200 ticks'],
])('counts %i of a creep’s ticks', (ticksToLive, fact) => {
  const designs = [design('Worker', 'M', [])];
  const { world } = runOf('.w', { designs, legend: { w: { ticksToLive } } }).head;
  const [creep] = world.creeps;
  const then = { ...world, tick: creep.diesAt - ticksToLive };
  expect(worded(factsOf(then, creep))).toEqual(['at 1, 0', fact]);
});
