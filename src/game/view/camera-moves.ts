import type { Tile } from '../../world/state/tile.ts';
import { patch } from '../patch.ts';
import type { GameState } from '../state.ts';
import { type Point, pan, type Size, zoom } from './camera.ts';

function roomOf(state: GameState): Size {
  return state.playback.moment.world.terrain;
}

export function stepWithin(state: GameState, from: Tile, by: Tile): Tile {
  const { width, height } = roomOf(state);
  return {
    x: Math.min(width - 1, Math.max(0, from.x + by.x)),
    y: Math.min(height - 1, Math.max(0, from.y + by.y)),
  };
}

/** Brings a tile to the middle of the view, as far as the zoom allows. */
export function keepInView(state: GameState, { x, y }: Tile): GameState {
  return panView(state, { x: x + 0.5 - state.camera.x, y: y + 0.5 - state.camera.y });
}

export function panView(state: GameState, by: Point): GameState {
  return patch(state, { camera: patch(state.camera, pan(state.camera, roomOf(state), by)) });
}

export function zoomView(state: GameState, factor: number, about: Point | null): GameState {
  const { camera } = state;
  return patch(state, {
    camera: patch(camera, zoom(camera, roomOf(state), factor, about ?? camera)),
  });
}
