import type { GameEvent } from '../../game/events.ts';
import type { Settings } from '../../game/saves/saved.ts';
import { plansForLevel } from '../../game/saves/saved-plans.ts';
import type { GameState } from '../../game/state.ts';
import type { Preferences } from './options.ts';

/** The events that set up a new game. */
export function openingEvents({ speed, theme, frameCap, sound }: Preferences): GameEvent[] {
  const settings = hostSettings({ theme, frameCap, sound });
  return speed ? [{ type: 'hostSpeed', speed }, settings] : [settings];
}

/** Only what has changed is sent, so that the visitor's own choice of the rest stands. */
export function changeEvents(state: GameState, now: Preferences, was: Preferences): GameEvent[] {
  const { speed, theme, frameCap, sound, readonly, autoplay } = now;
  const events: GameEvent[] = [];
  if (speed !== was.speed) events.push({ type: 'hostSpeed', speed: speed ?? 1 });
  if (theme !== was.theme || frameCap !== was.frameCap || sound !== was.sound) {
    events.push(
      hostSettings({
        theme: theme === was.theme ? state.hostSettings.theme : theme,
        frameCap: frameCap === was.frameCap ? state.hostSettings.frameCap : frameCap,
        sound: sound === was.sound ? state.hostSettings.sound : sound,
      }),
    );
  }
  if (readonly !== was.readonly) events.push({ type: 'setReadOnly', readOnly: readonly });
  // A read-only game opens without the visitor's own work, which now comes first again.
  const own = was.readonly && !readonly && state.planId === null && plansForLevel(state).at(-1);
  if (own) events.push({ type: 'openPlan', id: own.id });
  if (autoplay !== was.autoplay) events.push({ type: autoplay ? 'play' : 'pause' });
  return events;
}

function hostSettings({ theme, frameCap, sound }: Partial<Settings>): GameEvent {
  return {
    type: 'hostSettings',
    settings: {
      ...(theme && { theme }),
      ...(frameCap && { frameCap }),
      ...(sound !== undefined && { sound }),
    },
  };
}
