import type { SpawnStatus } from '../orders/spawning/spawning.ts';
import { deathOf, strikerOf } from '../run/casualties.ts';
import type { Moment } from '../run/moment.ts';
import { reviewAt, type Simulation } from '../run/simulation.ts';
import { describeFault } from '../words/faults.ts';
import { describeGoal } from '../words/goals/goals.ts';
import { LOG } from '../words/log.ts';
import { describeDeath, describeDestroyed } from '../words/losses/casualties.ts';
import { describeDefeat } from '../words/losses/defeats.ts';
import { type Message, verbatim } from '../words/message.ts';
import { describeStatus } from '../words/reasons/spawning.ts';
import { describeMistake } from '../words/scripts.ts';
import { SOME_CREEP } from '../words/things.ts';
import type { Happening } from '../world/state/happenings.ts';
import { findById, findThing } from '../world/state/lookup.ts';
import { creepId, type Id } from '../world/state/things.ts';
import { hasJustStalled, stallOf } from './diagnosis.ts';
import { factsOfLoss } from './loss.ts';
import { errorsIn, newMistakes } from './script-errors.ts';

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
  readonly text: Message;
  readonly about: Id | null;
}

const SKIPS: readonly (SpawnStatus['type'] | undefined)[] = ['tooCostly', 'unsupplied'];

function line({ world }: Moment, kind: LogLine['kind'], text: Message, about: Id | null): LogLine {
  return Object.freeze({ tick: world.tick, kind, text, about });
}

export function openingLines({ first, faults }: Simulation): LogLine[] {
  const errors = faults.map((fault) => line(first, 'error', describeFault(fault), null));
  return first.defeat
    ? [...errors, line(first, 'lost', describeDefeat(first.defeat), null)]
    : errors;
}

/** What one tick adds to the log. A problem that lasts is told when it begins. */
export function linesBetween(simulation: Simulation, before: Moment, after: Moment): LogLine[] {
  const lines = scriptLines(before, after);
  for (const happening of [...after.world.happenings]) {
    const told = tell(simulation, happening, before, after);
    if (told) lines.push(told);
  }
  for (const wave of simulation.waves) {
    if (wave.tick === after.world.tick) lines.push(line(after, 'raid', LOG.raid(wave), null));
  }
  if (after.spawnStatuses !== before.spawnStatuses)
    lines.push(...skipLines(simulation, before, after));
  const stall = hasJustStalled(after) && stallOf(simulation, after);
  if (stall) lines.push(line(after, 'note', stall, null));
  if (after.outcome === 'won')
    lines.push(line(after, 'won', LOG.won(describeGoal(simulation.level)), null));
  if (after.outcome === 'lost')
    lines.push(line(after, 'lost', factsOfLoss(simulation, after), null));
  return lines;
}

/** A script's lines belong to the tick that it saw, which is its `Game.time`. */
function scriptLines(before: Moment, { output }: Moment): LogLine[] {
  if (!output) return [];
  return [
    ...output.lines.map((text) => line(before, 'console', verbatim(text), null)),
    ...errorsIn(output).map((error) => line(before, 'error', error, null)),
    ...newMistakes(output, before.output).map((each) =>
      line(before, 'error', describeMistake(each), null),
    ),
  ];
}

function skipLines(simulation: Simulation, before: Moment, after: Moment): LogLine[] {
  return simulation.colony.behaviours.flatMap(({ design }, index) => {
    if (!SKIPS.includes(after.spawnStatuses[index]) || SKIPS.includes(before.spawnStatuses[index]))
      return [];
    const status = reviewAt(simulation, before).spawnQueue.spawnStatuses[index];
    if (!status) return [];
    const text = LOG.skipped(design.name, describeStatus(status, design));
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
      const name = findById(after.world.creeps, happening.creep)?.name ?? SOME_CREEP;
      if (happening.owner === 'foe')
        return line(after, 'raid', LOG.foeSpawning(name), happening.creep);
      return line(after, 'spawning', LOG.spawning(name, happening.energy), happening.creep);
    }
    case 'born':
      if (happening.creep === creepId('foe', happening.name)) return null;
      return line(after, 'born', LOG.born(happening.name), happening.creep);
    case 'died': {
      const { creep, name } = happening;
      const death = deathOf(creep, name, after.world, before.world);
      return line(after, 'died', describeDeath(death), creep);
    }
    case 'built':
      return line(after, 'built', LOG.built(happening.what, happening.at), happening.id);
    case 'destroyed': {
      const { what, at, id } = happening;
      const by = strikerOf(id, after.world, before.world);
      const text = describeDestroyed(what, at, by, colony.foeBuilt.includes(id));
      return line(after, 'destroyed', text, id);
    }
    case 'sitePlaced':
      return line(after, 'note', LOG.sitePlaced(happening.what, happening.at), happening.id);
    case 'controllerLevel': {
      const { rose, level } = happening;
      const text = rose ? LOG.levelRose(level) : LOG.levelFell(level);
      return line(after, 'level', text, after.world.controller?.id ?? null);
    }
    case 'transfer': {
      const giver = findById(before.world.creeps, happening.by);
      const target = findThing(before.world, happening.target);
      if (giver?.owner !== 'me' || !target) return null;
      return line(after, 'delivery', LOG.delivered(giver.name, happening.energy, target), giver.id);
    }
    default:
      return null;
  }
}
