import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { version } from '../../package.json' with { type: 'json' };
import { hiveloop } from '../../src/cli/hiveloop.ts';
import { CAMPAIGN_IDS } from '../../src/levels/campaign.ts';
import { level, plan } from '../fixtures/samples.ts';
import { PLAYGROUND } from '../game/playground.ts';
import { HARVESTER } from '../game/scripts.ts';
import { LEVEL, PLAN, runJson, useScratch } from './scratch.ts';

const { file, folder } = useScratch();

it('lists the levels', async () => {
  const { status, out } = await hiveloop(['levels', '--json']);
  expect([status, JSON.parse(out).map(({ id }) => id)]).toEqual([0, CAMPAIGN_IDS]);
  const text = expect.any(String);
  expect(JSON.parse(out)[0]).toEqual({
    id: 'first-harvest',
    name: text,
    chapter: text,
    goal: text,
    par: expect.objectContaining({ ticks: expect.any(Number) }),
  });
  expect((await hiveloop(['levels'])).out).toMatch(/^first-harvest +First Harvest +Deliver/);
});

it('prints the promised fields, and exits with 0 only for a win', async () => {
  const won = await runJson('first-harvest', '--plan', 'test/solutions/first-harvest.json');
  expect(Object.keys(won.result)).toEqual([
    'outcome',
    'tick',
    'hash',
    'scores',
    'trials',
    'controller',
    'errors',
  ]);
  expect(won).toMatchObject({
    status: 0,
    result: { outcome: 'won', controller: { level: 1, progress: 0 }, errors: [] },
  });
  expect(await runJson('first-harvest')).toMatchObject({ status: 1, result: { outcome: 'lost' } });
  expect(await runJson(LEVEL, `--plan=${PLAN}`, '--ticks', '0')).toMatchObject({
    status: 1,
    result: { outcome: 'unfinished', tick: 0, controller: { level: 1, progress: 10 } },
  });
});

it('says the outcome on its first line, then the trials and the scores', async () => {
  const { out } = await hiveloop(['run', LEVEL, '--plan', PLAN]);
  expect(out.split('\n')).toEqual([
    'Small Pond: won',
    ...[1, 2, 3].map((trial) =>
      expect.stringMatching(`^Trial ${trial}  won at tick \\d+ +[0-9a-f]{16}$`),
    ),
    expect.stringMatching(/^Ticks \d+ \(par 200\), cost \d+ \(par 400\), cards 5 \(par 2\)$/),
  ]);
});

it('reads files as people save them', async () => {
  const windows = (data) => `\uFEFF${JSON.stringify(data, null, 2).replaceAll('\n', '\r\n')}\r\n`;
  const wide = file('wide', Buffer.from(windows(plan), 'utf16le'));
  expect(await runJson(file('marked.json', windows(level)), '--plan', wide)).toEqual(
    await runJson(LEVEL, '--plan', PLAN),
  );
});

it("keeps a name's control characters out of the terminal", async () => {
  const named = file('named.json', JSON.stringify({ ...level, name: 'A\u001b[2J\nB' }));
  expect((await hiveloop(['run', named, '--ticks', '1'])).out).toMatch(/^A \[2J B: unfinished\n/);
});

it.each([['--help'], ['run', '-h'], ['help']])('has help at %s', async (...args) => {
  const { status, out } = await hiveloop(args);
  expect([status, ...out.match(/^hiveloop .*/gm)]).toEqual([
    0,
    'hiveloop levels [--json]',
    'hiveloop run LEVEL [--plan FILE] [--script DIR] [--ticks N] [--json]',
    'hiveloop solve LEVEL [--plan FILE] [--tries N] [--seed N] [--json]',
    'hiveloop import FILE',
  ]);
  expect(out).not.toContain('\n\n\n');
});

it('prints its version', async () => {
  expect(await hiveloop(['--version'])).toEqual({ status: 0, out: version });
});

it.each([
  [[], 'A command is missing'],
  [['play'], 'There is no command "play"'],
  [['run'], 'LEVEL is missing'],
  [['run', 'nowhere'], 'There is no level or file called "nowhere"'],
  [['run', LEVEL, PLAN], 'one argument too many'],
  [['run', LEVEL, '--fast'], 'There is no option "--fast"'],
  [['run', LEVEL, '--plan'], '--plan needs a value'],
  [['run', LEVEL, '--plan', '--json'], '--plan needs a value'],
  [['run', LEVEL, '--json=no'], '--json takes no value'],
  [['run', LEVEL, '--plan', PLAN, '--plan', PLAN], '--plan is given twice'],
  [['run', LEVEL, '--ticks', '-5'], '--ticks is "-5"'],
  [['run', LEVEL, '--ticks', '1.5'], '--ticks is "1.5"'],
  [['run', LEVEL, '--plan', 'gone\n.json'], 'there is no such file'],
  [['run', LEVEL, '--plan', folder], 'it is a folder'],
  [['run', LEVEL, '--plan', file('empty.json', '')], 'empty.json: The plan is empty'],
  [['run', LEVEL, '--plan', file('huge.json', ' '.repeat(2_000_001))], 'larger than the limit'],
  [['run', LEVEL, '--plan', file('next.json', '{"version": 2}')], 'needs a newer Hiveloop'],
  [['run', PLAN], 'This is a plan, not a level.'],
  [['run', LEVEL, '--plan', LEVEL], 'This is a level, not a plan.'],
  [['run', LEVEL, '--plan', 'test/fixtures/backup-v1.json'], 'is a backup of all saved work'],
  [['run', file('bare.json', '{"version": 1}')], 'The level is not valid: id is missing'],
  [['run', file('later.json', '{"version": 2}')], 'needs a newer Hiveloop'],
  [['run', LEVEL, '--plan', 'play=1.90.abc.de'], 'The link is cut off'],
  [['run', 'play=2.anything'], 'needs a newer Hiveloop'],
  [['run', 'first-harvest', '--plan', PLAN, '--json'], 'The plan goes beyond its level'],
])('refuses bad input %# with status 2 and one line', async (args, cause) => {
  const answer = await hiveloop(args);
  expect(answer).toEqual({ status: 2, error: expect.stringContaining(cause) });
  expect(answer.error).not.toContain('\n');
});

it('runs a folder of modules, and lists each thing that they throw once', async () => {
  mkdirSync(join(folder, 'bot'));
  file('bot/work.js', HARVESTER);
  file(
    'bot/main.js',
    "const work = require('./work');\nexports.loop = () => {\n  work.loop();\n  if (Game.time >= 7) throw new Error('late');\n};",
  );
  const { status, result } = await runJson(
    file('playground.json', JSON.stringify(PLAYGROUND)),
    '--script',
    join(folder, 'bot'),
  );
  expect([status, result.errors]).toEqual([0, ['Tick 7: main:4: Error: late']]);
  expect(await hiveloop(['run', 'sandbox', '--script', join(folder, 'absent')])).toMatchObject({
    status: 2,
    error: expect.stringContaining('absent: The script cannot be read: there is no such file.'),
  });
});
