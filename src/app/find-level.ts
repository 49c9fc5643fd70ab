import { DRAFTS, type Saved } from '../game/saves/saved.ts';
import type { Destination } from '../game/visit.ts';
import firstHarvest from '../levels/campaign/first-harvest.json' with { type: 'json' };
import { BadInput } from '../levels/format/bad-input.ts';
import { checkLevel } from '../levels/format/level-schema.ts';

/** The only level that comes with the first load. */
export function firstDestination(): Destination {
  return { key: firstHarvest.id, level: checkLevel(firstHarvest) };
}

/** A campaign level or a sandbox. Rejects with a `BadInput` if there is none of that name. */
export async function findBuiltIn(name: string): Promise<Destination> {
  if (name === firstHarvest.id) return firstDestination();
  return (await import('../game/built-in.ts')).builtInDestination(name);
}

/** Where the player left off, or else the first level. */
export async function lastDestination({ settings, levels, plans }: Saved): Promise<Destination> {
  const { lastLevel } = settings;
  const draft = plans.find((each) => each.level === lastLevel)?.draft;
  if (draft) return { key: DRAFTS, level: draft };
  const custom = levels.find(({ key }) => key === lastLevel);
  if (custom || lastLevel === null) return custom ?? firstDestination();
  return findBuiltIn(lastLevel).catch((thrown) => {
    if (thrown instanceof BadInput) return firstDestination();
    throw thrown;
  });
}
