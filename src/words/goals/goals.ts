import { goalStore } from '../../run/goals/deliver.ts';
import { buildingToDestroy } from '../../run/goals/destroy.ts';
import type { Level } from '../../run/level.ts';
import type { StructureType } from '../../world/state/things.ts';
import type { Tile } from '../../world/state/tile.ts';
import { type Message, msg } from '../message.ts';
import { indefiniteFor, nounFor, pluralFor } from '../nouns.ts';
import { describeTile } from '../things.ts';

/** What a level asks for: "Deliver 600 energy to the spawn". */
export function describeGoal(level: Level): Message {
  const { goal } = level;
  switch (goal.type) {
    case 'deliver':
      return describeDelivery(level, goal.amount, goal.to);
    case 'upgrade':
      return msg('Raise the controller to level {level}', { level: goal.level });
    case 'build':
      return describeBuilding(goal.structureType, goal.count);
    case 'survive':
      return msg('Survive until tick {tick, number}', { tick: level.tickLimit });
    case 'escort':
      return msg('Bring {design} to the marked tile alive', { design: goal.design });
    case 'destroy':
      return goal.at ? describeDestruction(level, goal.at) : msg('Destroy every foe');
    case 'sandbox':
      return msg('Play as you like');
  }
}

function describeDelivery(level: Level, amount: number, to: Tile): Message {
  const store = goalStore(level, to);
  if (!store) {
    return msg('Deliver {amount, number} energy to a store at {tile}', {
      amount,
      tile: describeTile(to),
    });
  }
  const noun = nounFor(store.type);
  return store.isOnlyOne
    ? msg('Deliver {amount, number} energy to the {noun}', { amount, noun })
    : msg('Deliver {amount, number} energy to the marked {noun}', { amount, noun });
}

function describeBuilding(type: StructureType, count: number): Message {
  return count === 1
    ? msg('Build {building}', { building: indefiniteFor(type) })
    : msg('Build {count} {nouns}', { count, nouns: pluralFor(type) });
}

function describeDestruction(level: Level, at: Tile): Message {
  const building = buildingToDestroy(level, at);
  return building
    ? msg('Destroy the foe’s {noun}', { noun: nounFor(building.type) })
    : msg('Destroy what stands at {tile}', { tile: describeTile(at) });
}
