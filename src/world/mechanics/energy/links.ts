import type { Draft } from '../../draft/draft.ts';
import { current, edit } from '../../draft/draft-list.ts';
import { record, recordLoss, tileOf } from '../../draft/record.ts';
import type { Refusal } from '../../intents/refusal.ts';
import { isActive } from '../../state/active.ts';
import { findAt } from '../../state/lookup.ts';
import type { Link, Thing } from '../../state/things.ts';
import { rangeBetween } from '../../state/tile.ts';
import type { World } from '../../state/world.ts';
import { LINK_TOLL } from '../../stats/buildings.ts';
import { isAmount } from './carrying.ts';

/** An `amount` of 0 is as much as possible. */
export function checkLink(
  world: World,
  link: Link,
  target: Thing | undefined,
  amount = 0,
): Refusal | null {
  if (!isAmount(amount)) return 'badAmount';
  if (target?.type !== 'link' || target.id === link.id) return 'wrongTarget';
  if (target.owner !== link.owner) return 'notYours';
  if (link.readyAt > world.tick) return 'coolingDown';
  if (!isActive(world, link)) return 'inactive';
  if (link.energy === 0) return 'noEnergy';
  if (amount > link.energy) return 'notEnoughEnergy';
  return target.energy + amount > target.capacity ? 'targetFull' : null;
}

/** The sender then rests for one tick for each tile between the two. */
export function send(draft: Draft, link: Link, target: Link, amount: number): void {
  const receiver = current(draft.structures, target);
  if (!receiver) return;
  const held = findAt(draft.before.structures, 'link', link)?.energy ?? 0;
  const asked = amount || Math.min(held, target.capacity - target.energy);
  const energy = Math.min(asked, receiver.capacity - receiver.energy);
  if (receiver.energy >= receiver.capacity || asked > link.energy) return;
  const toll = Math.ceil(energy * LINK_TOLL);
  const sender = edit(draft.structures, link);
  sender.energy -= energy;
  sender.readyAt = draft.before.tick + rangeBetween(link, target);
  edit(draft.structures, receiver).energy += energy - toll;
  record(draft, {
    type: 'sent',
    by: link.id,
    from: tileOf(link),
    target: target.id,
    at: tileOf(target),
    energy,
  });
  recordLoss(draft, target, toll);
}
