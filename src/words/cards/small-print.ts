import type { Behaviour, ResolvedOrder } from '../../orders/blackboard/colony.ts';
import { BARRIER_STAGE } from '../../orders/cards/repair.ts';
import { choosesByEnergy } from '../../orders/choosing/choose-target.ts';
import { FLAG_REACH } from '../../orders/choosing/targets.ts';
import type { Action } from '../../orders/order.ts';
import { type Message, msg } from '../message.ts';

type Notes = (order: ResolvedOrder, behaviour: Behaviour) => readonly (Message | false)[];

/** What a card assumes about its targets. A note goes when a chip or a pin sets its rule aside. */
export function smallPrintOf(behaviour: Behaviour, order: ResolvedOrder): readonly Message[] {
  const { flag, card, rules } = order;
  const handsOver = behaviour.orders.some(
    ({ action, kind }) => action === 'deliver' && kind === 'creep',
  );
  return [
    ...NOTES[order.action](order, behaviour),
    flag !== null &&
      card.range > 0 &&
      msg('It looks no further than {reach} tiles from the flag.', { reach: FLAG_REACH }),
    rules.start === 'empty' &&
      handsOver &&
      msg('With part of a load left to hand over, it waits, unless it can top up one step away.'),
  ].filter((note) => note !== false);
}

/** What holds for all of a design's cards. */
export function describeCommonRules({ design }: Behaviour): Message {
  return design.building
    ? msg(
        'In every tick, it takes the top card that can start. A card needs its chips to hold, and a target.',
      )
    : msg(
        'A creep takes the top card that can start, and keeps it until it ends or is interrupted. To start, a card needs its chips to hold, and a target that the creep can reach and that others are not already seeing to. It also ends when no such target is left.',
      );
}

function has({ orders }: Behaviour, action: Action): boolean {
  return orders.some((each) => each.action === action);
}

const fetching: Notes = ({ pin, flag }, behaviour) => [
  !pin &&
    flag === null &&
    has(behaviour, 'drop') &&
    msg('It leaves alone the place where it drops energy itself.'),
  msg('Where a miner spills, it stays until full.'),
];

const assault: Notes = ({ action, kind, pin }, { design }) => [
  kind === 'any' && !pin && action !== 'dismantle' && msg('Creeps come before buildings.'),
  kind === 'any' && !pin && msg('Walls and ramparts need their own chip, or a pin.'),
  !design.building && msg('It breaks through only where there is no way round.'),
];

const NOTES: Readonly<Record<Action, Notes>> = {
  harvest: (order, { design }) => [
    msg('The source needs a free tile beside it, and energy by the time the creep arrives.'),
    !design.body.includes('carry') &&
      !order.pin &&
      !choosesByEnergy(order) &&
      msg('It prefers a source that other miners do not drain.'),
  ],
  take: (order, behaviour) => {
    const { kind, pin } = order;
    return [
      !pin &&
        kind === 'any' &&
        msg(
          'It uses containers, the storage, tombstones and ruins. It draws on the goal’s store only to use the energy up.',
        ),
      !pin && kind === 'link' && msg('It passes over a link that sends.'),
      !pin &&
        kind !== 'link' &&
        kind !== 'spawn' &&
        has(behaviour, 'deliver') &&
        msg(
          'Away from the sources, it takes from a store that it also fills only if a card can spend the load.',
        ),
      ...fetching(order, behaviour),
    ];
  },
  pickup: (order, behaviour) => [
    msg(
      'It uses piles, tombstones and ruins, but not a pile that will have rotted when it arrives.',
    ),
    ...fetching(order, behaviour),
  ],
  deliver: (order) => {
    const { kind, pin } = order;
    const isRanked = !pin && !choosesByEnergy(order);
    if (kind === 'creep')
      return [
        msg(
          'It feeds a creep of another design that has room, is not walking off with a load, and did not hand it this one.',
        ),
      ];
    return [
      isRanked &&
        kind === 'any' &&
        msg(
          'It fills spawns and extensions, then towers, then other stores. Links need the Link chip.',
        ),
      isRanked &&
        kind === 'container' &&
        msg('Containers by a source come last, unless it harvested the load.'),
      !pin &&
        (kind === 'any' || kind === 'spawn') &&
        msg('A spawn that will have filled itself when it arrives counts as full.'),
      !pin && kind === 'link' && msg('It passes over a link that receives.'),
      pin
        ? msg('It does not put a load back where it came from.')
        : msg('It does not put a load back where it came from, or carry it round in a circle.'),
    ];
  },
  drop: () => [msg('It does not drop a load where it picked that up.')],
  build: () => [msg('It passes over a site while a creep stands in the way of the building.')],
  repair: ({ choose, pin, rules }, { design }) => [
    !design.building && msg('Once begun, a building is mended until whole.'),
    !pin &&
      choose !== 'weakest' &&
      msg('Ramparts about to crumble come first, then buildings, then the lowest walls.'),
    msg('A wall or rampart is whole at {hits, number} hits for each controller level.', {
      hits: BARRIER_STAGE,
    }),
    !!design.building &&
      rules.start !== 'chosenLoad' &&
      msg('It keeps half its energy back from raising walls.'),
  ],
  upgrade: () => [
    msg('The controller never fills up, so a card below that spends gets few turns.'),
  ],
  goto: () => [msg('It waits there. While it can start, no card below gets a turn.')],
  attack: assault,
  shoot: assault,
  dismantle: assault,
  heal: (_order, { design }) => [
    !design.building && msg('It also heals itself, and heals from afar on the way.'),
  ],
  flee: () => [
    msg('It does not start on a rampart, or for a foe that cannot get to it.'),
    msg('Cards below pass over a target if the way there would set this one off.'),
  ],
  send: ({ choose }) => [
    choose === 'emptiest'
      ? msg('Links by a source send, and the others receive.')
      : msg('The link that is sent to never sends.'),
  ],
};
