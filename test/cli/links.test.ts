import { expect, it } from 'vitest';
import { campaignLevel } from '../../src/engine/engine.ts';
import { writeLink } from '../../src/storage/links.ts';
import { level, plan } from '../fixtures/samples.ts';
import { LEVEL, PLAN, runJson, useScratch } from './scratch.ts';

const { file } = useScratch();

const link = `https://example.org/hiveloop/#${writeLink({ level, plan })}`;

it('runs the level and the plan of a link, given as it is or in a file', async () => {
  const fromFiles = await runJson(LEVEL, '--plan', PLAN);
  expect(fromFiles.status).toBe(0);
  expect(await runJson(link)).toEqual(fromFiles);
  expect(await runJson(file('link.txt', `Here is mine:\r\n${link}\r\n`))).toEqual(fromFiles);
  const { starter } = campaignLevel('windfall');
  expect(await runJson(writeLink({ level: 'windfall', plan: starter }), '--ticks', '9')).toEqual(
    await runJson('windfall', '--ticks', '9'),
  );
});

it('takes only the plan from a link that is handed in', async () => {
  const harder = file('harder.json', JSON.stringify({ ...level, tickLimit: 20 }));
  for (const given of [link, file('handed-in.txt', link)]) {
    expect(await runJson(harder, '--plan', given)).toMatchObject({
      status: 1,
      result: { outcome: 'lost', tick: 20, scores: { cards: 5 } },
    });
  }
});

it('reads a plan that only mentions a link as a plan', async () => {
  const other = writeLink({ level, plan: level.starter });
  const noted = file('noted.json', `// From #${other}\n${JSON.stringify(plan)}`);
  expect((await runJson(LEVEL, '--plan', noted)).status).toBe(0);
});
