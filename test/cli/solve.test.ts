import { expect, it } from 'vitest';
import { hiveloop } from '../../src/cli/hiveloop.ts';
import { progressLine } from '../../src/cli/progress.ts';
import { THIS_THREAD } from '../../src/cli/threads.ts';
import { campaignLevel } from '../../src/levels/campaign.ts';
import { runJson, useScratch } from './scratch.ts';

const { file } = useScratch();

it('prints a front whose plans the command grades the same', async () => {
  const { status, out } = await hiveloop(['solve', 'windfall', '--tries', '30', '--json']);
  const answer = JSON.parse(out);
  expect([status, Object.keys(answer), answer.tries]).toEqual([0, ['tries', 'front'], 30]);
  expect(Object.keys(answer.front[0])).toEqual(['plan', 'scores']);
  const [{ plan, scores }] = answer.front;
  const { result } = await runJson('windfall', '--plan', file('found.json', JSON.stringify(plan)));
  expect(result).toMatchObject({ outcome: 'won', scores });
});

it('starts from the plan that it is given, and reports each try', async () => {
  const shown = [];
  const terminal = { threads: THIS_THREAD, showProgress: (text) => shown.push(text) };
  const args = ['solve', 'bait', '--plan', 'test/solutions/bait.json', '--tries', '1'];
  const { status, out } = await hiveloop(args, terminal);
  expect([status, out.split('\n')[0]]).toEqual([0, 'Bait: solved']);
  expect(shown).toEqual([
    expect.stringMatching(/^Try 1 of 1\. Best: ticks \d+, cost \d+, cards 2\.$/),
  ]);
});

it('exits with 1 when no plan passes', async () => {
  const level = file('short.json', JSON.stringify({ ...campaignLevel('windfall'), tickLimit: 5 }));
  const { status, out } = await hiveloop(['solve', level, '--tries', '10', '--json']);
  expect([status, JSON.parse(out)]).toEqual([1, { tries: 10, front: [] }]);
});

it.each([
  [['windfall', '--tries', '0'], '--tries is "0", but must be a whole number from 1'],
  [['windfall', '--seed', '1.5'], '--seed is "1.5", but must be a whole number from 0'],
  [['nowhere'], 'There is no level or file'],
  [['sandbox'], 'A sandbox has no goal'],
  [['windfall', '--plan', 'test/solutions/bait.json'], 'The plan goes beyond its level'],
  [['windfall', '--plan', 'test/solutions/first-script.json'], 'The plan is a script'],
])('exits with 2 for %j', async (args, cause) => {
  expect(await hiveloop(['solve', ...args])).toEqual({
    status: 2,
    error: expect.stringContaining(cause),
  });
});

it.each([
  [true, ['Try 1', '']],
  [false, []],
])('writes progress only to a terminal (%s), and clears it', (isTTY, expected) => {
  const written = [];
  const stream = { isTTY, write: (text) => written.push(text), cursorTo() {}, clearLine() {} };
  const show = progressLine(stream);
  show('Try 1');
  show('');
  expect(written).toEqual(expected);
});
