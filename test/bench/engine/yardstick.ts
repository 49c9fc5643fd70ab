import { OPEN_ROOMS, reasonedPlan } from '../../search/open-rooms.ts';
import { best, search } from '../../search/running.ts';
import { passingScores } from '../../solutions/stored-plans.ts';
import { rounded } from '../figures.ts';
import { onWorkers, reportOrServe } from './searching.ts';

await reportOrServe(async () => {
  const figures = {};
  const lines = [];
  for (const [name, make] of Object.entries(OPEN_ROOMS)) {
    const level = make();
    const reasoned = passingScores(level, reasonedPlan(name)).ticks;
    const { result, seconds } = await onWorkers(level, 2, (runTry) =>
      search(level, { tries: 2000 }, runTry),
    );
    const found = best(result, 'ticks');
    figures[`${name}TicksOfReasoned`] = found / reasoned;
    lines.push({
      work: `2,000 tries against a reasoned plan: ${name}`,
      figure: `${rounded(found)} against ${rounded(reasoned)} ticks, in ${rounded(seconds)} s`,
      reach: 'within 15%',
      isMet: found <= 1.15 * reasoned,
    });
  }
  return { figures, lines };
});
