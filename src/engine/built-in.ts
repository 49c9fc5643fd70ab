import { campaignDestination } from '../game/destinations.ts';
import type { Destination } from '../game/visit.ts';
import { CAMPAIGN_IDS } from '../levels/campaign.ts';
import { fold } from '../levels/format/tidy.ts';

/** The game shows a level's name and not its id, so people write "Mud Road" for `mud-road`. */
export function builtInDestination(id: string): Destination {
  return campaignDestination(CAMPAIGN_IDS.find((each) => fold(each) === fold(id)) ?? String(id));
}
