import { type Held, heldFrom } from '../game/drag/held.ts';
import { AREAS, ITEMS, LISTS, type Spot } from '../game/drag/spot.ts';
import { sourceOnMap } from '../game/drag/targets.ts';
import type { GameState } from '../game/state.ts';
import type { Camera, Size } from '../game/view/camera.ts';
import { type Point, project, tileUnder, unproject } from '../game/view/camera.ts';
import { isField } from './listeners.ts';

/** Something that can be picked up. */
export interface Draggable {
  readonly name: string;
  readonly held: Held;
  /** A button or a piece on the map has its own answer to a tap, and is lifted only by dragging. */
  readonly liftsOnTap: boolean;
}

/**
 * What is where on screen. Every answer is measured afresh, since the page may scroll, shift or be
 * scaled in the middle of a drag. Points that come in are in client coordinates.
 */
export interface Surface {
  readonly root: HTMLElement;
  sourceOf(target: Element, at: Point | null): Draggable | null;
  isMap(target: Element): boolean;
  /** Keeps a pressed pointer's events, even over an iframe, and spares the browser its own hit tests. */
  capture(pointer: number): void;
  /** Innermost first. */
  spotsAt(at: Point): readonly Spot[];
  /** In the game's own CSS pixels. */
  gamePoint(at: Point): Point;
  /** In tiles. */
  roomPoint(at: Point): Point;
}

const MAP = '[data-drop="map"]';

export function createSurface(root: HTMLElement, look: () => GameState): Surface {
  function roomPoint(at: Point): Point {
    const { camera, playback } = look();
    const map = root.querySelector<HTMLElement>(MAP) ?? root;
    return pointOnMap(map, camera, playback.moment.world.terrain, at);
  }

  function sourceOf(target: Element, at: Point | null): Draggable | null {
    const state = look();
    if (state.readOnly || isField(target)) return null;
    const element = target.closest<HTMLElement>('[data-drag], button');
    const onMap = at && target.closest(MAP) ? sourceOnMap(state, tileUnder(roomPoint(at))) : null;
    const name = onMap ?? element?.dataset.drag;
    const held = name ? heldFrom(name, state) : null;
    const liftsOnTap = onMap === null && element?.tagName !== 'BUTTON';
    return name && held ? { name, held, liftsOnTap } : null;
  }

  function spotsAt(at: Point): readonly Spot[] {
    const tree = root.getRootNode();
    const top = tree instanceof ShadowRoot ? tree : document;
    const spots: Spot[] = [];
    let element = top.elementFromPoint(at.x, at.y);
    for (; element && root.contains(element); element = element.parentElement) {
      if (element.matches(MAP)) spots.push({ type: 'tile', ...tileUnder(roomPoint(at)) });
      else if (element instanceof HTMLElement) spots.push(...panelSpot(element, at));
    }
    return spots;
  }

  function capture(pointer: number): void {
    try {
      root.setPointerCapture(pointer);
    } catch {
      // The pointer has already gone, and the signal that says so is next in the queue.
    }
  }

  return {
    root,
    capture,
    sourceOf,
    spotsAt,
    roomPoint,
    isMap: (target) => target.closest(MAP) !== null,
    gamePoint: (at) => pointIn(root, at),
  };
}

/** A client point, in tiles. */
export function pointOnMap(map: HTMLElement, camera: Camera, room: Size, at: Point): Point {
  const view = { width: map.offsetWidth, height: map.offsetHeight };
  return unproject(project(camera, room, view), pointIn(map, at));
}

/** A client point in an element's own pixels, whatever transform or zoom its ancestors have. */
function pointIn(element: HTMLElement, at: Point): Point {
  const box = element.getBoundingClientRect();
  return {
    x: ((at.x - box.left) * element.offsetWidth) / box.width,
    y: ((at.y - box.top) * element.offsetHeight) / box.height,
  };
}

function panelSpot(element: HTMLElement, at: Point): Spot[] {
  const [name, index] = element.dataset.drop?.split(':') ?? [];
  const list = LISTS.find((each) => each === name);
  if (list) return [{ type: list, index: gapIn(element, pointIn(element, at), list === 'orders') }];
  const item = ITEMS.find((each) => each === name);
  if (item) return [{ type: item, index: Number(index) }];
  const area = AREAS.find((each) => each === name);
  return area ? [{ type: area }] : [];
}

/**
 * How many of a list's items come before a point. Offsets ignore transforms, so items that slide
 * aside to make room do not move the gap that they are making room for.
 */
function gapIn(list: HTMLElement, { x, y }: Point, isColumn: boolean): number {
  const items = [...list.querySelectorAll<HTMLElement>('[data-item]')];
  const row = Math.max(y, items[0]?.offsetTop ?? 0);
  return items.filter(({ offsetLeft, offsetTop, offsetWidth, offsetHeight }) => {
    if (isColumn) return y > offsetTop + offsetHeight / 2;
    if (row > offsetTop + offsetHeight * 1.15) return true;
    return (
      row >= offsetTop - offsetHeight / 4 && x + list.scrollLeft > offsetLeft + offsetWidth / 2
    );
  }).length;
}
