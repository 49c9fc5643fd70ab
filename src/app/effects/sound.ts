import { cuesFor } from '../../audio/cues.ts';
import { createSpeaker } from '../../audio/speaker.ts';
import { hasSound } from '../../game/settings.ts';
import type { Effect } from './effect.ts';

export function soundEffect(isSite: boolean, life: AbortSignal): Effect {
  const play = createSpeaker(life);
  return (state, before) => {
    if (hasSound(state, isSite)) for (const cue of cuesFor(state, before)) play(cue);
  };
}
