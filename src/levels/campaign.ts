import type { Level } from '../run/level.ts';
import digAndCarry from './campaign/dig-and-carry.json' with { type: 'json' };
import firstHarvest from './campaign/first-harvest.json' with { type: 'json' };
import fullLoad from './campaign/full-load.json' with { type: 'json' };
import madeToMeasure from './campaign/made-to-measure.json' with { type: 'json' };
import manyHands from './campaign/many-hands.json' with { type: 'json' };
import mudRoad from './campaign/mud-road.json' with { type: 'json' };
import windfall from './campaign/windfall.json' with { type: 'json' };
import wrongTurn from './campaign/wrong-turn.json' with { type: 'json' };
import { parseLevel } from './level-format.ts';

const FILES = [
  {
    title: 'Gather',
    levels: [firstHarvest, windfall, mudRoad, manyHands, madeToMeasure, wrongTurn],
  },
  { title: 'Haul', levels: [digAndCarry, fullLoad] },
];

export const CHAPTERS: readonly { readonly title: string; readonly ids: readonly string[] }[] =
  FILES.map(({ title, levels }) => ({ title, ids: levels.map((level) => level.id) }));

/** In playing order. */
export const CAMPAIGN_IDS: readonly string[] = CHAPTERS.flatMap((chapter) => chapter.ids);

/** The campaign's levels pass the same checks as anyone's. */
export function campaignLevel(id: string): Level | undefined {
  const file = FILES.flatMap((chapter) => chapter.levels).find((level) => level.id === id);
  return file && parseLevel(file);
}
