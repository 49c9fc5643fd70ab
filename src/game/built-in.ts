import { builtInLevel } from '../levels/built-in.ts';
import { CAMPAIGN_IDS } from '../levels/chapters.ts';
import { BadInput } from '../levels/format/bad-input.ts';
import { fold } from '../levels/format/tidy.ts';
import { noSuchLevel } from '../words/editing/notices.ts';
import type { Destination } from './visit.ts';

/** The game shows a level's name and not its id, so people write "Mud Road" for `mud-road`. */
export function builtInDestination(name: string): Destination {
  const id = CAMPAIGN_IDS.find((each) => fold(each) === fold(name)) ?? String(name);
  const level = builtInLevel(id.trim().toLowerCase());
  if (!level) throw new BadInput(noSuchLevel(id));
  return { key: level.id, level };
}
