import { faultyObjects } from '../../levels/checks/room-problems.ts';
import { kitRoom } from '../../levels/offer/kit.ts';
import type { Level } from '../../run/level.ts';
import { objectRefused } from '../../words/editing/editor.ts';
import type { Message } from '../../words/message.ts';
import type { Tile } from '../../world/state/tile.ts';
import type { EditContext } from '../editing/edit-context.ts';
import { type EditResult, refuse } from '../editing/edit-result.ts';

/** A sandbox's kit is all that its controller can power, so it shrinks as the room fills. */
export function withKitThatFits(level: Level): Level {
  if (level.goal.type !== 'sandbox') return level;
  const kit = level.offer.kit.map((each) => ({
    ...each,
    count: Math.min(each.count, kitRoom(level, each.type)),
  }));
  return { ...level, offer: { ...level.offer, kit: kit.filter(({ count }) => count > 0) } };
}

/** A change that leaves the room's size as it is, unless the room could then not be made. */
export function changeLevel(
  context: EditContext,
  changes: Partial<Level>,
  says: Message,
  tile?: Tile,
): EditResult {
  const level = withKitThatFits({ ...context.level, ...changes });
  const [faulty] = faultyObjects(level);
  if (faulty) return refuse(objectRefused(faulty.object, faulty.fault));
  return { type: 'change', plan: context.plan, level, says, tile };
}
