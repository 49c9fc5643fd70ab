import type { Moment } from '../run/moment.ts';
import type { Mistake, ScriptOutput } from '../scripts/output.ts';
import type { Message } from '../words/message.ts';
import {
  describeError,
  describeMistake,
  describeScriptExcess,
  SCRIPT_ENDINGS,
} from '../words/scripts.ts';

/** All that went wrong in one tick: what the script threw, then what the level does not offer. */
export function errorsIn({ errors, excess = [] }: ScriptOutput): Message[] {
  return [...errors.map(describeError), ...excess.map(describeScriptExcess)];
}

/** The mistakes that a tick was the first to tell of. */
export function newMistakes(
  output: ScriptOutput,
  before: ScriptOutput | null | undefined,
): readonly Mistake[] {
  return output.mistakes?.slice(before?.mistakes?.length ?? 0) ?? [];
}

/** Why a script fell short, from its last tick alone. */
export function scriptCause({ output, aiState }: Moment): Message {
  const error = output && errorsIn(output).at(-1);
  if (error) return SCRIPT_ENDINGS.failing(error);
  if (output?.halted) return SCRIPT_ENDINGS.halted;
  const { mistakes = [], refused = [] } = output ?? {};
  const lasting = mistakes.find(({ reason }) => refused.some((each) => each.reason === reason));
  const mistake = lasting ?? mistakes.at(-1);
  if (mistake) return describeMistake(mistake);
  const isIdle = aiState.creeps.every(({ activity }) => activity === 'idle');
  return isIdle ? SCRIPT_ENDINGS.idle : SCRIPT_ENDINGS.finished;
}
