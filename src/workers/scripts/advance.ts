import type { Moment } from '../../run/moment.ts';
import { advance, type Simulation } from '../../run/simulation.ts';
import { createSandbox } from '../../scripts/sandbox.ts';

/** Starts the plan's script, and returns what takes its run on. Each moment must be given once, in order. */
export async function scriptedAdvance(simulation: Simulation): Promise<(moment: Moment) => Moment> {
  const { level, plan, trial, colony } = simulation;
  const modules = Object.fromEntries(
    plan.script?.modules.map(({ name, code }) => [name, code]) ?? [],
  );
  const sandbox = await createSandbox(modules, { ...colony, seed: level.trials[trial]?.seed ?? 0 });
  return (moment) => advance(simulation, moment, sandbox.think(moment.world));
}
