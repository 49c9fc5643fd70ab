import { builtInLevel } from '../levels/built-in.ts';
import { CAMPAIGN_IDS } from '../levels/campaign.ts';
import { BadInput } from '../levels/format/bad-input.ts';
import type { Level } from '../run/level.ts';
import type { Plan } from '../run/plan.ts';
import { noSuchLevel } from '../words/editing/notices.ts';
import { hashData } from '../world/state/hash.ts';
import { DRAFTS, type Saved } from './saves/saved.ts';
import type { Destination } from './visit.ts';

export function campaignDestination(id: string): Destination {
  const level = builtInLevel(id.trim().toLowerCase());
  if (!level) throw new BadInput(noSuchLevel(id));
  return { key: level.id, level };
}

/** Two strangers may give their levels one id, so a level from a link or a file goes by its content. */
export function strangersDestination(level: Level): Destination {
  return { key: `custom:${level.id}:${hashData(level)}`, level, keep: true };
}

/** A host page's level goes by its id, so that its visitors keep their work when it is revised. */
export function hostsDestination(level: Level): Destination {
  return { key: `custom:${level.id}`, level };
}

/** A link that holds only the starter shares a level, so the player's own work on it comes first. */
export function withSharedPlan(destination: Destination, shared: Plan): Destination {
  const isStarter = hashData(shared) === hashData(destination.level.starter);
  return isStarter ? destination : { ...destination, shared };
}

/** Where the player left off, or else the first level. */
export function lastDestination({ settings: { lastLevel }, levels, plans }: Saved): Destination {
  const draft = plans.find((each) => each.level === lastLevel)?.draft;
  if (draft) return { key: DRAFTS, level: draft };
  const custom = levels.find(({ key }) => key === lastLevel);
  const isKnown = lastLevel !== null && builtInLevel(lastLevel) !== undefined;
  return custom ?? campaignDestination(isKnown ? lastLevel : (CAMPAIGN_IDS[0] ?? ''));
}
