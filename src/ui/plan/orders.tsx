import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { hasBrokenPin } from '../../game/editing/pins.ts';
import { behaviourOf } from '../../orders/blackboard/behaviours.ts';
import type { Behaviour } from '../../orders/blackboard/colony.ts';
import { CARDS } from '../../orders/cards.ts';
import type { Design, Order } from '../../orders/order.ts';
import { creepsOnCards } from '../../run/moment.ts';
import { CARD_WORDS, describeCard } from '../../words/cards/cards.ts';
import { describeTarget } from '../../words/cards/targets.ts';
import { PART_LABELS } from '../../words/labels.ts';
import { msg } from '../../words/message.ts';
import { Button } from '../controls/button.tsx';
import { Icon } from '../controls/icon.tsx';
import { classes } from '../format.ts';
import { CardBadge } from '../hand/faces.tsx';
import { openingIn } from '../hand/make-room.ts';
import { light, source, stateOf } from '../hand/marks.ts';
import { useRoom } from '../hand/use-room.ts';
import { onDemand } from '../on-demand.tsx';
import { useSay } from '../say.ts';
import type { View } from '../view.ts';
import { Conditions } from './conditions.tsx';
import type { CardNote } from './notes/card-notes.tsx';
import { RuleLine } from './rule-line.tsx';

const CardNotes = onDemand(async () => (await import('./notes/card-notes.tsx')).CardNotes, {
  isQuiet: true,
});

/** Up to this many cards, the small print is not offered before the first run. */
const PLAIN_CARDS = 2;

export function Orders({ state, send, design }: View & { readonly design: Design }): JSX.Element {
  const say = useSay();
  const { orders } = design;
  const opening = openingIn(state, 'orders', orders.length);
  const list = useRoom<HTMLOListElement>(opening);
  const held = state.drag?.held;
  const incoming = opening?.from === orders.length && held?.type === 'order' ? held.order : null;
  const behaviour = useMemo(() => behaviourOf(design), [design]);
  const [showsPrint, setShowsPrint] = useState(false);
  const [notes, setNotes] = useState<readonly CardNote[]>([]);
  const { moment, wanted, hasRun } = state.playback;
  const hasNotes = hasRun || showsPrint || state.selected !== null;
  const busy = wanted === null ? creepsOnCards(moment, design.name) : [];
  return (
    <>
      <ol
        ref={list}
        class={classes('orders', light(state, 'orders'))}
        data-drop="orders"
        aria-label="Orders"
      >
        {orders.map((order, index) => (
          <Card
            key={index}
            state={state}
            send={send}
            behaviour={behaviour}
            notes={hasNotes ? notes.filter(({ card }) => card === index) : []}
            order={order}
            index={index}
            busy={busy[index] ?? 0}
          />
        ))}
        {!state.readOnly && (
          <li key="slot" class={classes('slot', incoming && 'incoming')} aria-hidden="true">
            {incoming ? (
              <>
                <CardBadge action={incoming.action} />
                <b>{say(CARD_WORDS[incoming.action].title)}</b>
              </>
            ) : (
              'Drag a card here'
            )}
          </li>
        )}
      </ol>
      {hasNotes && (
        <CardNotes
          state={state}
          send={send}
          behaviour={behaviour}
          showsPrint={showsPrint}
          onNotes={setNotes}
        />
      )}
      {(hasRun || showsPrint || orders.length > PLAIN_CARDS) && (
        <Button
          icon="info"
          look="small small-print"
          pressed={showsPrint}
          onPress={() => setShowsPrint(!showsPrint)}
        >
          {say(msg('Small print'))}
        </Button>
      )}
    </>
  );
}

interface CardProps extends View {
  readonly behaviour: Behaviour;
  readonly notes: readonly CardNote[];
  readonly order: Order;
  readonly index: number;
  /** How many creeps are on this card now. */
  readonly busy: number;
}

function Card({ state, send, behaviour, notes, order, index, busy }: CardProps): JSX.Element {
  const say = useSay();
  const { design } = behaviour;
  const { needs, pins } = CARDS[order.action];
  const title = say(CARD_WORDS[order.action].title);
  const name = `card:${index}`;
  const target = say(describeTarget(order));
  const isAimed = order.kind !== undefined || order.choose !== undefined || order.pin !== undefined;
  const missing = design.building ? undefined : needs.find((part) => !design.body.includes(part));
  const isBroken = hasBrokenPin(state, order);
  return (
    <li
      class={classes(
        'card',
        stateOf(state, name),
        light(state, { type: 'card', index }),
        busy > 0 && 'busy',
      )}
      data-item
      data-drop={name}
    >
      <span
        {...source(state, name, `Card ${index + 1}: ${title} ${target}`, 'card-hold')}
        title={say(describeCard(order.action))}
      >
        <span class="card-handle">
          <span class="card-number">{index + 1}</span>
          <CardBadge action={order.action} />
        </span>
      </span>
      <span class="card-words">
        <b>{title}</b>
        {isAimed ? (
          <span {...source(state, `aim:${index}`, `Target: ${target}`, 'aim')}>{target}</span>
        ) : (
          <span class="obvious">{target}</span>
        )}
        <Conditions state={state} send={send} conditions={order.when ?? []} card={index} />
        {!missing && <RuleLine behaviour={behaviour} index={index} />}
        {(missing || isBroken) && (
          <span class="card-fault">
            <Icon name="warning" />
            {missing ? `Needs a ${say(PART_LABELS[missing])} part` : 'Its pin points at nothing'}
          </span>
        )}
        {notes.map(({ look, words }) => (
          <span key={look} class={`card-note note-${look}`}>
            {say(words)}
          </span>
        ))}
      </span>
      {busy > 0 && (
        <span class="card-busy" title="Creeps on this card now">
          {busy}
          <span class="unseen"> on this card now</span>
        </span>
      )}
      {state.level.offer.pins && pins.length > 0 && !state.readOnly && (
        <span
          title="Drag this pin onto the map"
          {...source(
            state,
            `pin:${index}`,
            `Pin of card ${index + 1}`,
            classes('card-pin', order.pin && 'set'),
          )}
        >
          <Icon name="pin" />
        </span>
      )}
    </li>
  );
}
