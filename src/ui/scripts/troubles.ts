import { newMistakes } from '../../explain/script-errors.ts';
import type { Recording } from '../../run/script/recording.ts';
import type { ScriptError, ScriptOutput } from '../../scripts/output.ts';
import { describeFailingCall, describeScriptExcess } from '../../words/scripts.ts';
import type { Translator } from '../../words/translator.ts';

/** One error, however often it was thrown. */
export interface Trouble extends ScriptError {
  /** When it first showed. */
  readonly tick: number;
  readonly count: number;
  /** It ended the script. */
  readonly isFatal: boolean;
}

const MOST_TROUBLES = 20;

/** Returns a function that lists the errors on a growing recording, reading each batch once. */
export function createTroubleReader(say: Translator): (recording: Recording) => readonly Trouble[] {
  const troubles = new Map<string, Trouble>();
  let read = 0;
  let before: ScriptOutput | null = null;
  let list: readonly Trouble[] = [];
  return (recording) => {
    for (const { from, outputs } of recording.slice(read)) {
      for (const [offset, output] of outputs.entries()) {
        const { errors: thrown, excess = [], halted } = output;
        const errors = [
          ...newMistakes(output, before).map((each) => ({
            message: say(describeFailingCall(each)),
            module: each.module,
            line: each.line,
          })),
          ...thrown,
          ...excess.map((each) => ({
            message: say(describeScriptExcess(each)),
            module: null,
            line: null,
          })),
        ];
        before = output;
        for (const error of errors) {
          const key = `${error.module}:${error.line}:${error.message}`;
          const known = troubles.get(key);
          if (!known && troubles.size >= MOST_TROUBLES && !halted) continue;
          troubles.set(key, {
            ...error,
            tick: known?.tick ?? from + offset,
            count: (known?.count ?? 0) + 1,
            isFatal: halted && error === errors.at(-1),
          });
          list = [...troubles.values()];
        }
      }
    }
    read = recording.length;
    return list;
  };
}
