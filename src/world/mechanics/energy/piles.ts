import type { Actor } from '../../draft/actor.ts';
import { type Draft, structureNow } from '../../draft/draft.ts';
import { edit, insert, remove } from '../../draft/draft-list.ts';
import { record, recordFlow, recordLoss, tileOf } from '../../draft/record.ts';
import { makePile } from '../../state/create.ts';
import type { Thing } from '../../state/things.ts';
import { sameTile } from '../../state/tile.ts';

/** A pile loses one energy a tick for each thousand that it holds, rounded up. */
const PILE_DECAY_SHARE = 1000;

/** Energy that a creep drops, or that falls out of something else. */
type Fall = 'drop' | 'spill';

/** Puts energy on the tile of `from`: into a container while it has room, the rest on the ground. */
export function putDown(draft: Draft, fall: Fall, from: Thing, energy: number): void {
  const rest = fillContainer(draft, fall, from, energy);
  if (rest === 0) return;
  // A pile that was emptied in this tick is gone, though it stays listed until piles decay.
  const pile = draft.piles.now.find((each) => sameTile(each, from) && each.energy > 0);
  const heap = pile ?? makePile({ x: from.x, y: from.y, energy: rest });
  if (pile) edit(draft.piles, pile).energy += rest;
  else insert(draft.piles, heap);
  recordFall(draft, fall, from, heap, rest);
}

/** Returns the energy that no container on the tile could take. */
export function fillContainer(draft: Draft, fall: Fall, from: Thing, energy: number): number {
  const container = energy > 0 && structureNow(draft, 'container', from);
  if (!container || container.energy >= container.capacity) return energy;
  const taken = Math.min(energy, container.capacity - container.energy);
  edit(draft.structures, container).energy += taken;
  recordFall(draft, fall, from, container, taken);
  return energy - taken;
}

export function recordFall(
  draft: Draft,
  fall: Fall,
  from: Thing,
  into: Thing,
  energy: number,
): void {
  if (fall === 'drop') recordFlow(draft, fall, from, into, energy);
  else if (energy > 0)
    record(draft, { type: 'spilled', from: from.id, into: into.id, at: tileOf(into), energy });
}

export function dropOverflow(draft: Draft, actor: Actor): void {
  if (actor.energy <= actor.capacity) return;
  putDown(draft, 'drop', actor, actor.energy - actor.capacity);
  actor.energy = actor.capacity;
}

export function decayPiles(draft: Draft): void {
  for (const pile of draft.piles.now) {
    const loss = Math.ceil(pile.energy / PILE_DECAY_SHARE);
    recordLoss(draft, pile, loss);
    if (loss < pile.energy) edit(draft.piles, pile).energy -= loss;
    else remove(draft.piles, pile);
  }
}
