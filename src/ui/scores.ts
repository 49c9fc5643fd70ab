import type { Level } from '../run/level.ts';
import type { ScoreName } from '../run/scores/scores.ts';
import { describeNumber } from './format.ts';

export const SCORE_WORDS: Readonly<
  Record<ScoreName, { readonly title: string; readonly help: string }>
> = {
  ticks: { title: 'Ticks', help: 'Ticks taken' },
  damage: { title: 'Damage', help: 'Hits lost to the foe' },
  cost: { title: 'Cost', help: 'Energy spent on creeps and on building, plus the price of pieces' },
  cards: { title: 'Cards', help: 'Cards and conditions used' },
};

export function parWords({ par }: Level, name: ScoreName): string {
  const figure = par[name];
  return figure === undefined ? 'no par' : `par ${describeNumber(figure)}`;
}
