import { existsSync } from 'node:fs';
import { campaignLevel } from '../engine/engine.ts';
import { isLevelId, isShareLink } from '../engine/forms.ts';
import { BadInput, quote } from '../levels/format/bad-input.ts';
import { kindOf } from '../levels/format/file-kind.ts';
import { readJson } from '../levels/format/json.ts';
import { parseLevel } from '../levels/format/level-format.ts';
import { parsePlan } from '../levels/format/plan-format.ts';
import type { Level } from '../run/level.ts';
import type { Plan } from '../run/plan.ts';
import { readLink } from '../storage/links.ts';
import { parseFile } from './files.ts';

/** A share link brings a plan with its level. */
interface Found {
  readonly level: Level;
  readonly plan?: Plan;
}

const KINDS = {
  level: 'a level',
  plan: 'a plan',
  backup: 'a backup of all saved work',
  room: 'a room to import',
} as const;

/** An id comes before a file, so that no file among those handed in can stand in for the level. */
export async function findLevel(argument: string): Promise<Found> {
  if (isShareLink(argument)) return levelIn(argument);
  try {
    return { level: campaignLevel(argument) };
  } catch {
    const isFile = argument === '-' || !isLevelId(argument) || existsSync(argument);
    if (isFile) return parseFile(argument, 'The level', levelIn);
    throw new BadInput(`There is no level or file called ${quote(argument)}. See hiveloop levels.`);
  }
}

/** Of a link, only the plan is taken: whoever hands it in does not choose the level. */
export async function findPlan(argument: string): Promise<Plan> {
  return isShareLink(argument) ? planIn(argument) : parseFile(argument, 'The plan', planIn);
}

function levelIn(text: string): Found {
  if (!holdsLink(text)) return { level: parseLevel(dataOf('level', text)) };
  const { level, plan } = readLink(text);
  return { level: typeof level === 'string' ? campaignLevel(level) : level, plan };
}

function planIn(text: string): Plan {
  return holdsLink(text) ? readLink(text).plan : parsePlan(dataOf('plan', text));
}

/** JSON may open with a comment, and mention a link anywhere. */
function holdsLink(text: string): boolean {
  return isShareLink(text) && !text.includes('{');
}

/** Files get mixed up, and "designs is missing" would not say so. */
function dataOf(wanted: 'level' | 'plan', text: string): unknown {
  const data = readJson(text, `The ${wanted}`);
  const kind = kindOf(data);
  if (kind && kind !== wanted) throw new BadInput(`This is ${KINDS[kind]}, not ${KINDS[wanted]}.`);
  return data;
}
