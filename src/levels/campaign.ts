import type { Level } from '../run/level.ts';
import firstHarvest from './campaign/first-harvest.json' with { type: 'json' };
import { parseLevel } from './level-format.ts';

const FILES = [{ title: 'Gather', levels: [firstHarvest] }];

export const CHAPTERS: readonly { readonly title: string; readonly ids: readonly string[] }[] =
  FILES.map(({ title, levels }) => ({ title, ids: levels.map((level) => level.id) }));

/** In playing order. */
export const CAMPAIGN_IDS: readonly string[] = CHAPTERS.flatMap((chapter) => chapter.ids);

/** The campaign's levels pass the same checks as anyone's. */
export function campaignLevel(id: string): Level | undefined {
  const file = FILES.flatMap((chapter) => chapter.levels).find((level) => level.id === id);
  return file && parseLevel(file);
}
