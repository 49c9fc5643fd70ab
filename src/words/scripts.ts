import type { ScriptError, ScriptExcess } from '../scripts/output.ts';
import { type Message, msg, verbatim } from './message.ts';

/** A script's own error, which is in no language but its own: "main:12: x is not defined". */
export function describeError({ message, module, line }: ScriptError): Message {
  const place = module === null ? '' : `${module}${line === null ? '' : `:${line}`}: `;
  return verbatim(place + message);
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
