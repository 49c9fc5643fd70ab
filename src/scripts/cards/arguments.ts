// Reads what a script gave to `require('hiveloop')`. A fault comes back as the end of a sentence.
import * as v from 'valibot';
import { CARDS } from '../../orders/cards.ts';
import {
  type Action,
  type Condition,
  type Design,
  type Order,
  PIN_TYPES,
} from '../../orders/order.ts';
import type { Thing } from '../../world/state/things.ts';
import { MAX_BODY_SIZE, PARTS } from '../../world/stats/body.ts';
import { between, readJson } from '../host/requests.ts';
import { SIZE } from '../protocol.ts';
import { CALLS } from './calls.ts';
import { FAILS, HOLDS } from './deck.ts';

const MAX_DESIGNS = 100;
/** A creep's name adds a number, and has a limit of its own. */
const MAX_NAME_LENGTH = 90;
const MAX_QUOTE_LENGTH = 60;

const Fields = v.record(v.string(), v.unknown());
const Place = v.strictObject({
  type: v.optional(v.picklist(PIN_TYPES), 'tile'),
  x: between(0, SIZE - 1),
  y: between(0, SIZE - 1),
});
const Name = v.pipe(v.string(), v.minLength(1), v.maxLength(MAX_NAME_LENGTH));
const Count = between(0, Number.MAX_SAFE_INTEGER);
const Share = v.optional(v.pipe(v.number(), v.minValue(0)));
const Cargo = v.strictObject({ atLeast: Share, below: Share });
const Parts = v.pipe(v.array(v.picklist(PARTS)), v.maxLength(MAX_BODY_SIZE));

export function checkHolder(action: Action, holder: Thing): string | null {
  const { isForCreeps, buildings = [] } = CARDS[action];
  const types = [...(isForCreeps ? ['creep'] : []), ...buildings];
  return types.includes(holder.type)
    ? null
    : `it is for a ${types.join(' or a ')}, and was given a ${holder.type}`;
}

export function readCard(action: Action, json: string): Order | string {
  const card = CARDS[action];
  const { aim } = CALLS[action];
  const fields = readJson(Fields, json) ?? {};
  const stray = strayIn(fields, [aim, 'choose', 'near', 'within', 'cargo', 'when']);
  if (stray) return stray;
  const { [aim]: target, choose: asked, near, within, cargo = {} } = fields;

  const kind = card.kinds.find((each) => each === target);
  const place = v.safeParse(Place, target);
  const pin = place.success && card.pins.includes(place.output.type) ? place.output : undefined;
  if (target !== undefined && !kind && !pin) {
    const places = card.pins.length > 0 ? `, or one ${oneOf(card.pins, String)}` : '';
    return wrong(aim, target, `${oneOf(card.kinds)}${places}`);
  }
  const choices = card.choices.filter((each) => each !== 'nearFlag');
  const choose = choices.find((each) => each === asked);
  if (asked !== undefined && !choose) return wrong('choose', asked, oneOf(choices));
  if (near !== undefined && typeof near !== 'string') return wrong('near', near, "a flag's name");
  if (near !== undefined && !card.choices.includes('nearFlag')) return 'it cannot go by a flag';
  if ([pin, choose, near].filter((each) => each !== undefined).length > 1)
    return `give only one of choose, near and a single object in ${aim}`;
  if (within !== undefined && !v.is(Count, within))
    return wrong('within', within, 'a whole number from 0 up');
  if (Array.isArray(cargo) || !v.is(Cargo, cargo))
    return wrong('cargo', cargo, 'a share in per cent, such as { below: 50 } or { atLeast: 50 }');

  const load = (['atLeast', 'below'] as const).flatMap((is): Condition[] => {
    const value = cargo[is];
    return value === undefined ? [] : [{ test: 'cargo', is, value }];
  });
  const range: Condition[] =
    within === undefined ? [] : [{ test: 'foe', is: 'below', value: within + 1 }];
  const when = [...range, ...load, ...conditionsOf(fields.when)];
  return { action, kind, choose: near === undefined ? choose : 'nearFlag', flag: near, pin, when };
}

/** Gives the earlier designs of the tick, with these after them. */
export function readDesigns(json: string, earlier: readonly Design[]): Design[] | string {
  const list = readJson(v.array(Fields), json);
  if (!list) return 'it takes a list of designs, each as { name, count, body }';
  if (earlier.length + list.length > MAX_DESIGNS) return `the limit is ${MAX_DESIGNS} designs`;
  const designs = [...earlier];
  for (const fields of list) {
    const { name, count = 1, body, when } = fields;
    const stray = strayIn(fields, ['name', 'count', 'body', 'when']);
    if (stray) return stray;
    if (!v.is(Name, name)) return wrong('name', name, `text of 1 to ${MAX_NAME_LENGTH} characters`);
    if (designs.some((each) => each.name === name)) return `two designs are named ${quote(name)}`;
    if (!v.is(Count, count)) return wrong(`${name}'s count`, count, 'a whole number from 0 up');
    if (!v.is(Parts, body))
      return wrong(`${name}'s body`, body, `a list of up to ${MAX_BODY_SIZE} parts, such as WORK`);
    designs.push({ name, count, body, orders: [], when: conditionsOf(when) });
  }
  return designs;
}

function conditionsOf(when: unknown): Condition[] {
  return when === undefined ? [] : [when ? HOLDS : FAILS];
}

function strayIn(fields: object, known: readonly string[]): string | null {
  const stray = Object.keys(fields).find((key) => !known.includes(key));
  return stray === undefined ? null : `${quote(stray)} is not one of ${oneOf(known, String)}`;
}

function wrong(what: string, value: unknown, wanted: string): string {
  return `${what} is ${value === undefined || value === null ? 'missing' : quote(value)}, but must be ${wanted}`;
}

function oneOf(words: readonly string[], spell: (word: string) => string = quote): string {
  return words
    .map((word) => spell(word))
    .join(', ')
    .replace(/, (?!.*, )/, ' or ');
}

function quote(value: unknown): string {
  const text = typeof value === 'string' ? `'${value}'` : JSON.stringify(value);
  return text.length > MAX_QUOTE_LENGTH ? `${text.slice(0, MAX_QUOTE_LENGTH)}…` : text;
}
