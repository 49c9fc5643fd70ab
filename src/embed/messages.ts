import * as v from 'valibot';
import { causeOf } from '../levels/format/bad-input.ts';
import { checkVersion, validate } from '../levels/format/validate.ts';
import type { CheckedHandle } from './mount.ts';

/** Every message, in either direction, has this in its `hiveloop` field. */
export const PROTOCOL = 1;

const id = v.union([v.string(), v.number()]);
const heading = { hiveloop: v.literal(PROTOCOL), id: v.optional(id) };
const anything = v.optional(v.unknown());

const envelope = v.object({ hiveloop: v.unknown(), id: v.fallback(v.optional(id), undefined) });

const request = v.variant('command', [
  v.strictObject({ ...heading, command: v.picklist(['play', 'pause', 'getPlan', 'destroy']) }),
  v.strictObject({ ...heading, command: v.literal('seek'), tick: v.number() }),
  v.strictObject({
    ...heading,
    command: v.literal('load'),
    level: anything,
    plan: anything,
    script: anything,
  }),
]);

type Reply = { readonly id: string | number | undefined } & (
  | { readonly result: unknown }
  | { readonly error: { readonly name: string; readonly message: string } }
);

/** Pages post all sorts to their frames. */
export function isForUs(data: unknown): boolean {
  return v.is(envelope, data);
}

/** Checks a request and carries it out. A failure has the name that the handle's own would have. */
export async function replyTo(game: CheckedHandle, data: unknown): Promise<Reply> {
  const { hiveloop: version, id } = v.parse(envelope, data);
  try {
    checkVersion({ version }, PROTOCOL, 'The message');
    return { id, result: (await obey(game, validate(request, data, 'The message'))) ?? null };
  } catch (thrown) {
    const name = thrown instanceof Error ? thrown.name : 'Error';
    return { id, error: { name, message: causeOf(thrown) } };
  }
}

function obey(game: CheckedHandle, message: v.InferOutput<typeof request>): unknown {
  switch (message.command) {
    case 'play':
    case 'pause':
    case 'getPlan':
    case 'destroy':
      return game[message.command]();
    case 'seek':
      return game.seek(message.tick);
    case 'load':
      return game.load({ level: message.level, plan: message.plan, script: message.script });
  }
}
