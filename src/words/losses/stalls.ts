import { type Message, msg } from '../message.ts';

/** Why a run that is not over gets nowhere. `unmade` is a clause that says why no creep is made. */
export const STALLS = {
  neverAdvanced: msg('The goal has not advanced yet.'),
  notAdvancedSince: (tick: number): Message =>
    msg('The goal has not advanced since tick {tick, number}.', { tick }),
  noCreepLeft: (unmade: Message): Message => msg('No creep is left, and {unmade}.', { unmade }),
  noCreepYet: (unmade: Message): Message => msg('There are no creeps, and {unmade}.', { unmade }),
  noneLeft: msg('No creep is left, and no other is being made.'),
  still: msg('No creep is doing anything for the goal.'),
  noneWanted: msg('no design asks for one'),
};
