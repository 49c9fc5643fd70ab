import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import { API_NAMES, type ApiName } from '../../scripts/api-names.ts';
import { CONSTANTS } from '../../scripts/guest/constants.ts';

const PROSE = ['String', 'TemplateString', 'LineComment', 'BlockComment'];

/** Holders that scripts write by their own name, so that nothing else can be meant. */
const SINGLETONS = ['Game', 'PathFinder', 'hive'];

/** JavaScript has no types to go by, so the word before the dot says which members come first. */
function isLikely(holder: string, word: string): boolean {
  const guess =
    { pos: 'RoomPosition', visual: 'RoomVisual' }[word] ?? word.replace(/^.*(?=[A-Z])|s$/g, '');
  return holder.toLowerCase().replace(/^structure(?=.)/, '') === guess.toLowerCase();
}

function completionOf({ name, signature, description }: ApiName, boost = 0): Completion {
  return { label: name, detail: signature, info: description || undefined, boost };
}

export function completeApi(context: CompletionContext): CompletionResult | null {
  const word = context.matchBefore(/[\w$]*/);
  if (!word || PROSE.includes(syntaxTree(context.state).resolveInner(context.pos, -1).name))
    return null;
  const before = context.state.sliceDoc(Math.max(0, word.from - 80), word.from);
  const [, owner] = /([\w$]*)(?:\[[^\]]*\]|\([^)]*\))?\.$/.exec(before) ?? [];
  const result = (options: readonly Completion[]): CompletionResult => ({
    from: word.from,
    options,
    validFor: /^[\w$]*$/,
  });
  if (owner === undefined) {
    const globals = API_NAMES.filter(({ holder }) => holder === null);
    const constants = Object.keys(CONSTANTS).map((label) => ({ label, boost: -1 }));
    return word.text || context.explicit
      ? result([...globals.map((each) => completionOf(each)), ...constants])
      : null;
  }
  if (/^\d|^[mM]emory$/.test(owner)) return null;
  const isOwn = SINGLETONS.includes(owner) && before.endsWith(`${owner}.`);
  const members = new Map<string, Completion>();
  for (const each of API_NAMES) {
    const { holder, name } = each;
    if (holder === null || (isOwn ? holder !== owner : SINGLETONS.includes(holder))) continue;
    if (isLikely(holder, owner)) members.set(name, completionOf(each, 10));
    else if (!members.has(name)) members.set(name, completionOf(each));
  }
  return result([...members.values()]);
}
