import { possiblePins } from '../../levels/offer/pins.ts';
import { CARDS } from '../../orders/cards.ts';
import { isPinned } from '../../orders/choosing/pins.ts';
import type { Kind, Order, Pin } from '../../orders/order.ts';
import { allThings, ofType } from '../../world/state/lookup.ts';
import { sameTile, type Tile } from '../../world/state/tile.ts';
import type { World } from '../../world/state/world.ts';
import { roomWith } from '../sketch/places.ts';
import { pinOn } from '../sketch/roles.ts';
import type { Survey } from '../survey.ts';
import { tilesBy } from '../survey.ts';
import type { DesignEditor, Tried } from './editor.ts';

/** A room can have hundreds of roads or walls, and a pin on most of them does nothing. */
const PINS_OF_A_TYPE = 8;

/** Another chip or pin on a card, or none. */
export const aimEdits: DesignEditor = (survey, tried, { orders }, design) =>
  orders.flatMap((old, card) =>
    aimsFor(survey, tried, old).map((order) => [{ type: 'aim', design, card, order }] as const),
  );

export function aimsFor(survey: Survey, tried: Tried, old: Order): Order[] {
  const { offer } = survey;
  const { action, when } = old;
  const { kinds, choices, obvious } = CARDS[action];
  const room = roomWith(survey, tried.plan.pieces);
  const bare: Order = { action, ...(when && { when }) };
  const keptKind = old.kind && { kind: old.kind };
  const aims = [
    {},
    ...kinds
      .filter((kind) => kind !== obvious.kind && offer.targets.includes(kind) && has(room, kind))
      .map((kind) => ({ kind })),
    ...choices
      .filter((choose) => choose !== obvious.choose && offer.targets.includes(choose))
      .flatMap((choose): Partial<Order>[] =>
        choose === 'nearFlag'
          ? room.flags.map(({ name }) => ({ ...keptKind, choose, flag: name }))
          : [{ ...keptKind, choose }],
      ),
    ...(offer.pins ? pinsFor(survey, tried, room, old).map((pin) => ({ pin })) : []),
  ];
  const key = ({ kind, choose, flag, pin }: Order): string =>
    JSON.stringify([kind, choose, flag, pin]);
  return aims.map((aim) => ({ ...bare, ...aim })).filter((order) => key(order) !== key(old));
}

function has(room: World, kind: Kind): boolean {
  if (kind === 'creep' || kind === 'foe') return true;
  return allThings(room).some(
    (thing) => (thing.type === 'constructionSite' ? thing.structureType : thing.type) === kind,
  );
}

function pinsFor(survey: Survey, tried: Tried, room: World, order: Order): Pin[] {
  const { role, pins } = CARDS[order.action];
  const isTheirs = (pin: Pin): boolean => survey.foeBuildings.some((each) => isPinned(each, pin));
  const isSite = (pin: Pin): boolean => room.sites.some((site) => sameTile(site, pin));
  const things = possiblePins(room, order).filter((pin) => {
    if (role === 'fight') return isTheirs(pin);
    if (order.action === 'build') return isSite(pin);
    if (pin.type === 'road') return order.action === 'repair';
    return !isTheirs(pin) && pin.type !== 'extension';
  });
  const few = [...new Set(things.map(({ type }) => type))].flatMap((type) =>
    spreadOut(ofType(things, type), role === 'fight' ? 3 * PINS_OF_A_TYPE : PINS_OF_A_TYPE),
  );
  if (!pins.includes('tile')) return few;
  const steps = order.pin?.type === 'tile' ? tilesBy(survey, order.pin, 1) : [];
  const tiles = [...steps, ...standingPlaces(survey, tried)];
  return [...few, ...tiles.map((tile) => pinOn('tile', tile))];
}

/** At most that many, taken at even steps. */
export function spreadOut<T>(items: readonly T[], most: number): T[] {
  const stride = Math.ceil(items.length / most);
  return items.filter((_, index) => index % stride === 0);
}

/** Tiles worth sending a creep to: ramparts, where creeps work and walk, and with foes, far corners. */
export function standingPlaces(survey: Survey, { plan, result }: Tried): Tile[] {
  const { room, hasFoes, home, corners } = survey;
  const { walked, worked, raided } = result.footprints;
  return [
    ...spreadOut(ofType([...room.structures, ...plan.pieces], 'rampart'), PINS_OF_A_TYPE),
    ...worked.slice(0, 4),
    ...spreadOut(walked.slice(0, 40), 4),
    ...(hasFoes
      ? [...tilesBy(survey, home, 1).slice(0, 2), ...spreadOut(raided, 3), ...corners]
      : []),
  ].map(({ x, y }) => ({ x, y }));
}
