import type { SpawnStatus } from '../orders/spawning/spawning.ts';
import type { Moment } from '../run/moment.ts';
import { reviewAt, type Simulation } from '../run/simulation.ts';
import type { Message } from '../words/message.ts';
import { describeStatus, SPAWN_DOING } from '../words/reasons/spawning.ts';
import { SOME_CREEP } from '../words/things.ts';
import { isActive } from '../world/state/active.ts';
import { findById } from '../world/state/lookup.ts';
import type { Id, Spawn } from '../world/state/things.ts';
import type { World } from '../world/state/world.ts';

interface DesignExplanation {
  readonly name: string;
  readonly state: 'enough' | 'skipped' | 'waiting' | 'next' | 'later';
  readonly reason: Message;
}

interface SpawnExplanation {
  readonly doing: Message;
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
      ? SPAWN_DOING.starting(start.name)
      : doingOf(moment.world, spawn, designs);
  return { doing, designs };
}

function doingOf(world: World, spawn: Spawn, designs: readonly DesignExplanation[]): Message {
  if (!isActive(world, spawn)) return SPAWN_DOING.inactive;
  if (spawn.spawning) {
    const name = findById(world.creeps, spawn.spawning.creep)?.name ?? SOME_CREEP;
    const left = spawn.spawning.doneAt - world.tick;
    return left > 0 ? SPAWN_DOING.making(name, left) : SPAWN_DOING.blocked(name);
  }
  const saving = designs.find(({ state }) => state === 'waiting');
  if (saving) return SPAWN_DOING.saving(saving.name);
  const isShort = designs.some(({ state }) => state === 'skipped');
  return isShort ? SPAWN_DOING.stuck : SPAWN_DOING.finished;
}
