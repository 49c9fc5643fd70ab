import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { explainOrders } from '../../../explain/why.ts';
import type { GameState } from '../../../game/state.ts';
import type { Behaviour } from '../../../orders/blackboard/colony.ts';
import { describeCommonRules, smallPrintOf } from '../../../words/cards/small-print.ts';
import { nameOf } from '../../../words/labels.ts';
import { type Message, sentences } from '../../../words/message.ts';
import { CARD_STATUS } from '../../../words/reasons/card-status.ts';
import { findThing } from '../../../world/state/lookup.ts';
import { useSay } from '../../say.ts';
import { useStyles } from '../../styles/use-styles.ts';
import type { View } from '../../view.ts';
import styles from './card-notes.css?inline';
import { useUnusedCards } from './use-unused-cards.ts';

/** A line that a card shows below its rules. */
export interface CardNote {
  readonly card: number;
  readonly look: 'print' | 'unused' | 'current' | 'skipped' | 'later';
  readonly words: Message;
}

interface CardNotesProps extends View {
  readonly behaviour: Behaviour;
  readonly showsPrint: boolean;
  readonly onNotes: (notes: readonly CardNote[]) => void;
}

/** Works out the notes on a design's cards, and shows the small print that is common to them. */
export function CardNotes({ state, behaviour, showsPrint, onNotes }: CardNotesProps): JSX.Element {
  const say = useSay();
  const element = useRef<HTMLParagraphElement>(null);
  useStyles(element, styles);
  const { name } = behaviour.design;
  const { moment, wanted } = state.playback;
  const unused = useUnusedCards(state, name);
  const live = useMemo(() => liveNotes(state, name), [moment, wanted, state.selected, name]);
  const notes: CardNote[] = [
    ...(showsPrint ? smallPrint(behaviour) : []),
    ...live,
    ...[...unused].map(
      ([card, reason]): CardNote => ({
        card,
        look: 'unused',
        words: CARD_STATUS.neverStarted(reason),
      }),
    ),
  ];
  useLayoutEffect(() => onNotes(notes), [JSON.stringify(notes)]);
  return (
    <p ref={element} class="common-rules" hidden={!showsPrint}>
      {showsPrint && say(describeCommonRules(behaviour))}
    </p>
  );
}

function smallPrint(behaviour: Behaviour): CardNote[] {
  return behaviour.orders.flatMap((order): CardNote[] => {
    const print = smallPrintOf(behaviour, order);
    return print.length > 0
      ? [{ card: order.index, look: 'print', words: sentences(...print) }]
      : [];
  });
}

/** Every card gets a line, so that the list holds still as the creep goes from card to card. */
function liveNotes({ selected, playback }: GameState, design: string): CardNote[] {
  const { run, moment, wanted } = playback;
  const thing =
    selected === null || wanted !== null ? undefined : findThing(moment.world, selected);
  const isMine = thing && 'owner' in thing && thing.owner === 'me';
  const explanation = isMine && explainOrders(run, moment, thing.id);
  if (!explanation || explanation.design !== design) return [];
  const name = nameOf(thing);
  return explanation.cards.map(({ state: look, reason }, card) => {
    const otherwise = look === 'current' ? CARD_STATUS.current(name) : CARD_STATUS.later;
    return { card, look, words: reason ? CARD_STATUS.skipped(reason) : otherwise };
  });
}
