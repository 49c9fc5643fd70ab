import { behaviourOf } from '../../orders/blackboard/behaviours.ts';
import type { Blackboard } from '../../orders/blackboard/blackboard.ts';
import type { Design } from '../../orders/order.ts';
import { exitsFor } from '../../orders/spawning/exits.ts';
import { creepName, fillDesigns } from '../../orders/spawning/spawning.ts';
import { makeCreep } from '../../world/state/create.ts';
import type { Creep } from '../../world/state/things.ts';
import type { CardState } from './open-tick.ts';

/** Starts the creeps that the designs are short of. */
export function spawnDesigns(
  { serials }: CardState,
  board: Blackboard,
  designs: readonly Design[],
): void {
  const names = new Set(board.world.creeps.map(({ name }) => name));
  const last = designs.map(({ name }) => {
    let serial = serials.get(name) ?? 0;
    while (names.has(creepName(name, serial + 1))) serial++;
    return serial;
  });
  const colony = { ...board.colony, behaviours: designs.map(behaviourOf) };
  const { born } = fillDesigns({ ...board, colony }, last);
  for (const [index, { name }] of designs.entries()) serials.set(name, born[index] ?? 0);
}

/** A creep's cards are known only once it is in the spawn, so that is when it gets its way out. */
export function chooseExit(board: Blackboard, unborn: Creep): void {
  const { structures } = board.world;
  const spawn = structures.find(
    (each) => each.type === 'spawn' && each.x === unborn.x && each.y === unborn.y,
  );
  if (!spawn) return;
  const { id, x, y, owner, name, body } = unborn;
  // As it will be once it is out, since the rules refuse every deed to a creep inside a spawn.
  const directions = exitsFor(board, makeCreep({ x, y, owner, name, body, design: id }));
  board.intents.push({ type: 'setDirections', by: spawn.id, directions });
}
