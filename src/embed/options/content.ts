import { findBuiltIn, firstDestination } from '../../app/find-level.ts';
import { followLink, type Track } from '../../app/launch.ts';
import { isCode, isJson, isLevelId, isShareLink } from '../../engine/forms.ts';
import { withScript } from '../../engine/with-script.ts';
import { hostsDestination } from '../../game/destinations.ts';
import type { Destination } from '../../game/visit.ts';
import { BadInput } from '../../levels/format/bad-input.ts';
import { parseLevel } from '../../levels/format/level-format.ts';
import { parsePlan } from '../../levels/format/plan-format.ts';
import type { Plan } from '../../run/plan.ts';
import type { InputName } from '../../words/input/names.ts';
import { THE_LEVEL, THE_PLAN, THE_SCRIPT } from '../../words/input/names.ts';
import { msg } from '../../words/message.ts';
import type { Content } from '../api.ts';
import { fetchText } from './fetch-text.ts';
import type { Given } from './options.ts';

/** What one option brings. A share link brings both. */
interface Found {
  readonly destination?: Destination;
  readonly plan?: Plan;
}

/** Fetches and checks a level and a plan side by side. Rejects with a `BadInput`. */
export async function findDestination(
  content: Given<Content>,
  signal: AbortSignal,
  track: Track = (work) => work,
): Promise<Destination> {
  const given = textOrData(content.script, THE_SCRIPT);
  const [fromLevel, fromPlan, code] = await Promise.all([
    track(findLevel(textOrData(content.level, THE_LEVEL), signal)),
    track(findPlan(textOrData(content.plan, THE_PLAN), signal)),
    given === undefined ? undefined : track(findScript(given, signal)),
  ]);
  const destination = fromLevel.destination ?? fromPlan.destination ?? firstDestination();
  const starter = fromPlan.plan ?? fromLevel.plan;
  if (code === undefined) return { ...destination, starter };
  const modules = [{ name: 'main', code }];
  return { ...destination, starter: withScript(starter ?? destination.level.starter, modules) };
}

/** The option that named the level, if any did. A link that is given as the plan names one too. */
export function levelOf({ level, plan }: Given<Content>): unknown {
  return level ?? (isShareLink(plan instanceof URL ? plan.href : plan) ? plan : undefined);
}

function textOrData(value: unknown, what: InputName): unknown {
  if (typeof value !== 'string' && !(value instanceof URL)) return value ?? undefined;
  const text = String(value).trim();
  if (text === '')
    throw new BadInput(msg('{what} is empty. Give one, or leave the option out.', { what }));
  return text;
}

async function findLevel(value: unknown, signal: AbortSignal): Promise<Found> {
  if (value === undefined) return {};
  if (isShareLink(value)) return followLink(value);
  if (typeof value === 'string' && isLevelId(value)) {
    return { destination: await findBuiltIn(value) };
  }
  return { destination: hostsDestination(parseLevel(await fetched(value, THE_LEVEL, signal))) };
}

async function findPlan(value: unknown, signal: AbortSignal): Promise<Found> {
  if (value === undefined) return {};
  if (isShareLink(value)) return followLink(value);
  return { plan: parsePlan(await fetched(value, THE_PLAN, signal)) };
}

async function findScript(value: unknown, signal: AbortSignal): Promise<unknown> {
  const isAddress = typeof value === 'string' && !isCode(value);
  return isAddress ? fetchText(value, THE_SCRIPT, signal) : value;
}

async function fetched(value: unknown, what: InputName, signal: AbortSignal): Promise<unknown> {
  const isAddress = typeof value === 'string' && !isJson(value);
  return isAddress ? fetchText(value, what, signal) : value;
}
