import type { TrialSummary } from '../../explain/trial-summary.ts';
import type { Drag } from '../../game/drag/drag.ts';
import { forecastPlan } from '../../game/drag/forecast.ts';
import { isBrush } from '../../game/drag/held.ts';
import { isHomeFor } from '../../game/drag/spot.ts';
import type { GameState } from '../../game/state.ts';
import type { Moment } from '../../run/moment.ts';
import type { Translator } from '../../words/translator.ts';
import { describeNumber } from '../format.ts';

export interface Caption {
  readonly text: string;
  readonly tone: 'plain' | 'refusal' | 'wins' | 'fails' | 'thinking';
}

/** What to say beside a held thing: why not, or what will happen and how the run would go. */
export function captionsFor(state: GameState, drag: Drag, say: Translator): readonly Caption[] {
  const { result, spot, held } = drag;
  if (result.type === 'refusal') return [{ text: say(result.says), tone: 'refusal' }];
  if (result.type === 'nothing' || !spot) return [];
  const captions: Caption[] = [];
  if (drag.stroke) captions.push({ text: say(result.says), tone: 'plain' });
  else if (!isHomeFor(held, spot)) captions.push({ text: 'Let go to remove', tone: 'plain' });
  else if (isBrush(held) && drag.hand === 'pointer') {
    captions.push({ text: 'Rest here to start a stroke', tone: 'plain' });
  }
  if (drag.forecast) captions.push(forecastCaption(drag.forecast, state.playback.run.head));
  else if (forecastPlan(state)) captions.push({ text: 'looking ahead…', tone: 'thinking' });
  return captions;
}

/** `now` is the furthest that the present plan's run has got. */
export function forecastCaption(
  { outcome, tick }: Pick<TrialSummary, 'outcome' | 'tick'>,
  now: Moment,
): Caption {
  if (outcome !== 'won') return { text: `not won by tick ${describeNumber(tick)}`, tone: 'fails' };
  const sooner = now.world.tick - tick;
  const change =
    sooner === 0
      ? 'no change'
      : `${describeNumber(Math.abs(sooner))} ${sooner > 0 ? 'sooner' : 'later'}`;
  const comparison = now.outcome === 'won' ? ` (${change})` : '';
  return { text: `wins at tick ${describeNumber(tick)}${comparison}`, tone: 'wins' };
}
