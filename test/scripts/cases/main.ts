// npm run -s cases -- DIR
import { resolve } from 'node:path';
import { readCases } from '../../world/cases/load.ts';
import { playCase } from './play.ts';

function casesIn(folder) {
  try {
    const cases = readCases(folder);
    if (cases.length > 0) return cases;
    console.error(`There are no cases in ${folder}.`);
  } catch (error) {
    console.error(`Cannot read the cases in ${folder}: ${error.message}`);
  }
  process.exitCode = 1;
  return [];
}

const [given] = process.argv.slice(2);
// npm runs a script in the package's folder, and says in INIT_CWD where it was called from.
const cases = casesIn(given ? resolve(process.env.INIT_CWD ?? '.', given) : 'test/rules-cases');
let failed = 0;
for (const recorded of cases) {
  const faults = await playCase(recorded).catch((error) => [String(error)]);
  if (faults.length === 0) continue;
  failed++;
  process.exitCode = 1;
  console.log([`FAIL ${recorded?.name}`, ...faults].join('\n  '));
}
console.log(`${cases.length - failed} passed, ${failed} failed`);
