import type { Tile } from '../world/state/tile.ts';
import { resolveOrder } from './blackboard/behaviours.ts';
import type { ResolvedOrder } from './blackboard/colony.ts';
import type { Target } from './choosing/targets.ts';
import type { Condition, Kind, Order, Pin } from './order.ts';

/** What a player calls a type of thing. */
export function nounFor(type: Target['type'] | Pin['type'] | Kind): string {
  switch (type) {
    case 'constructedWall':
      return 'wall';
    case 'constructionSite':
      return 'site';
    case 'energy':
      return 'pile';
    default:
      return type;
  }
}

export function describeTile({ x, y }: Tile): string {
  return `${x}, ${y}`;
}

/** 12,500 whatever the machine's locale. */
export function describeNumber(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** "1 tile", "2 tiles" */
export function describeCount(count: number, noun: string): string {
  return `${describeNumber(count)} ${noun.toLowerCase()}${count === 1 ? '' : 's'}`;
}

/** "a, b and c" */
export function describeList(items: readonly string[]): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;
}

/** "the spawn", "flag A", "Hauler 2" */
export function describeThing(target: Target): string {
  switch (target.type) {
    case 'creep':
      return target.name;
    case 'flag':
      return `flag ${target.name}`;
    case 'tile':
      return `the tile at ${describeTile(target)}`;
    case 'constructionSite':
      return `the ${nounFor(target.structureType)} site`;
    default:
      return `the ${nounFor(target.type)}`;
  }
}

/** The noun for what a card looks for: "container", "road site". */
export function describeKind({ action, card, kind }: ResolvedOrder): string {
  if (kind === 'any') return card.words.anything;
  return action === 'build' ? `${nounFor(kind)} site` : nounFor(kind);
}

/** The words that follow a card's title: "to the nearest spawn", "from the container at 4, 7". */
export function describeTarget(written: Order): string {
  const order = resolveOrder(written, 0);
  const { action, card, kind, choose, flag, pin } = order;
  const linked = (words: string): string => `${card.words.link} ${words}`.trim();
  if (pin) {
    const tile = describeTile(pin);
    const place = pin.type === 'tile' ? tile : `the ${nounFor(pin.type)} at ${tile}`;
    if (action === 'pickup') return `${pin.type === 'tile' ? 'at' : 'by'} ${place}`;
    return linked(place);
  }
  if (flag !== null) {
    const name = flag === '' ? 'a flag' : `flag ${flag}`;
    return linked(card.range === 0 ? name : `the ${describeKind(order)} near ${name}`);
  }
  if (action === 'drop' && kind === 'any') return 'on the spot';
  if (action === 'deliver' && kind === 'any' && choose === 'nearest') return 'where it is needed';
  if (action === 'send' && choose === 'nearest') return 'to the link nearest the spawn';
  if (kind === 'controller' || kind === 'storage') return linked(`the ${describeKind(order)}`);
  return linked(`the ${choose} ${describeKind(order)}`);
}

/** "cargo below 50%", "a foe within 3" */
export function describeCondition({ test, is, value }: Condition): string {
  const bound = `${is === 'atLeast' ? 'at least' : 'below'} ${describeNumber(value)}`;
  switch (test) {
    case 'cargo':
    case 'health':
      return `${test} ${bound}%`;
    case 'foe':
      return `${is === 'below' ? 'a' : 'no'} foe within ${value - 1}`;
    case 'stored':
      return `stored energy ${bound}`;
    case 'level':
      return `level ${bound}`;
    case 'tick':
      return `${is === 'atLeast' ? 'from' : 'before'} tick ${describeNumber(value)}`;
  }
}
