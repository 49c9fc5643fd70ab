import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import type { ApiName } from '../../scripts/api-names.ts';
import { CONSTANTS } from '../../scripts/guest/constants.ts';
import { lookUp } from './api-lookup.ts';

export function completeApi(context: CompletionContext): CompletionResult | null {
  const word = context.matchBefore(/[\w$]*/);
  const found = word && lookUp(context.state, word.from, word.to);
  if (!found || (found.isGlobal && !word.text && !context.explicit)) return null;
  const { isGlobal, likely, others } = found;
  const options = [
    ...likely.map((each) => completionOf(each, isGlobal ? 0 : 10)),
    ...others.map((each) => completionOf(each, 0)),
    ...(isGlobal ? Object.keys(CONSTANTS).map((label) => ({ label, boost: -1 })) : []),
  ];
  return { from: word.from, options, validFor: /^[\w$]*$/ };
}

function completionOf({ name, signature, description }: ApiName, boost: number): Completion {
  return { label: name, detail: signature, info: description, boost };
}
