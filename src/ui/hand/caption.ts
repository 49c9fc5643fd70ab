import type { Drag } from '../../game/drag/drag.ts';
import { isBrush } from '../../game/drag/held.ts';
import { isHomeFor } from '../../game/drag/spot.ts';
import type { GameState } from '../../game/state.ts';
import { limitUses } from '../../run/limits.ts';
import { describeLimitUse } from '../../words/goals/limits.ts';
import type { Translator } from '../../words/translator.ts';

export interface Caption {
  readonly text: string;
  readonly tone: 'plain' | 'refusal' | 'fails';
}

/** What to say beside a held thing: why not, or what will happen, and a limit that it would break. */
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
  const { level, playback } = state;
  const { first } = playback.run;
  const over = limitUses(level, result.plan, first, first).find(({ used, limit }) => used > limit);
  if (over) captions.push({ text: say(describeLimitUse(over)), tone: 'fails' });
  return captions;
}
