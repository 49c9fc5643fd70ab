import type { Tile } from '../../world/state/tile.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A position that need not be whole: CSS pixels or tiles, as its use says. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The point of the room, in tiles, at the centre of the view. At zoom 1 the whole room just fits. */
export interface Camera extends Point {
  readonly zoom: number;
}

/** Where the room lies in a view: its top left corner and the size of a tile, in CSS pixels. */
export interface Projection extends Point {
  readonly tileSize: number;
}

/** What one press of a key or a button zooms by. */
export const ZOOM_STEP = 1.5;

/** Zooming stops when about this many tiles fill the view. */
const CLOSEST_VIEW = 6;

export function wholeRoom(room: Size): Camera {
  return { x: room.width / 2, y: room.height / 2, zoom: 1 };
}

export function project(camera: Camera, room: Size, view: Size): Projection {
  const tileSize = camera.zoom * Math.min(view.width / room.width, view.height / room.height);
  return {
    tileSize,
    x: view.width / 2 - camera.x * tileSize,
    y: view.height / 2 - camera.y * tileSize,
  };
}

/** A point of the view, in tiles. */
export function unproject(projection: Projection, point: Point): Point {
  return {
    x: (point.x - projection.x) / projection.tileSize,
    y: (point.y - projection.y) / projection.tileSize,
  };
}

export function tileUnder(point: Point): Tile {
  return { x: Math.floor(point.x), y: Math.floor(point.y) };
}

/** Moves the camera by some tiles. The further it is zoomed in, the further it may leave the centre. */
export function pan(camera: Camera, room: Size, by: Point): Camera {
  const within = (value: number, extent: number): number => {
    const margin = extent / 2 / camera.zoom;
    return Math.min(extent - margin, Math.max(margin, value));
  };
  return {
    zoom: camera.zoom,
    x: within(camera.x + by.x, room.width),
    y: within(camera.y + by.y, room.height),
  };
}

/** Zooms so that `about`, in tiles, stays where it is on screen. */
export function zoom(camera: Camera, room: Size, factor: number, about: Point): Camera {
  const closest = Math.max(2, Math.max(room.width, room.height) / CLOSEST_VIEW);
  const next = Math.min(closest, Math.max(1, camera.zoom * factor));
  const pull = 1 - camera.zoom / next;
  const by = { x: (about.x - camera.x) * pull, y: (about.y - camera.y) * pull };
  return pan({ ...camera, zoom: next }, room, by);
}
