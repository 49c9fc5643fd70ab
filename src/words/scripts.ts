import type { Mistake, ScriptError, ScriptExcess } from '../scripts/output.ts';
import type { BadArgument } from '../scripts/return-codes.ts';
import { type Message, msg, verbatim } from './message.ts';

/** A script's own error, which is in no language but its own: "main:12: x is not defined". */
export function describeError({ message, module, line }: ScriptError): Message {
  const place = module === null ? '' : `${module}${line === null ? '' : `:${line}`}: `;
  return verbatim(place + message);
}

export const BAD_ARGUMENT_WORDS: Readonly<Record<BadArgument, Message>> = {
  badArgument: msg('an argument is missing, out of range, or of the wrong kind'),
  badResource: msg('it needs a resource, such as RESOURCE_ENERGY'),
  noPlace: msg('it needs a game object, a RoomPosition, or an x and a y'),
  badAmount: msg('the amount is not possible'),
  wrongTarget: msg('the target is missing, or of the wrong kind'),
  badName: msg('it needs a name of 1 to 100 characters'),
  emptyBody: msg('the body must be a list of parts, such as [WORK, CARRY, MOVE]'),
  bodyTooLarge: msg('the body has too many parts'),
  badDirections: msg('a direction must be one of TOP to TOP_LEFT'),
};

/** For a list that shows the place by itself. */
export function describeFailingCall({ method, reason }: Mistake): Message {
  return msg('{method} keeps failing: {why}.', { method, why: BAD_ARGUMENT_WORDS[reason] });
}

export function describeMistake(mistake: Mistake): Message {
  const { module, line } = mistake;
  return msg('In {module}, line {line}, {failing}', {
    module,
    line,
    failing: describeFailingCall(mistake),
  });
}

/** A part or a building goes by the name that the script gave it. */
export function describeScriptExcess(excess: ScriptExcess): Message {
  switch (excess.type) {
    case 'site':
      return msg('No site was placed: this level does not offer the {type}.', {
        type: excess.structureType,
      });
    case 'creeps':
      return msg('No creep was spawned: this level allows {most} alive.', { most: excess.most });
    case 'body':
      return msg('No creep was spawned: bodies cannot be changed in this level.');
    case 'part':
      return msg('No creep was spawned: this level does not offer the {part} part.', {
        part: excess.part,
      });
  }
}

/** What can be said of a script that fell short. */
export const SCRIPT_ENDINGS = {
  failing: (error: Message): Message => msg('The script was still failing: {error}', { error }),
  halted: msg('The script was halted, and the log says why.'),
  idle: msg('At the end, the script gave no creep anything to do.'),
  finished: msg('The script ran to the end.'),
};
