// QuickJS's messages name little. These add what the code at the spot tells.
import { API_NAMES } from '../api-names.ts';
import { CONSTANTS } from '../guest/constants.ts';
import type { CodeLocation } from '../vm/source.ts';

const GLOBALS = [
  ...API_NAMES.filter(({ holder }) => holder === null).map(({ name }) => name),
  ...Object.keys(CONSTANTS),
];
const METHODS = API_NAMES.filter(({ holder, signature }) => holder && signature).map(
  ({ name }) => name,
);

/** Names with their dots, indices and plain arguments, at the end of a text. */
const LAST_EXPRESSION = /[\w$]+(?:\??\.[\w$]+|\[[^[\]]*\]|\([^()]*\))*$/;
const LONGEST_EXPRESSION = 100;

/** One changed letter makes a different word of a shorter name. */
const SHORTEST_MISSPELT = 5;

export function explain(message: string, spot: CodeLocation): string {
  if (message.startsWith('SyntaxError: ')) return explainSyntax(message, spot);
  const [, name] = /^ReferenceError: '(.+)' is not defined$/.exec(message) ?? [];
  if (name) return `${message}.${adviceOn(name)}`;

  const [culprit] = LAST_EXPRESSION.exec(spot.before.slice(-LONGEST_EXPRESSION)) ?? [];
  if (!culprit) return message;
  if (message === 'TypeError: not a function' && spot.after.startsWith('(')) {
    const method = culprit.slice(culprit.lastIndexOf('.') + 1);
    return `TypeError: ${culprit} is not a function.${suggestion(method, METHODS)}`;
  }
  const [, deed, value] =
    /^(TypeError: cannot \w+ property.*) of (undefined|null)$/.exec(message) ?? [];
  const isNamed = deed !== undefined && culprit !== value && /^[.[]/.test(spot.after);
  return isNamed ? `${deed} of ${culprit}, which is ${value}.` : message;
}

function explainSyntax(message: string, { before, after, isPastEnd }: CodeLocation): string {
  if (isPastEnd && !/comment|string/.test(message))
    return 'SyntaxError: unexpected end of the module. Is a closing bracket missing, or is there one too many?';
  return /^\s*(import|export)\b/.test(before + after)
    ? "SyntaxError: a script cannot use import or export. Write require('name') and module.exports."
    : message;
}

function adviceOn(name: string): string {
  return /^set(Timeout|Interval|Immediate)$/.test(name)
    ? ' A script has no timers: count ticks with Game.time.'
    : suggestion(name, GLOBALS);
}

function suggestion(name: string, known: readonly string[]): string {
  const meant = known.includes(name) ? undefined : known.find((each) => isSlipFor(name, each));
  return meant ? ` Did you mean ${meant}?` : '';
}

/** Case apart, the two differ by at most one letter, or by two that have changed places. */
function isSlipFor(written: string, known: string): boolean {
  let [first, second] = [written.toLowerCase(), known.toLowerCase()];
  if (first.length < SHORTEST_MISSPELT) return first === second;
  while (first && first[0] === second[0]) [first, second] = [first.slice(1), second.slice(1)];
  while (first && first.at(-1) === second.at(-1))
    [first, second] = [first.slice(0, -1), second.slice(0, -1)];
  return (
    Math.max(first.length, second.length) <= 1 ||
    (first.length === 2 && `${first[1]}${first[0]}` === second)
  );
}
