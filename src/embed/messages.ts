import * as v from 'valibot';
import { BadInput, quote } from '../levels/bad-input.ts';
import { checkVersion, validate } from '../levels/validate.ts';
import type { Handle } from './api.ts';
import type { CheckedCommands } from './commands.ts';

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

/** Null for a message that is not meant for Hiveloop: pages post all sorts to their frames. */
export function envelopeOf(data: unknown): v.InferOutput<typeof envelope> | null {
  const result = v.safeParse(envelope, data);
  return result.success ? result.output : null;
}

/** Checks a request and carries it out. Rejects with the cause. */
export async function obey(game: Handle & CheckedCommands, data: unknown): Promise<unknown> {
  checkVersion({ version: envelopeOf(data)?.hiveloop }, PROTOCOL, 'The message');
  const message = validate(request, data, 'The message');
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

/** The origins in the `origin` parameters. Null if there is no list, so that any parent will do. */
export function allowedOrigins(parameters: readonly string[]): readonly string[] | null {
  if (parameters.length === 0) return null;
  const entries = parameters.flatMap((each) => each.trim().split(/[\s,]+/));
  return entries.map((entry) => {
    const origin = URL.canParse(entry) ? new URL(entry).origin : 'null';
    if (origin !== 'null' || entry === 'null') return origin;
    throw new BadInput(
      `The origin option has ${quote(entry)}, but needs the form https://example.org.`,
    );
  });
}
