import type { Draft } from '../../draft/draft.ts';
import { edit, insert, remove } from '../../draft/draft-list.ts';
import { findAt } from '../../state/lookup.ts';
import { placedId, type Remains, type Thing } from '../../state/things.ts';
import { putDown, recordFall } from './piles.ts';

/** Leaves a tombstone or a ruin. A second one on a tile joins the first, since they share an id. */
export function leaveRemains(
  draft: Draft,
  type: Remains['type'],
  of: Thing,
  energy: number,
  lifetime: number,
): void {
  const decaysAt = draft.before.tick + lifetime;
  const remains: Remains = { type, id: placedId(type, of), x: of.x, y: of.y, energy, decaysAt };
  const earlier = findAt(draft.remains.now, type, of);
  if (earlier) {
    const joined = edit(draft.remains, earlier);
    joined.energy += energy;
    joined.decaysAt = Math.max(joined.decaysAt, decaysAt);
  } else {
    insert(draft.remains, remains);
  }
  recordFall(draft, 'spill', of, remains, energy);
}

export function decayRemains(draft: Draft): void {
  for (const remains of draft.remains.now) {
    if (remains.decaysAt > draft.tick) continue;
    remove(draft.remains, remains);
    putDown(draft, 'spill', remains, remains.energy);
  }
}
