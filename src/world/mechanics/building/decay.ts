import { type Draft, structureNow } from '../../draft/draft.ts';
import { edit } from '../../draft/draft-list.ts';
import { groundAt } from '../../state/terrain.ts';
import type { Creep } from '../../state/things.ts';
import { DECAY, ROAD_FACTOR } from '../../stats/buildings.ts';
import { removeStructure } from '../combat/damage.ts';
import { putDown } from '../energy/piles.ts';

/** Each step on a road brings its next decay one tick nearer for each part of the creep. */
export function wearRoad(draft: Draft, creep: Creep): void {
  const road = structureNow(draft, 'road', creep);
  if (road) edit(draft.structures, road).decaysAt -= creep.body.length;
}

/** What crumbles away leaves no ruin. */
export function decayStructures(draft: Draft): void {
  const { terrain, tick } = draft.before;
  for (const structure of draft.layout.decaying(draft.structures.now)) {
    if (structure.decaysAt > draft.tick) continue;
    const { type } = structure;
    const loss =
      DECAY[type].hits * (type === 'road' ? ROAD_FACTOR[groundAt(terrain, structure)] : 1);
    if (loss < structure.hits) {
      const worn = edit(draft.structures, structure);
      worn.hits -= loss;
      worn.decaysAt = tick + DECAY[type].period;
    } else {
      removeStructure(draft, structure);
      if (type === 'container') putDown(draft, 'spill', structure, structure.energy);
    }
  }
}
