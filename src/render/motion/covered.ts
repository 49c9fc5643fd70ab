import type { Thing } from '../../world/state/things.ts';
import { sameTile } from '../../world/state/tile.ts';
import type { World } from '../../world/state/world.ts';

/** What a creep hides by standing on it. A road shows on either side, and a rampart lies above. */
export function coveredThings({
  structures,
  sites,
  remains,
  piles,
  creeps,
}: World): readonly Thing[] {
  return [
    ...structures.filter(({ type }) => type === 'container'),
    ...sites.filter(({ structureType }) => structureType !== 'road'),
    ...remains.filter(({ energy }) => energy > 0),
    ...piles,
  ].filter((thing) => creeps.some((creep) => sameTile(creep, thing)));
}
