import { stillNeeded } from '../../run/goals/build.ts';
import { buildingToDestroy } from '../../run/goals/destroy.ts';
import { escortedName } from '../../run/goals/escort.ts';
import type { Goal, Level } from '../../run/level.ts';
import type { Tile } from '../../world/state/tile.ts';
import type { World } from '../../world/state/world.ts';
import { type Message, msg } from '../message.ts';
import { nounFor, pluralFor } from '../nouns.ts';
import { describeTile } from '../things.ts';

interface GoalFigures {
  readonly done: number;
  readonly total: number;
  readonly tick: number;
}

/** How far a goal got: "200 of 600 energy was delivered by tick 500." */
export function describeProgress(level: Level, world: World, done: number, total: number): Message {
  const { goal } = level;
  const { tick } = world;
  switch (goal.type) {
    case 'deliver':
      return msg('{done, number} of {total, number} energy was delivered by tick {tick, number}.', {
        done,
        total,
        tick,
      });
    case 'upgrade':
      return msg(
        'The controller got {done, number} of the {total, number} energy that it needed by tick {tick, number}.',
        { done, total, tick },
      );
    case 'build':
      return describeBuilt(goal, world, done);
    case 'survive':
      return msg('The colony lasted {done, number} ticks by tick {tick, number}.', { done, tick });
    case 'escort':
      return msg('{name} had come {done} of {total} tiles by tick {tick, number}.', {
        name: escortedName(goal),
        done,
        total,
        tick,
      });
    case 'destroy':
      return goal.at
        ? describeDamaged(level, goal.at, { done, total, tick })
        : msg('{done} of {total} foes had fallen by tick {tick, number}.', { done, total, tick });
    case 'sandbox':
      return msg('The sandbox ran by tick {tick, number}.', { tick });
  }
}

function describeBuilt(
  { structureType, count }: Goal & { type: 'build' },
  world: World,
  done: number,
): Message {
  const { tick } = world;
  if (count > 1) {
    return msg(
      '{done, plural, one {{done} of {count} {nouns} was built} other {{done} of {count} {nouns} were built}} by tick {tick, number}.',
      { done, count, nouns: pluralFor(structureType), tick },
    );
  }
  const noun = nounFor(structureType);
  const [energy] = stillNeeded(world, structureType);
  return energy
    ? msg('The {noun} still needed {energy, number} energy by tick {tick, number}.', {
        noun,
        energy,
        tick,
      })
    : msg('No {noun} was built by tick {tick, number}.', { noun, tick });
}

function describeDamaged(level: Level, at: Tile, { done, total, tick }: GoalFigures): Message {
  const building = buildingToDestroy(level, at);
  return building
    ? msg(
        'The foe’s {noun} had lost {done, number} of {total, number} hits by tick {tick, number}.',
        { noun: nounFor(building.type), done, total, tick },
      )
    : msg(
        'What stands at {tile} had lost {done, number} of {total, number} hits by tick {tick, number}.',
        { tile: describeTile(at), done, total, tick },
      );
}
