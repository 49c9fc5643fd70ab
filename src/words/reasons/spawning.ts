import type { Design } from '../../orders/order.ts';
import type { SpawnStatus } from '../../orders/spawning/spawning.ts';
import type { Refusal } from '../../world/intents/refusal.ts';
import { bodyCost } from '../../world/stats/body.ts';
import { describeUnmet } from '../cards/conditions.ts';
import { type Message, msg } from '../message.ts';

/** What a spawn is doing. */
export const SPAWN_DOING = {
  starting: (name: string): Message => msg('Starting on {name}', { name }),
  making: (name: string | Message, left: number): Message =>
    msg('Making {name}, {left, plural, one {# tick} other {# ticks}} to go', { name, left }),
  blocked: (name: string | Message): Message => msg('Waiting for room to let {name} out', { name }),
  saving: (design: string): Message => msg('Saving up for {design}', { design }),
  inactive: msg('Not working at this controller level'),
  stuck: msg('Idle: no design can be made now'),
  finished: msg('Idle: every design has its creeps'),
};

/** What the spawns make of a design. It ends a sentence such as "The spawn skips Hauler:…". */
export function describeStatus(status: SpawnStatus, { body, count }: Design): Message {
  const cost = bodyCost(body);
  switch (status.type) {
    case 'enough':
      return count === 0
        ? msg('none is wanted')
        : msg('it has {alive} of {count}', { alive: status.alive, count });
    case 'condition':
      return describeUnmet(status.condition);
    case 'refused':
      return describeRefusal(status.refusal);
    case 'noSpawn':
      return msg('there is no working spawn');
    case 'tooCostly':
      return msg('it costs {cost, number} but the spawn can only reach {reach, number}', {
        cost,
        reach: status.reachable,
      });
    case 'unsupplied':
      return msg(
        'it costs {cost, number} but the spawn can only reach {reach, number} while no creep fills it',
        { cost, reach: status.reachable },
      );
    case 'saving':
      return msg('it costs {cost, number} and the spawn has {energy, number}', {
        cost,
        energy: status.available,
      });
    case 'spawnBusy':
      return msg('it is next, once the spawn is free');
    case 'started':
      return msg('the spawn is starting on one');
    case 'later':
      return msg('a higher design comes first');
  }
}

function describeRefusal(refusal: Refusal): Message {
  if (refusal === 'emptyBody') return msg('its body has no parts');
  if (refusal === 'bodyTooLarge') return msg('its body has too many parts');
  return refusal === 'inactive' ? msg('the spawn is not working') : msg('its name cannot be used');
}

/** Why a design gets no creep, as a clause that names it. */
export function describeUnmade(status: SpawnStatus, design: Design): Message {
  const { name } = design;
  const cost = bodyCost(design.body);
  const reason = describeStatus(status, design);
  switch (status.type) {
    case 'tooCostly':
      return msg('{name} costs {cost, number} but the spawn can only reach {reach, number}', {
        name,
        cost,
        reach: status.reachable,
      });
    case 'unsupplied':
      return msg(
        '{name} costs {cost, number} but the spawn can only reach {reach, number} while no creep fills it',
        { name, cost, reach: status.reachable },
      );
    case 'condition':
      return msg('{name} is not made while {reason}', { name, reason });
    default:
      return msg('{name} cannot be made: {reason}', { name, reason });
  }
}

/** Two more such clauses. */
export const UNMADE = {
  overLimit: (name: string): Message =>
    msg('{name} cannot be made within the limit on creeps', { name }),
  shutIn: (name: string | undefined): Message =>
    msg('{name} cannot leave the spawn: there is no free tile beside it', {
      name: name ?? msg('A creep'),
    }),
};
