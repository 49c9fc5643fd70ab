import type { Moment } from '../run/moment.ts';
import type { ScriptOutput } from '../scripts/output.ts';
import type { Message } from '../words/message.ts';
import { describeError, describeScriptExcess, SCRIPT_ENDINGS } from '../words/scripts.ts';

/** All that went wrong in one tick: what the script threw, then what the level does not offer. */
export function errorsIn({ errors, excess = [] }: ScriptOutput): Message[] {
  return [...errors.map(describeError), ...excess.map(describeScriptExcess)];
}

/** Why a script fell short, from its last tick alone. */
export function scriptCause({ output, aiState }: Moment): Message {
  const error = output && errorsIn(output).at(-1);
  if (error) return SCRIPT_ENDINGS.failing(error);
  if (output?.halted) return SCRIPT_ENDINGS.halted;
  const isIdle = aiState.creeps.every(({ activity }) => activity === 'idle');
  return isIdle ? SCRIPT_ENDINGS.idle : SCRIPT_ENDINGS.finished;
}
