import { followLink, type Track } from '../app/launch.ts';
import { campaignDestination, hostsDestination, lastDestination } from '../game/destinations.ts';
import { NOTHING_SAVED } from '../game/saved.ts';
import type { Destination } from '../game/visit.ts';
import { BadInput } from '../levels/bad-input.ts';
import { parseLevel } from '../levels/level-format.ts';
import { parsePlan } from '../levels/plan-format.ts';
import type { Plan } from '../run/plan.ts';
import type { Source } from './api.ts';
import { fetchText } from './fetch-text.ts';
import type { Given } from './options.ts';

/** What one option brings. A share link brings both. */
interface Found {
  readonly destination?: Destination;
  readonly plan?: Plan;
}

const CAMPAIGN_ID = /^[a-z\d-]+$/i;
const JSON_TEXT = /^["'`]?\s*[{[]/;
/** Any script calls something or assigns something. An address has neither a bracket nor a spaced `=`. */
const CODE = /\(.*\)(?!\S*\.js\b)|[{;\n]| = /;
const SHARE_LINK = /(^|#)play=/i;

/** Fetches and checks a level and a plan side by side. Rejects with a `BadInput`. */
export async function findDestination(
  source: Given<Source>,
  signal: AbortSignal,
  track: Track = (work) => work,
): Promise<Destination> {
  const given = textOrData(source.script, 'The script');
  const [fromLevel, fromPlan, code] = await Promise.all([
    track(findLevel(textOrData(source.level, 'The level'), signal)),
    track(findPlan(textOrData(source.plan, 'The plan'), signal)),
    given === undefined ? undefined : track(findScript(given, signal)),
  ]);
  const destination =
    fromLevel.destination ?? fromPlan.destination ?? lastDestination(NOTHING_SAVED);
  const starter = fromPlan.plan ?? fromLevel.plan;
  if (code === undefined) return { ...destination, starter };
  const script = { modules: [{ name: 'main', code }] };
  return {
    ...destination,
    starter: parsePlan({ ...(starter ?? destination.level.starter), designs: [], script }),
  };
}

function textOrData(value: unknown, what: string): unknown {
  if (typeof value !== 'string' && !(value instanceof URL)) return value ?? undefined;
  const text = String(value).trim();
  if (text === '') throw new BadInput(`${what} is empty. Give one, or leave the option out.`);
  return text;
}

async function findLevel(value: unknown, signal: AbortSignal): Promise<Found> {
  if (value === undefined) return {};
  if (isLink(value)) return followLink(value);
  if (typeof value === 'string' && CAMPAIGN_ID.test(value)) {
    return { destination: campaignDestination(value) };
  }
  return { destination: hostsDestination(parseLevel(await fetched(value, 'The level', signal))) };
}

async function findPlan(value: unknown, signal: AbortSignal): Promise<Found> {
  if (value === undefined) return {};
  if (isLink(value)) return followLink(value);
  return { plan: parsePlan(await fetched(value, 'The plan', signal)) };
}

async function findScript(value: unknown, signal: AbortSignal): Promise<unknown> {
  const isAddress = typeof value === 'string' && !CODE.test(value);
  return isAddress ? fetchText(value, 'The script', signal) : value;
}

function isLink(value: unknown): value is string {
  return typeof value === 'string' && !JSON_TEXT.test(value) && SHARE_LINK.test(value);
}

async function fetched(value: unknown, what: string, signal: AbortSignal): Promise<unknown> {
  const isAddress = typeof value === 'string' && !JSON_TEXT.test(value);
  return isAddress ? fetchText(value, what, signal) : value;
}
