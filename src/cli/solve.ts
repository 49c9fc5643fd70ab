import { checkPlan } from '../engine/check-plan.ts';
import { BadInput } from '../levels/format/bad-input.ts';
import type { Level } from '../run/level.ts';
import { scoreNames } from '../run/scores/scores.ts';
import { type SearchResult, searchPlans } from '../search/search.ts';
import { withTryPool } from '../workers/search/try-pool.ts';
import { type Answer, type Command, wholeNumber } from './command.ts';
import { findLevel, findPlan } from './inputs.ts';
import { json, oneLine, table } from './text.ts';

const TRIES = 2000;

export const solveCommand: Command = {
  name: 'solve',
  operands: ['LEVEL'],
  options: {
    plan: {
      value: 'FILE',
      help: 'A plan file or a share link to start from, in place of the starter.',
    },
    tries: { value: 'N', help: `Try N plans. The default is ${TRIES}.` },
    seed: { value: 'N', help: 'Another seed gives another search. The default is 1.' },
    json: { help: 'Print the plans and their scores as JSON.' },
  },
  help: 'Searches for the plans of cards that pass a level, and that no other beats on every score.',

  async perform([name = ''], options, { threads, showProgress }): Promise<Answer> {
    const tries = wholeNumber(options, 'tries', { least: 1, most: 1_000_000_000 }) ?? TRIES;
    const seed = wholeNumber(options, 'seed', { most: 2 ** 32 - 1 }) ?? 1;
    const { level, plan: linked } = await findLevel(name);
    const given = options.get('plan');
    const plan = given === undefined ? linked : await findPlan(given);
    if (level.goal.type === 'sandbox') {
      throw new BadInput('A sandbox has no goal, so there is nothing to solve.');
    }
    if (plan?.script) throw new BadInput('The plan is a script, and the search only edits cards.');
    if (plan) checkPlan(level, plan);

    const starts = [plan ?? level.starter];
    const onProgress = (found: SearchResult): void =>
      showProgress(`Try ${found.tries} of ${tries}. ${summary(level, found)}`);
    const found = await withTryPool(level, threads, new AbortController().signal, (runTry) =>
      searchPlans(level, { seed, tries, starts, onProgress }, runTry),
    );
    return {
      status: found.front.length > 0 ? 0 : 1,
      out: options.has('json')
        ? json({ tries: found.tries, front: found.front })
        : describe(level, found),
    };
  },
};

function summary(level: Level, { front, share }: SearchResult): string {
  if (level.starter.script && level.offer.cards.length === 0) {
    return 'The level offers no cards, and the search writes no scripts.';
  }
  if (front.length === 0) return `The best plan did ${Math.floor(100 * share)}% of the goal.`;
  const bests = scoreNames(level).map(
    (name) => `${name} ${Math.min(...front.map(({ scores }) => scores[name]))}`,
  );
  return `Best: ${bests.join(', ')}.`;
}

function describe(level: Level, found: SearchResult): string {
  const { tries, front } = found;
  const outcome = front.length > 0 ? 'solved' : 'not solved';
  const head = [oneLine(`${level.name}: ${outcome}`), `Tries: ${tries}. ${summary(level, found)}`];
  if (front.length === 0) return head.join('\n');
  const names = scoreNames(level);
  const rows = front.map(({ plan, scores }) => [
    ...names.map((name) => String(scores[name])),
    plan.designs.map(({ name, count }) => (count > 0 ? `${count} × ${name}` : name)).join(', '),
  ]);
  return [...head, table([[...names, 'designs'], ...rows]), 'Add --json for the plans.'].join('\n');
}
