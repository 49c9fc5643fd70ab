import { hoverTooltip } from '@codemirror/view';
import { CONSTANTS } from '../../scripts/guest/constants.ts';
import { type Lookup, lookUp } from './api-lookup.ts';

const LONGEST_VALUE = 200;

/** Says what a name of the API means when the pointer rests on it. */
export const API_TOOLTIPS = hoverTooltip(({ state }, at) => {
  const word = state.wordAt(at);
  const found = word && lookUp(state, word.from, word.to);
  const text = found && describe(state.sliceDoc(word.from, word.to), found);
  if (!text) return null;
  const dom = Object.assign(document.createElement('div'), {
    className: 'cm-api',
    textContent: text,
  });
  return { pos: word.from, end: word.to, above: true, create: () => ({ dom }) };
});

function describe(word: string, { isGlobal, likely, others }: Lookup): string | null {
  if (isGlobal && Object.hasOwn(CONSTANTS, word)) {
    const value = JSON.stringify(CONSTANTS[word]);
    return value.length > LONGEST_VALUE ? null : `${word} is ${value}`;
  }
  const known = [...likely, ...others].find(({ name }) => name === word);
  return known ? `${word}${known.signature}: ${known.description}` : null;
}
