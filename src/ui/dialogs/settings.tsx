import type { JSX } from 'preact';
import { type Settings as SettingsData, THEMES } from '../../game/saves/saved.ts';
import { settingsOf } from '../../game/settings.ts';
import { msg } from '../../words/message.ts';
import { GuideButton } from '../guide/guide-button.tsx';
import { useSay } from '../say.ts';
import type { View } from '../view.ts';
import { Dialog } from './dialog.tsx';
import { EraseButton, SavingHint } from './your-work.tsx';

const FRAME_CAPS = [15, 30, 60, 120];

const KEYS: readonly (readonly [string, string])[] = [
  ['Space', 'Start or pause'],
  [', and .', 'One tick back or on'],
  ['Ctrl Z, Ctrl Y', 'Undo, redo'],
  ['Enter', 'Pick up, drop, or select on the map'],
  ['Arrows', 'Move what you hold; with Shift, paint'],
  ['Delete', 'Remove'],
  ['Escape', 'Put back, or close'],
  ['+ and −', 'Zoom'],
  ['?', 'Open the guide, at what you hold or have the focus on'],
];

export function Settings({ state, send }: View): JSX.Element {
  const say = useSay();
  const { forecast, frameCap, theme } = settingsOf(state);
  const change = (settings: Partial<SettingsData>): void =>
    send({ type: 'changeSettings', settings });
  const caps = [...new Set([...FRAME_CAPS, frameCap ?? 60])].toSorted((a, b) => a - b);
  return (
    <Dialog title="Settings" send={send}>
      <label class="setting">
        <span>
          Forecast <small>While you drag, say how the trials would go.</small>
        </span>
        <input
          type="checkbox"
          checked={forecast}
          onChange={(event) => change({ forecast: event.currentTarget.checked })}
        />
      </label>
      <label class="setting">
        <span>
          Frame cap <small>Fewer frames save battery. The game keeps its speed.</small>
        </span>
        <select
          value={frameCap ?? 0}
          onChange={(event) => change({ frameCap: Number(event.currentTarget.value) || null })}
        >
          <option value={0}>None</option>
          {caps.map((cap) => (
            <option key={cap} value={cap}>
              {cap} a second
            </option>
          ))}
        </select>
      </label>
      <label class="setting">
        <span>Theme</span>
        <select
          value={theme}
          onChange={(event) =>
            change({ theme: THEMES[event.currentTarget.selectedIndex] ?? theme })
          }
        >
          <option value="dark">Dark</option>
          <option value="light">Light</option>
        </select>
      </label>
      {!state.readOnly && (
        <>
          <h3 class="heading">{say(msg('Your work'))}</h3>
          <SavingHint state={state} />
          <div class="row">
            <EraseButton send={send} />
          </div>
        </>
      )}
      <h3 class="heading">{say(msg('Help'))}</h3>
      <div class="row">
        <GuideButton send={send} />
      </div>
      <h3 class="heading">Keys</h3>
      <dl class="keys">
        {KEYS.map(([keys, meaning]) => (
          <div key={keys}>
            <dt>{keys}</dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </Dialog>
  );
}
