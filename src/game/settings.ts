import { patch } from './patch.ts';
import type { Settings } from './saves/saved.ts';
import type { GameState } from './state.ts';

export function settingsOf({ saved, hostSettings }: GameState): Settings {
  return { ...saved.settings, ...hostSettings };
}

export function changeSettings(state: GameState, changes: Partial<Settings>): GameState {
  const stillAsked = Object.entries(state.hostSettings).filter(([name]) => !(name in changes));
  return patch(state, {
    hostSettings: Object.fromEntries(stillAsked),
    saved: patch(state.saved, { settings: patch(state.saved.settings, changes) }),
  });
}

/** Until someone chooses, the site has sound and an embed has none. */
export function hasSound(state: GameState, isSite: boolean): boolean {
  return settingsOf(state).sound ?? isSite;
}
