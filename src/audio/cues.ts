import type { GameState } from '../game/state.ts';
import type { Happening } from '../world/state/happenings.ts';

export type Cue =
  | 'lift'
  | 'drop'
  | 'refusal'
  | 'work'
  | 'delivery'
  | 'birth'
  | 'built'
  | 'blow'
  | 'death'
  | 'win'
  | 'record'
  | 'loss';

const OF_HAPPENINGS: Readonly<Partial<Record<Happening['type'], Cue>>> = {
  harvest: 'work',
  build: 'work',
  repair: 'work',
  upgrade: 'work',
  transfer: 'delivery',
  born: 'birth',
  built: 'built',
  controllerLevel: 'built',
  hit: 'blow',
  died: 'death',
  destroyed: 'death',
};

/** What a change of state sounds like. Scrubbing the timeline is silent. */
export function cuesFor(state: GameState, before: GameState): ReadonlySet<Cue> {
  const cues = new Set<Cue>();
  const isNewRefusal = state.notices.some(
    (each) => each.tone === 'refusal' && !before.notices.includes(each),
  );
  if (isNewRefusal) cues.add('refusal');
  else if (state.release !== before.release && state.release?.result.type === 'change')
    cues.add('drop');
  else if (state.drag && !before.drag) cues.add('lift');
  if (state.trials?.setsRecord && !before.trials?.setsRecord) cues.add('record');

  const { moment, previous } = state.playback;
  if (moment === before.playback.moment || previous === moment.world) return cues;
  if (moment.outcome !== 'unfinished') return cues.add(moment.outcome === 'won' ? 'win' : 'loss');
  for (const { type } of moment.world.happenings) {
    const cue = OF_HAPPENINGS[type];
    if (cue) cues.add(cue);
  }
  return cues;
}
