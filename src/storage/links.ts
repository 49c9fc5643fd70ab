import * as v from 'valibot';
import { BadInput } from '../levels/format/bad-input.ts';
import { name } from '../levels/format/fields.ts';
import { readJson } from '../levels/format/json.ts';
import { parseLevel } from '../levels/format/level-format.ts';
import { LIMITS } from '../levels/format/limits.ts';
import { parsePlan } from '../levels/format/plan-format.ts';
import { checkVersion, validate } from '../levels/format/validate.ts';
import type { Level } from '../run/level.ts';
import type { Plan } from '../run/plan.ts';
import { THE_LINK } from '../words/input/names.ts';
import { msg } from '../words/message.ts';
import { checksum, pack, unpack } from './packing.ts';

export interface Shared {
  /** A campaign level's id, or a whole custom level. */
  readonly level: string | Level;
  readonly plan: Plan;
}

const LINK_VERSION = 1;

const TOO_LARGE = msg('The link is too large: it holds more than the limit of {megabytes} MB.', {
  megabytes: LIMITS.bytes / 1e6,
});
const DAMAGED = msg('The link is damaged: some of its characters have changed. Ask for it again.');
const CUT_OFF = msg('The link is cut off: its end is missing. Copy all of it, or ask for a file.');

const contents = v.strictObject({ level: v.unknown(), plan: v.unknown() });

/** A URL fragment without its `#`: `play=VERSION.LENGTH.CHECKSUM.DATA`. */
export function writeLink({ level, plan }: Shared): string {
  const json = new TextEncoder().encode(JSON.stringify({ level, plan }));
  const data = pack(json);
  if (Math.max(json.length, data.length) > LIMITS.bytes) throw new BadInput(TOO_LARGE);
  return `play=${LINK_VERSION}.${data.length}.${checksum(data)}.${data}`;
}

/** Takes a fragment or a whole URL. Throws a `BadInput` that names the cause. */
export function readLink(fragment: string): Shared {
  // Percent-encoding can make a link three times as long.
  if (fragment.length > 3 * LIMITS.bytes) throw new BadInput(TOO_LARGE);
  const unpacked = unpack(dataIn(fragment), LIMITS.bytes);
  if (unpacked === 'tooLarge') throw new BadInput(TOO_LARGE);
  if (unpacked === 'damaged') throw new BadInput(DAMAGED);
  const { level, plan } = validate(contents, readJson(unpacked.text, THE_LINK), THE_LINK);
  return {
    level:
      typeof level === 'string'
        ? validate(name, level, msg("The link's level"))
        : parseLevel(level),
    plan: parsePlan(plan),
  };
}

/** The stated length tells a link that is cut off from a damaged one, and from words after it. */
function dataIn(fragment: string): string {
  const text = unescaped(unescaped(fragment)).replace(/[\s\p{Cf}]+/gu, '');
  const start = /#play=/i.exec(text) ?? /\bplay=/i.exec(text);
  if (!start) throw new BadInput(msg('This is not a Hiveloop link: it has no "#play=" in it.'));
  const link = text.slice(start.index + start[0].length);
  const [version = '', length = '', sum = ''] = link.split('.', 3);
  if (/^\d+$/.test(version)) checkVersion({ version }, LINK_VERSION, THE_LINK);

  const header = `${LINK_VERSION}.${length}.${sum}.`;
  if (!link.startsWith(header) || !/^\d+$/.test(length)) {
    throw new BadInput(/^(1(\.\d*(\.[a-z\d]{0,7})?)?)?\W*$/.test(link) ? CUT_OFF : DAMAGED);
  }
  if (Number(length) > LIMITS.bytes) throw new BadInput(TOO_LARGE);
  const data = link.slice(header.length, header.length + Number(length));
  if (checksum(data) === sum) return data;
  const isShort = data.length < Number(length) || /[^a-z\d]$/i.test(data);
  throw new BadInput(isShort ? CUT_OFF : DAMAGED);
}

/** A link may be cut in the middle of an escape, which `decodeURIComponent` refuses. */
function unescaped(text: string): string {
  return text.replace(/(?:%[\da-f]{2}){1,1000}/gi, (escapes) => {
    const bytes = escapes.split('%').slice(1);
    return new TextDecoder().decode(Uint8Array.from(bytes, (hex) => Number.parseInt(hex, 16)));
  });
}
