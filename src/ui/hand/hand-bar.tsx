import type { JSX } from 'preact';
import type { Drag } from '../../game/drag/drag.ts';
import { type Held, isBrush, labelOf } from '../../game/drag/held.ts';
import { forecastPlan } from '../../game/playback/forecast.ts';
import { msg } from '../../words/message.ts';
import { Button } from '../controls/button.tsx';
import { Icon } from '../controls/icon.tsx';
import { useSay } from '../say.ts';
import type { View } from '../view.ts';
import { captionsFor } from './caption.ts';
import { Captions, HeldForecast } from './ghost.tsx';

const WITHOUT_PAGE: readonly Held['type'][] = ['design', 'eraser', 'tool'];

function helpFor({ held, hand }: Drag): string {
  if (hand === 'keys')
    return isBrush(held) ? 'Arrows move, Shift paints, Enter lays.' : 'Arrows move, Enter drops.';
  return isBrush(held) ? 'Drag across the map to paint.' : 'Now pick its place.';
}

/** Shows what is held when no pointer is holding it, with the ways out. */
export function HandBar({ state, send, drag }: View & { readonly drag: Drag }): JSX.Element {
  const say = useSay();
  const captions = drag.point ? [] : captionsFor(state, drag, say);
  const hasForecast = !drag.point && forecastPlan(state) !== null;
  return (
    <div class="banner hand-bar">
      <Icon name="hand" />
      <p>
        <b>{say(labelOf(drag.held))}</b>{' '}
        {captions.length > 0 || hasForecast ? <Captions captions={captions} /> : helpFor(drag)}
        {hasForecast && <HeldForecast state={state} send={send} />}
      </p>
      {!WITHOUT_PAGE.includes(drag.held.type) && (
        <Button
          icon="info"
          label={say(msg('About {thing}', { thing: labelOf(drag.held) }))}
          onPress={() => send({ type: 'openGuide', page: drag.source })}
        >
          {say(msg('About'))}
        </Button>
      )}
      {drag.held.from !== null && (
        <span data-drop="bin">
          <Button icon="bin" onPress={() => send({ type: 'discard' })}>
            Remove
          </Button>
        </span>
      )}
      <Button onPress={() => send({ type: 'cancelDrag' })}>
        {isBrush(drag.held) ? 'Done' : 'Put back'}
      </Button>
    </div>
  );
}
