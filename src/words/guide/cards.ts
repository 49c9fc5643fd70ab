import { behaviourOf } from '../../orders/blackboard/behaviours.ts';
import { CARDS } from '../../orders/cards.ts';
import type { Action, Choice, Design, Kind } from '../../orders/order.ts';
import { MAX_ROOM_SIZE } from '../../world/state/terrain.ts';
import { CARD_WORDS } from '../cards/cards.ts';
import { describeInterrupt, describeSpan } from '../cards/rules.ts';
import { describeCommonRules, smallPrintOf } from '../cards/small-print.ts';
import { PART_LABELS, PIECE_LABELS, TARGET_LABELS } from '../labels.ts';
import { asSentence, msg } from '../message.ts';
import { type Fact, type GuideEntry, tiles } from './entry.ts';

/** The rules are those that the card has in `design`. Only `chips` are named among those that fit it. */
export function cardEntry(
  action: Action,
  design: Design | undefined,
  chips: readonly (Kind | Choice)[],
): GuideEntry {
  const { needs, range, reach = range, buildings, kinds, choices } = CARDS[action];
  const behaviour = behaviourOf(
    design ?? { name: '', count: 0, body: needs, orders: [{ action }] },
  );
  const order = behaviour.orders.find((each) => each.action === action);
  const interrupt = order && describeInterrupt(behaviour, order);
  const fitting = [...kinds, ...choices].filter((chip) => chips.includes(chip));
  const facts: (Fact | false | undefined)[] = [
    order && [msg('Starts and ends'), describeSpan(behaviour, order)],
    needs.length > 0 && [msg('Needs'), needs.map((part) => PART_LABELS[part])],
    reach > 0 && reach < MAX_ROOM_SIZE && [msg('Range'), tiles(reach)],
    buildings && [msg('Buildings that follow it'), buildings.map((type) => PIECE_LABELS[type])],
    fitting.length > 0 && [msg('Chips that fit'), fitting.map((chip) => TARGET_LABELS[chip])],
  ];
  return {
    summary: CARD_WORDS[action].help,
    facts: facts.filter((fact) => !!fact),
    notes: [
      ...(interrupt ? [asSentence(interrupt)] : []),
      ...(order ? smallPrintOf(behaviour, order) : []),
      describeCommonRules(behaviour),
    ],
  };
}
