import { describeStatus } from '../orders/reason-wording.ts';
import type { SpawnStatus } from '../orders/spawning/spawning.ts';
import { describeNumber, describeThing, describeTile, nounFor } from '../orders/wording.ts';
import type { Moment } from '../run/moment.ts';
import { describeError } from '../run/script/scripted.ts';
import { reviewAt, type Simulation } from '../run/simulation.ts';
import type { Happening } from '../world/state/happenings.ts';
import { findById, findThing } from '../world/state/lookup.ts';
import { creepId, type Id } from '../world/state/things.ts';
import { byWhom, describeDeath } from './casualties.ts';
import { hasJustStalled, stallOf } from './diagnosis.ts';
import { causeOfLoss } from './loss.ts';

export interface LogLine {
  readonly tick: number;
  readonly kind:
    | 'spawning'
    | 'born'
    | 'died'
    | 'built'
    | 'destroyed'
    | 'level'
    | 'raid'
    | 'delivery'
    | 'note'
    | 'console'
    | 'error'
    | 'won'
    | 'lost';
  readonly text: string;
  readonly about: Id | null;
}

const SKIPS: readonly (SpawnStatus['type'] | undefined)[] = ['tooCostly', 'unsupplied'];

function line({ world }: Moment, kind: LogLine['kind'], text: string, about: Id | null): LogLine {
  return Object.freeze({ tick: world.tick, kind, text, about });
}

export function openingLines({ first, faults }: Simulation): LogLine[] {
  const errors = faults.map((fault) => line(first, 'error', fault, null));
  return first.defeat ? [...errors, line(first, 'lost', first.defeat, null)] : errors;
}

/** What one tick adds to the log. A problem that lasts is told when it begins. */
export function linesBetween(simulation: Simulation, before: Moment, after: Moment): LogLine[] {
  const lines = scriptLines(before, after);
  for (const happening of [...after.world.happenings]) {
    const told = tell(simulation, happening, before, after);
    if (told) lines.push(told);
  }
  for (const { tick, design, count, at } of simulation.waves) {
    if (tick !== after.world.tick) continue;
    lines.push(
      line(after, 'raid', `A raid came in at ${describeTile(at)}: ${count} × ${design}.`, null),
    );
  }
  if (after.spawnStatuses !== before.spawnStatuses)
    lines.push(...skipLines(simulation, before, after));
  const stall = hasJustStalled(after) && stallOf(simulation, after);
  if (stall) lines.push(line(after, 'note', stall, null));
  if (after.outcome === 'won')
    lines.push(line(after, 'won', `${simulation.goal.text}: done.`, null));
  if (after.outcome === 'lost')
    lines.push(line(after, 'lost', causeOfLoss(simulation, after), null));
  return lines;
}

/** A script's lines belong to the tick that it saw, which is its `Game.time`. */
function scriptLines(before: Moment, { output }: Moment): LogLine[] {
  if (!output) return [];
  return [
    ...output.lines.map((text) => line(before, 'console', text, null)),
    ...output.errors.map((error) => line(before, 'error', describeError(error), null)),
  ];
}

function skipLines(simulation: Simulation, before: Moment, after: Moment): LogLine[] {
  return simulation.colony.behaviours.flatMap(({ design }, index) => {
    if (!SKIPS.includes(after.spawnStatuses[index]) || SKIPS.includes(before.spawnStatuses[index]))
      return [];
    const status = reviewAt(simulation, before).spawnQueue.spawnStatuses[index];
    if (!status) return [];
    const text = `The spawn skips ${design.name}: ${describeStatus(status, design)}.`;
    return [line(after, 'note', text, null)];
  });
}

function tell(
  { colony }: Simulation,
  happening: Happening,
  before: Moment,
  after: Moment,
): LogLine | null {
  switch (happening.type) {
    case 'spawning': {
      const name = findById(after.world.creeps, happening.creep)?.name ?? 'a creep';
      if (happening.owner === 'foe')
        return line(after, 'raid', `The foe’s spawn began on ${name}.`, happening.creep);
      const text = `The spawn began on ${name}, for ${describeNumber(happening.energy)} energy.`;
      return line(after, 'spawning', text, happening.creep);
    }
    case 'born':
      if (happening.creep === creepId('foe', happening.name)) return null;
      return line(after, 'born', `${happening.name} was born.`, happening.creep);
    case 'died': {
      const how = describeDeath(happening.creep, after.world, before.world);
      return line(after, 'died', `${happening.name} ${how}.`, happening.creep);
    }
    case 'built':
    case 'destroyed': {
      const { type, what, at, id } = happening;
      const whose = type === 'destroyed' && colony.foeBuilt.includes(id) ? 'The foe’s' : 'The';
      const how = `${type}${byWhom(id, after.world, before.world)}`;
      return line(after, type, `${whose} ${nounFor(what)} at ${describeTile(at)} was ${how}.`, id);
    }
    case 'sitePlaced': {
      const { what, at, id } = happening;
      return line(
        after,
        'note',
        `The ${nounFor(what)} at ${describeTile(at)} can now be built.`,
        id,
      );
    }
    case 'controllerLevel': {
      const text = `The controller ${happening.rose ? 'rose' : 'fell'} to level ${happening.level}.`;
      return line(after, 'level', text, after.world.controller?.id ?? null);
    }
    case 'transfer': {
      const giver = findById(before.world.creeps, happening.by);
      const target = findThing(before.world, happening.target);
      if (giver?.owner !== 'me' || !target) return null;
      const energy = describeNumber(happening.energy);
      const text = `${giver.name} delivered ${energy} energy to ${describeThing(target)}.`;
      return line(after, 'delivery', text, giver.id);
    }
    default:
      return null;
  }
}
