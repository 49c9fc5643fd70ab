import { describeStatus } from '../orders/reason-wording.ts';
import type { SpawnStatus } from '../orders/spawning/spawning.ts';
import { describeCount } from '../orders/wording.ts';
import type { Moment } from '../run/moment.ts';
import { reviewAt, type Simulation } from '../run/simulation.ts';
import { isActive } from '../world/state/active.ts';
import { findById } from '../world/state/lookup.ts';
import type { Id, Spawn } from '../world/state/things.ts';
import type { World } from '../world/state/world.ts';

interface DesignExplanation {
  readonly name: string;
  readonly state: 'enough' | 'skipped' | 'waiting' | 'next' | 'later';
  readonly reason: string;
}

interface SpawnExplanation {
  readonly doing: string;
  readonly designs: readonly DesignExplanation[];
}

const STATES: Readonly<Record<SpawnStatus['type'], DesignExplanation['state']>> = {
  enough: 'enough',
  condition: 'skipped',
  refused: 'skipped',
  noSpawn: 'skipped',
  tooCostly: 'skipped',
  unsupplied: 'skipped',
  saving: 'waiting',
  spawnBusy: 'next',
  started: 'next',
  later: 'later',
};

export function explainSpawn(run: Simulation, moment: Moment, id: Id): SpawnExplanation | null {
  const spawn = findById(moment.world.structures, id);
  if (spawn?.type !== 'spawn') return null;
  const decision = reviewAt(run, moment);
  const side = spawn.owner === 'me' ? decision : decision.theirs;
  const designs = (side?.board.colony.behaviours ?? []).flatMap(({ design }, index) => {
    const status = side?.spawnQueue.spawnStatuses[index];
    if (!status || design.building) return [];
    return [
      { name: design.name, state: STATES[status.type], reason: describeStatus(status, design) },
    ];
  });
  const start = decision.intents.find((intent) => intent.type === 'spawn' && intent.by === id);
  const doing =
    start?.type === 'spawn'
      ? `Starting on ${start.name}`
      : describeSpawn(moment.world, spawn, designs);
  return { doing, designs };
}

function describeSpawn(world: World, spawn: Spawn, designs: readonly DesignExplanation[]): string {
  if (!isActive(world, spawn)) return 'Not working at this controller level';
  if (spawn.spawning) {
    const name = findById(world.creeps, spawn.spawning.creep)?.name ?? 'a creep';
    const left = spawn.spawning.doneAt - world.tick;
    if (left <= 0) return `Waiting for room to let ${name} out`;
    return `Making ${name}, ${describeCount(left, 'tick')} to go`;
  }
  const saving = designs.find(({ state }) => state === 'waiting');
  if (saving) return `Saving up for ${saving.name}`;
  const isShort = designs.some(({ state }) => state === 'skipped');
  return isShort ? 'Idle: no design can be made now' : 'Idle: every design has its creeps';
}
