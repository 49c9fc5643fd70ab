import { parseLevel } from '../../../src/levels/format/level-format.ts';
import { parsePlan } from '../../../src/levels/format/plan-format.ts';
import { readLink, writeLink } from '../../../src/storage/links.ts';

/** The address of a level of the test's own, with its starter plan or another. */
export function addressOf(levelData, plan = levelData.starter) {
  return `#${writeLink({ level: parseLevel(levelData), plan: parsePlan(plan) })}`;
}

export async function linkOf(page) {
  await page.getByRole('button', { name: 'Share' }).click();
  const link = await page.getByRole('textbox', { name: 'Link', exact: true }).inputValue();
  await page.getByRole('button', { name: 'Close' }).click();
  await page.getByRole('dialog', { name: 'Share' }).waitFor({ state: 'detached' });
  return link;
}

/** The plan on show, as a player would get it out of the game. */
export async function planOf(page) {
  return readLink(await linkOf(page)).plan;
}

export async function piecesOf(page) {
  return (await planOf(page)).pieces.map(({ x, y }) => `${x},${y}`).join(' ');
}
