import {
  cursorOn,
  editingTile,
  NOTHING_SELECTED,
  thingSelected,
} from '../../words/editing/announcements.ts';
import { findThing, thingsAt } from '../../world/state/lookup.ts';
import { groundAt } from '../../world/state/terrain.ts';
import type { Id, Thing } from '../../world/state/things.ts';
import { sameTile, type Tile } from '../../world/state/tile.ts';
import { patch } from '../patch.ts';
import type { GameState } from '../state.ts';
import { tileUnder } from './camera.ts';
import { keepInView, stepWithin } from './camera-moves.ts';
import { playMarks } from './marks.ts';

export function openDesign(state: GameState, design: number): GameState {
  if (!state.plan.designs[design] || design === state.design) return state;
  // What is in the hand may be named by its place in the design that is being left.
  return patch(state, { design, drag: null });
}

/** The place in the plan of the design whose cards a thing follows; -1 if there is none. */
export function designFollowedBy({ plan }: GameState, thing: Thing): number {
  if ('owner' in thing && thing.owner === 'foe') return -1;
  return plan.designs.findIndex(({ name, building }) =>
    thing.type === 'creep' ? name === thing.design : building === thing.type,
  );
}

function select(state: GameState, id: Id | null): GameState {
  const closed = state.tab === 'why' ? 'plan' : state.tab;
  const thing = id === null ? undefined : findThing(state.playback.moment.world, id);
  const opened = thing && !state.drag ? openDesign(state, designFollowedBy(state, thing)) : state;
  return patch(opened, { selected: id, tab: id === null ? closed : 'why' });
}

/** Selects from a list, where the thing may be out of view. */
export function selectAndShow(state: GameState, id: Id | null): GameState {
  const thing = id === null ? undefined : findThing(state.playback.moment.world, id);
  return select(thing ? keepInView(state, thing) : state, id);
}

/** Selecting a tile again goes on to the next thing on it. */
export function selectTile(state: GameState, tile: Tile): GameState {
  if (state.tab === 'level')
    return patch(state, { editedTile: tile, announcement: editingTile(tile) });
  const here = visibleAt(state, tile);
  const next = here[(here.findIndex((thing) => thing.id === state.selected) + 1) % here.length];
  const thing = next ?? justLeft(state, tile);
  if (!thing && isWayIn(state, tile)) return patch(state, { dialog: 'foes' });
  return patch(select(state, thing?.id ?? null), {
    announcement: thing ? thingSelected(thing) : NOTHING_SELECTED,
  });
}

function isWayIn({ playback: { run, moment } }: GameState, tile: Tile): boolean {
  return playMarks(run, moment.world.tick).some(
    (mark) => mark.kind === 'raid' && sameTile(mark, tile),
  );
}

function visibleAt(state: GameState, tile: Tile): readonly Thing[] {
  const things = thingsAt(state.playback.moment.world, tile);
  const rank = (thing: Thing): number => {
    if (thing.type === 'creep') return thing.diesAt === null ? 2 : 0;
    return thing.type === 'road' ? 3 : 1;
  };
  return things.toSorted((a, b) => rank(a) - rank(b));
}

/** A walking creep is drawn between two tiles, so a tap on the one behind it means it too. */
function justLeft({ playback }: GameState, tile: Tile): Thing | undefined {
  if (!playback.playing) return undefined;
  return thingsAt(playback.previous, tile).find((thing) => thing.type === 'creep');
}

export function moveCursor(state: GameState, by: Tile): GameState {
  const cursor = state.cursor ? stepWithin(state, state.cursor, by) : tileUnder(state.camera);
  const ground = groundAt(state.playback.moment.world.terrain, cursor);
  return patch(keepInView(state, cursor), {
    cursor,
    announcement: cursorOn(cursor, visibleAt(state, cursor), ground),
  });
}
