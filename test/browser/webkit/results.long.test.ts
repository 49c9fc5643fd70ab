import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, inject, onTestFinished } from 'vitest';
import { CAMPAIGN_IDS } from '../../../src/levels/campaign.ts';
import { scriptPlan } from '../../game/scripts.ts';
import { storedNames, storedPlan, trapNames } from '../../solutions/stored-plans.ts';
import { serve } from '../support/server.ts';
import { itInWebKit, openWebKit } from '../support/webkit.ts';

const FAULTY_SCRIPTS = {
  'a throw': 'module.exports.loop = () => Game.creeps.Nobody.say(Game.time);',
  'a syntax error': 'module.exports.loop = () => {',
  'an unknown module': "require('miner');",
  'an endless loop': 'module.exports.loop = () => { while (true); };',
  numbers:
    'module.exports.loop = () => { throw new Error([Math.random(), Math.sin(Game.time), 1.1 ** Game.time, Date.now()]); };',
};

/** Each level's starter, its winning plans and its traps; and scripts that go wrong. */
const CASES = [
  ...CAMPAIGN_IDS.flatMap((level) => {
    const traps = trapNames().filter((name) => name.startsWith(`traps/${level}.`));
    const stored = [...storedNames(level), ...traps];
    return [
      { name: `${level}, starter`, level },
      ...stored.map((name) => ({ name, level, plan: storedPlan(name) })),
    ];
  }),
  ...Object.entries(FAULTY_SCRIPTS).map(([name, main]) => ({
    name,
    level: 'first-script',
    plan: scriptPlan({ main }),
  })),
];

/** The same text runs in both. */
const RESULT_OF = `async (url, { level, plan }) => {
  const { campaignLevel, run } = await import(url);
  return JSON.stringify(await run(campaignLevel(level), plan));
}`;

const node = (...args) =>
  promisify(execFile)(process.execPath, args, {
    env: { ...process.env, NODE_ENV: 'production' },
    maxBuffer: 2 ** 26,
  });

itInWebKit(
  'gives the same whole results as Node, for every level',
  async () => {
    const folder = join(inject('built'), 'package');
    await node('node_modules/vite/bin/vite.js', 'build', '--mode', 'package', '--outDir', folder);
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    writeFileSync(
      join(folder, 'results.js'),
      `for (const each of ${JSON.stringify(CASES)})
        console.log(await (${RESULT_OF})('${pathToFileURL(join(folder, 'engine.js'))}', each));`,
    );
    const { stdout } = await node(join(folder, 'results.js'));
    const inNode = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(inNode.map(({ outcome }) => outcome)).toEqual(expect.arrayContaining(['won', 'lost']));
    for (const { errors } of inNode.slice(-Object.keys(FAULTY_SCRIPTS).length))
      expect(errors).not.toEqual([]);

    const { url, close } = await serve(folder, { files: { 'index.html': '<!doctype html>' } });
    onTestFinished(close);
    const page = await openWebKit();
    await page.goto(url);
    for (const [index, each] of CASES.entries()) {
      const text = await page.evaluate(`(${RESULT_OF})(...arguments)`, `${url}engine.js`, each);
      expect.soft(JSON.parse(text), each.name).toEqual(inNode[index]);
    }
  },
  900_000,
);
