import type { Flow, Happening } from '../state/happenings.ts';
import { ofType } from '../state/lookup.ts';
import type { Structure, Thing } from '../state/things.ts';
import type { Tile } from '../state/tile.ts';
import type { Draft } from './draft.ts';

export function wasJustBuilt({ happenings }: Draft, structure: Structure): boolean {
  return ofType(happenings, 'built').some(({ id }) => id === structure.id);
}

export function record(draft: Draft, happening: Happening): void {
  draft.happenings.push(happening);
}

export function recordFlow(
  draft: Draft,
  type: Flow['type'],
  by: Thing,
  target: Thing,
  energy: number,
): void {
  if (energy > 0) record(draft, { type, by: by.id, target: target.id, at: tileOf(target), energy });
}

export function recordGain(draft: Draft, thing: Thing, energy: number): void {
  if (energy > 0) record(draft, { type: 'gained', id: thing.id, what: thing.type, energy });
}

export function recordLoss(draft: Draft, thing: Thing, energy: number): void {
  if (energy > 0) record(draft, { type: 'lost', id: thing.id, what: thing.type, energy });
}

export function tileOf({ x, y }: Tile): Tile {
  return { x, y };
}
