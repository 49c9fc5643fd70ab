import {
  changeOffered,
  holding,
  KEYS_HELP,
  NO_CHANGE_HERE,
  putBack,
  saidOfTile,
} from '../../words/editing/announcements.ts';
import type { Message } from '../../words/message.ts';
import { sentences } from '../../words/message.ts';
import type { Tile } from '../../world/state/tile.ts';
import type { World } from '../../world/state/world.ts';
import { type EditResult, NOTHING } from '../editing/edit-result.ts';
import { accept } from '../editing/undo.ts';
import { patch } from '../patch.ts';
import type { Forecast } from '../playback/forecast.ts';
import { DRAFTS } from '../saves/saved.ts';
import type { GameState } from '../state.ts';
import type { Point } from '../view/camera.ts';
import { keepInView } from '../view/camera-moves.ts';
import { type Held, heldFrom, isBrush, labelOf } from './held.ts';
import { judge } from './judge.ts';
import { firstSpot, nextSpot } from './keys.ts';
import { roomFor } from './pieces.ts';
import { chooseSpot, isHomeFor, type Spot, sameSpot } from './spot.ts';
import { distinctTiles, extendStroke } from './stroke.ts';
import { validSpots, validTiles } from './targets.ts';

/** How a thing is held: under a pressed pointer, picked by a tap, or picked by a key. */
export type Hand = 'pointer' | 'tap' | 'keys';

/** What a drag means to the game. The drag machine in `input/` knows what the hands are doing. */
export interface Drag {
  /** The `data-drag` that it came from. */
  readonly source: string;
  readonly held: Held;
  readonly hand: Hand;
  /** Where it may go, in the panel and on the map. */
  readonly spots: readonly Spot[];
  readonly tiles: readonly Tile[] | null;
  /** What a held piece has to fit into. */
  readonly room?: World;
  /** The pointer, in CSS pixels from the game's top left corner. */
  readonly point: Point | null;
  readonly spot: Spot | null;
  readonly stroke: readonly Tile[] | null;
  readonly result: EditResult;
  /** How the result's plan runs, once that is known. */
  readonly forecast: Forecast | null;
}

/** How the last drop ended, so that the thing can snap into place or fly home. */
export interface DragEnd {
  readonly drag: Drag;
  readonly result: EditResult;
}

export function lift(state: GameState, source: string, hand: Hand): GameState {
  const held = heldFrom(source, state);
  if (!held || state.readOnly || (held.type === 'tool' && state.levelKey !== DRAFTS))
    return cancelDrag(state);
  const drag: Drag = {
    source,
    held,
    hand,
    spots: validSpots(state, held),
    tiles: validTiles(state, held),
    room: held.type === 'piece' ? roomFor(state, held) : undefined,
    point: null,
    spot: null,
    stroke: null,
    result: NOTHING,
    forecast: null,
  };
  const lifted = patch(state, { drag, release: null });
  // A brush is taken up again after each stroke, which has just been announced.
  const isAgain = isBrush(held) && state.release?.drag.source === source;
  const said = holding(labelOf(held));
  if (hand !== 'keys') return isAgain ? lifted : patch(lifted, { announcement: said });
  const aimed = aimByKey(lifted, drag, firstSpot(state, drag));
  return patch(aimed, {
    announcement: isAgain ? state.announcement : sentences(said, aimed.announcement, KEYS_HELP),
  });
}

export function hover(state: GameState, spots: readonly Spot[], point: Point | null): GameState {
  const { drag } = state;
  if (!drag) return state;
  const under = chooseSpot(drag.held, spots);
  // Only a real drag removes by going away; a stray tap must never delete anything.
  const isStray = drag.hand !== 'pointer' && drag.held.from !== null && under !== null;
  const spot = isStray && !isHomeFor(drag.held, under) ? null : under;
  // A pointer at rest reports on every frame, and must leave the state as it is.
  const isAtRest = point?.x === drag.point?.x && point?.y === drag.point?.y;
  const moved = over(state, drag, spot);
  return patch(state, { drag: isAtRest ? moved : patch(moved, { point }) });
}

export function moveHeld(state: GameState, by: Tile): GameState {
  const { drag } = state;
  return drag ? aimByKey(state, drag, nextSpot(state, drag, by)) : state;
}

export function startStroke(state: GameState): GameState {
  const { drag } = state;
  if (!drag || drag.stroke || drag.spot?.type !== 'tile' || !isBrush(drag.held)) return state;
  return patch(state, { drag: patch(drag, { stroke: [{ x: drag.spot.x, y: drag.spot.y }] }) });
}

export function drop(state: GameState): GameState {
  return state.drag ? release(state, state.drag, state.drag.result) : state;
}

export function discard(state: GameState): GameState {
  const { drag } = state;
  return drag ? release(state, drag, judge(state, drag.held, { type: 'bin' })) : state;
}

export function cancelDrag(state: GameState): GameState {
  if (!state.drag) return state;
  return patch(state, {
    drag: null,
    release: null,
    announcement: putBack(labelOf(state.drag.held)),
  });
}

function release(state: GameState, drag: Drag, result: EditResult): GameState {
  const announcement = putBack(labelOf(drag.held));
  const next = accept(
    patch(state, { drag: null, release: { drag, result }, announcement }),
    result,
  );
  const isAsForecast = result === drag.result && next.plan !== state.plan;
  return isAsForecast ? patch(next, { forecast: drag.forecast }) : next;
}

function over(state: GameState, drag: Drag, spot: Spot | null): Drag {
  if (sameSpot(spot, drag.spot)) return drag;
  const isRoad = drag.held.type === 'piece' && drag.held.piece === 'road';
  const stroke =
    drag.stroke && spot?.type === 'tile'
      ? extendStroke(drag.stroke, { x: spot.x, y: spot.y }, isRoad && drag.hand !== 'keys')
      : drag.stroke;
  const result = judge(state, drag.held, spot, stroke && distinctTiles(stroke), drag.room);
  return patch(drag, { spot, stroke, result, forecast: null });
}

function aimByKey(state: GameState, drag: Drag, spot: Spot | null): GameState {
  const moved = over(state, patch(drag, { hand: 'keys', point: null }), spot);
  const next = patch(state, { drag: moved, announcement: announcementOf(moved.result, spot) });
  return spot?.type === 'tile' ? keepInView(next, spot) : next;
}

/** A change names its own place. */
function announcementOf(result: EditResult, spot: Spot | null): Message {
  if (result.type === 'change') return changeOffered(result.says);
  const sentence = result.type === 'refusal' ? result.says : NO_CHANGE_HERE;
  return spot?.type === 'tile' ? saidOfTile(spot, sentence) : sentence;
}
