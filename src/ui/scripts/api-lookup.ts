import { syntaxTree } from '@codemirror/language';
import type { EditorState } from '@codemirror/state';
import { API_NAMES, type ApiName } from '../../scripts/api-names.ts';

const PROSE = ['String', 'TemplateString', 'LineComment', 'BlockComment'];

/** Holders that scripts write by their own name, so that nothing else can be meant. */
const SINGLETONS = ['Game', 'PathFinder', 'hive'];

/** What is plainly no game object: a number, a class, lodash, or the script's own data. */
const FOREIGN = /^(\d.*|[A-Z][a-z]+|JSON|_|memory|console|module|exports|global)$/;

const NICKNAMES = new Map([
  ['pos', 'RoomPosition'],
  ['visual', 'RoomVisual'],
  ['site', 'ConstructionSite'],
  ['pile', 'Resource'],
]);

export interface Lookup {
  /** The word follows no dot. */
  readonly isGlobal: boolean;
  readonly likely: readonly ApiName[];
  readonly others: readonly ApiName[];
}

/** The names of the API that a word from this place on could be. Null in a string or a comment. */
export function lookUp(state: EditorState, from: number, to: number): Lookup | null {
  if (PROSE.includes(syntaxTree(state).resolveInner(to, -1).name)) return null;
  const before = state.sliceDoc(Math.max(0, from - 80), from);
  const [, dot, owner] = /(\.)?([\w$]*)(?:\[[^\]]*\]|\([^)]*\))?\.$/.exec(before) ?? [];
  if (owner === undefined) return { isGlobal: true, likely: heldBy(null), others: [] };
  if (SINGLETONS.includes(owner)) return { isGlobal: false, likely: heldBy(owner), others: [] };
  // After a dot, a capital starts a name of the player's, as in `Game.spawns.Spawn1`.
  const isNamed = dot !== undefined && /^[A-Z]/.test(owner);
  if ((FOREIGN.test(owner) && !isNamed) || /\bGame\.\w+\.$/.test(before)) return null;
  const members = API_NAMES.filter((each) => each.holder && !SINGLETONS.includes(each.holder));
  const likely = members.filter((each) => isLikely(each, owner));
  const names = new Set(likely.map(({ name }) => name));
  return {
    isGlobal: false,
    likely,
    others: members.filter(({ name }) => !names.has(name) && names.add(name)),
  };
}

function heldBy(owner: string | null): ApiName[] {
  return API_NAMES.filter(({ holder }) => holder === owner);
}

/** JavaScript has no types to go by, so the word before the dot says which members come first. */
function isLikely({ holder }: ApiName, word: string): boolean {
  const guess = NICKNAMES.get(word) ?? word.replace(/^.*(?=[A-Z])|s$|\d+$/g, '');
  return holder?.toLowerCase().replace(/^structure(?=.)/, '') === guess.toLowerCase();
}
