import type { JSX } from 'preact';
import type { Design } from '../../orders/order.ts';
import { PART_LABELS } from '../../words/labels.ts';
import { msg } from '../../words/message.ts';
import type { Body } from '../../world/stats/body.ts';
import { classes } from '../format.ts';
import { PartBadge } from '../hand/faces.tsx';
import { openingIn } from '../hand/make-room.ts';
import { light, source } from '../hand/marks.ts';
import { useRoom } from '../hand/use-room.ts';
import { useSay } from '../say.ts';
import type { View } from '../view.ts';
import { Figures } from './figures.tsx';

interface BodyProps extends View {
  readonly design: Design;
  /** The body as it would be after the drop that is hovering. */
  readonly preview: Body;
}

export function BodyRow({ state, send, design, preview }: BodyProps): JSX.Element {
  const say = useSay();
  const { body } = design;
  const isFixed = state.level.offer.parts.length === 0 || state.readOnly;
  const opening = openingIn(state, 'body', body.length);
  const list = useRoom<HTMLUListElement>(opening);
  const incoming =
    opening?.from === body.length && state.drag?.held.type === 'part' ? state.drag.held.part : null;
  return (
    <div class="body">
      <ul
        ref={list}
        class={classes('parts', isFixed && 'fixed', light(state, 'body'))}
        data-drop="body"
        aria-label="Body"
      >
        {body.map((part, index) => (
          <li key={index} data-item>
            {isFixed ? (
              <button
                type="button"
                class="body-part"
                title={say(PART_LABELS[part])}
                aria-label={say(msg('About {thing}', { thing: PART_LABELS[part] }))}
                onClick={() => send({ type: 'openGuide', page: `part:${part}` })}
              >
                <PartBadge part={part} />
              </button>
            ) : (
              <span
                title={say(PART_LABELS[part])}
                {...source(
                  state,
                  `body:${index}`,
                  `${say(PART_LABELS[part])}, part ${index + 1}`,
                  'body-part',
                )}
              >
                <PartBadge part={part} />
              </span>
            )}
          </li>
        ))}
        {!isFixed && (
          <li key="slot" class="slot" aria-hidden="true">
            {incoming && <PartBadge part={incoming} />}
          </li>
        )}
        {body.length === 0 && !incoming && (
          <li key="ask" class="ask">
            Drag parts here
          </li>
        )}
      </ul>
      <Figures state={state} body={body} preview={preview} />
    </div>
  );
}
