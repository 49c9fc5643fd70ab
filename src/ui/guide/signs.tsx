import type { JSX } from 'preact';
import { type Message, msg } from '../../words/message.ts';
import { Icon } from '../controls/icon.tsx';
import type { IconName } from '../controls/icons.ts';
import { useSay } from '../say.ts';

const SIGNS: readonly (readonly [IconName, Message])[] = [
  ['levels', msg('Levels')],
  ['hint', msg('Hints')],
  ['plans', msg('Saved plans')],
  ['share', msg('Share')],
  ['settings', msg('Settings')],
  ['expand', msg('Full screen')],
  ['attack', msg('Foes and raids')],
  ['sound', msg('Sound on or off')],
  ['heat', msg('Traffic heat map')],
  ['restart', msg('Back to the first tick')],
  ['step', msg('One tick on')],
  ['undo', msg('Undo')],
  ['redo', msg('Redo')],
  ['down', msg('Fold the panel away')],
  ['download', msg('Download')],
  ['bin', msg('Remove')],
  ['eraser', msg('Wipes your pieces off the map')],
  ['pin', msg('Drag it onto the map to aim a card')],
  ['grip', msg('Move or remove a design')],
  ['plus', msg('By a design’s name: how many to keep alive')],
  ['ticks', msg('Ticks taken')],
  ['cost', msg('Cost, in energy')],
  ['cards', msg('Cards and conditions used')],
  ['damage', msg('Hits lost to the foe')],
  ['load', msg('What a body can carry')],
  ['speed', msg('Ticks for each tile walked')],
  ['swamp', msg('The same in a swamp')],
];

/** What the buttons and figures that show only a picture stand for. */
export function Signs(): JSX.Element {
  const say = useSay();
  return (
    <details class="guide-signs">
      <summary>{say(msg('Buttons and signs'))}</summary>
      <ul>
        {SIGNS.map(([icon, meaning]) => (
          <li key={icon}>
            <Icon name={icon} />
            {say(meaning)}
          </li>
        ))}
        <li>
          <b aria-hidden="true">2</b>
          {say(msg('At the end of a card: the creeps on it now'))}
        </li>
      </ul>
    </details>
  );
}
