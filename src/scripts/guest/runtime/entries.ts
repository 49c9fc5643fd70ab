import type { Thing } from '../../../world/state/things.ts';
import { cellOf, type News, type Ref } from '../../protocol.ts';
import type { GuestEntry } from '../now.ts';

export const entries = new Map<Ref, GuestEntry>();

export type ThingFilter = (thing: Thing) => boolean;

/** Both last until something comes or goes. */
const selections = new Map<ThingFilter, GuestEntry[]>();
let fixtures: Map<number, GuestEntry[]> | null = null;

export function applyNews({ tick, gone, changed, arrived }: News): void {
  if (gone) for (const ref of gone) entries.delete(ref);
  for (let index = 0; index < changed.length; index++) {
    const change = changed[index];
    const entry = change && entries.get(change[0]);
    if (entry) Object.assign(entry.thing, change[1]);
  }
  if (arrived) {
    for (const each of arrived)
      entries.set(each.ref, { ...each, since: tick, object: null, madeAt: -1 });
  }
  if (gone || arrived) {
    selections.clear();
    fixtures = null;
  }
}

/** The test must depend only on what never changes in a thing, such as its type and owner. */
export function select(test: ThingFilter): GuestEntry[] {
  let selection = selections.get(test);
  if (!selection) {
    selection = [...entries.values()].filter(({ thing }) => test(thing));
    selections.set(test, selection);
  }
  return selection;
}

export const isCreep: ThingFilter = (thing) => thing.type === 'creep';

/** What is on a tile, creeps apart. */
export function fixturesAt(cell: number): GuestEntry[] | undefined {
  if (!fixtures) {
    fixtures = new Map();
    for (const entry of entries.values()) {
      if (isCreep(entry.thing)) continue;
      const at = cellOf(entry.thing.x, entry.thing.y);
      fixtures.set(at, [...(fixtures.get(at) ?? []), entry]);
    }
  }
  return fixtures.get(cell);
}
