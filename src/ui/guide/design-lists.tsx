import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Send } from '../../game/events.ts';
import { pageOf } from '../../game/guide/topics.ts';
import type { Order } from '../../orders/order.ts';
import { CARD_WORDS } from '../../words/cards/cards.ts';
import { describeCondition } from '../../words/cards/conditions.ts';
import { describeTarget } from '../../words/cards/targets.ts';
import { PART_LABELS } from '../../words/labels.ts';
import { msg } from '../../words/message.ts';
import type { Body, Part } from '../../world/stats/body.ts';
import { classes } from '../format.ts';
import { CardBadge, PartBadge } from '../hand/faces.tsx';
import { useSay } from '../say.ts';
import { useStyles } from '../styles/use-styles.ts';
import styles from './design-lists.css?inline';

interface PartListProps {
  readonly body: Body;
  readonly send: Send;
}

/** A body to read, with like parts in a row counted together. Each opens its page. */
export function PartList({ body, send }: PartListProps): JSX.Element {
  const say = useSay();
  const list = useRef<HTMLUListElement>(null);
  useStyles(list, styles);
  const runs: { readonly part: Part; count: number }[] = [];
  for (const part of body) {
    const last = runs.at(-1);
    if (last?.part === part) last.count++;
    else runs.push({ part, count: 1 });
  }
  return (
    <ul ref={list} class="part-list" aria-label={say(msg('Body'))}>
      {runs.map(({ part, count }, index) => (
        <li key={index}>
          <button
            type="button"
            onClick={() => send({ type: 'openGuide', page: pageOf({ type: 'part', name: part }) })}
          >
            <PartBadge part={part} />
            {say(msg('{count} {part}', { count, part: PART_LABELS[part] }))}
          </button>
        </li>
      ))}
    </ul>
  );
}

interface CardListProps {
  readonly orders: readonly Order[];
  /** How many creeps are on each card. */
  readonly busy?: readonly number[];
  readonly send: Send;
}

/** Cards to read. Each opens its page. */
export function CardList({ orders, busy = [], send }: CardListProps): JSX.Element {
  const say = useSay();
  const list = useRef<HTMLOListElement>(null);
  useStyles(list, styles);
  return (
    <ol ref={list} class="card-list" aria-label={say(msg('Cards'))}>
      {orders.map((order, index) => (
        <li key={index}>
          <button
            type="button"
            class={classes(!!busy[index] && 'current')}
            onClick={() =>
              send({ type: 'openGuide', page: pageOf({ type: 'order', name: order.action }) })
            }
          >
            <CardBadge action={order.action} />
            <span>
              <b>{say(CARD_WORDS[order.action].title)}</b> {say(describeTarget(order))}{' '}
              {order.when?.map((condition, place) => (
                <em key={place}>{say(describeCondition(condition))}</em>
              ))}
            </span>
          </button>
        </li>
      ))}
    </ol>
  );
}
