import { footingOf } from '../state/footing.ts';
import type { Happening } from '../state/happenings.ts';
import { layoutOf, type RoomLayout, structureAt } from '../state/layout.ts';
import type {
  Controller,
  Creep,
  Id,
  Pile,
  Remains,
  Site,
  Source,
  Structure,
  StructureType,
  Thing,
} from '../state/things.ts';
import type { Tile } from '../state/tile.ts';
import type { World } from '../state/world.ts';
import { type Actor, closeActor, openActor } from './actor.ts';
import {
  copyController,
  copyPile,
  copyRemains,
  copySite,
  copySource,
  copyStructure,
  type Writable,
} from './copies.ts';
import { closeList, type DraftList, openList } from './draft-list.ts';

/** The next world, while one tick writes it. It never leaves `step`. */
export interface Draft {
  readonly before: World;
  /** The tick of the next world. A timer that has reached it is due. */
  readonly tick: number;
  readonly actors: Actor[];
  readonly structures: DraftList<Structure>;
  /** Of `structures.now`. */
  layout: RoomLayout;
  readonly sources: DraftList<Source>;
  readonly sites: DraftList<Site>;
  readonly piles: DraftList<Pile>;
  readonly remains: DraftList<Remains>;
  readonly controller: Writable<Controller> | null;
  /** The spawns and extensions that are inactive in this tick. */
  readonly dormant: readonly Id[];
  /** The creeps that try to move, in the order of their turns. */
  readonly movers: Actor[];
  readonly happenings: Happening[];
  /** Energy put into the controller in this tick. */
  upgraded: number;
  /** A structure or a site came or went, so `before.footing` may be out of date. */
  layoutChanged: boolean;
}

export function openDraft(world: World, layout: RoomLayout): Draft {
  const actors: Actor[] = [];
  for (const creep of [...world.creeps]) actors.push(openActor(creep));
  const structures = openList(world.structures, copyStructure);
  return {
    before: world,
    tick: world.tick + 1,
    actors,
    structures,
    layout,
    sources: openList(world.sources, copySource),
    sites: openList(world.sites, copySite),
    piles: openList(world.piles, copyPile),
    remains: openList(world.remains, copyRemains),
    controller: world.controller && copyController(world.controller),
    dormant: layout.dormant,
    movers: [],
    happenings: [],
    upgraded: 0,
    layoutChanged: false,
  };
}

export function closeDraft(draft: Draft): World {
  const { before, tick, happenings } = draft;
  const { terrain, fixedLevel, flags } = before;
  const controller = closeController(draft);
  const structures = closeList(draft.structures);
  const sources = closeList(draft.sources);
  const sites = closeList(draft.sites);
  const isQuiet = happenings.length === 0 && before.happenings.length === 0;
  return {
    tick,
    terrain,
    footing: draft.layoutChanged
      ? footingOf({ terrain, controller, sources, structures, sites })
      : before.footing,
    controller,
    fixedLevel,
    creeps: closeCreeps(draft),
    structures,
    sources,
    sites,
    piles: closeList(draft.piles),
    remains: closeList(draft.remains),
    flags,
    dormant: draft.dormant,
    happenings: isQuiet ? before.happenings : happenings,
  };
}

function closeCreeps({ actors, before }: Draft): readonly Creep[] {
  const creeps: Creep[] = [];
  let isSame = actors.length === before.creeps.length;
  for (const actor of actors) {
    const creep = actor.gone ? null : closeActor(actor);
    if (creep) creeps.push(creep);
    if (creep !== actor.before) isSame = false;
  }
  return isSame ? before.creeps : creeps;
}

function closeController({
  controller: now,
  before: { controller: before },
}: Draft): Controller | null {
  const isSame =
    now?.level === before?.level &&
    now?.progress === before?.progress &&
    now?.downgradesAt === before?.downgradesAt;
  return isSame ? before : now;
}

export function levelNow(draft: Draft): number {
  return draft.controller?.level ?? draft.before.fixedLevel;
}

/** Call it after a structure has come or gone. */
export function renewLayout(draft: Draft): void {
  const { before, controller, structures, dormant } = draft;
  const { terrain, fixedLevel } = before;
  draft.layout = layoutOf({ terrain, controller, fixedLevel, structures: structures.now, dormant });
  draft.layoutChanged = true;
}

/** The structure of a type that now stands on a tile. */
export function structureNow<Type extends StructureType>(
  { layout, structures }: Draft,
  type: Type,
  tile: Tile,
): (Structure & { readonly type: Type }) | undefined {
  return structureAt(layout, structures.now, type, tile);
}

/** A creep as it now stands, unless it has died. */
export function actorNow(draft: Draft, creep: Thing): Actor | undefined {
  return draft.actors.find((actor) => actor.before === creep && !actor.gone);
}
