import { type Projection, type Size, unproject } from '../../game/view/camera.ts';

/** A rectangle of whole tiles. `right` and `bottom` lie just outside it. */
export interface Area {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export function areaInView(projection: Projection, view: Size): Area {
  const start = unproject(projection, { x: 0, y: 0 });
  const end = unproject(projection, { x: view.width, y: view.height });
  return {
    left: Math.floor(start.x),
    top: Math.floor(start.y),
    right: Math.ceil(end.x),
    bottom: Math.ceil(end.y),
  };
}

export function areaOf({ width, height }: Size): Area {
  return { left: 0, top: 0, right: width, bottom: height };
}

export function grown({ left, top, right, bottom }: Area, by: number): Area {
  return { left: left - by, top: top - by, right: right + by, bottom: bottom + by };
}

export function overlap(a: Area, b: Area): Area {
  return {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
}

function contains(area: Area, x: number, y: number): boolean {
  return x >= area.left && x < area.right && y >= area.top && y < area.bottom;
}

/** Visits the tiles row after row. */
export function eachTile(area: Area, visit: (x: number, y: number) => void): void {
  for (let y = area.top; y < area.bottom; y++) {
    for (let x = area.left; x < area.right; x++) visit(x, y);
  }
}

/** Works out a number for every tile once, and looks it up from then on. */
export function tabulate(
  area: Area,
  value: (x: number, y: number) => number,
  beyond: number,
): (x: number, y: number) => number {
  const width = area.right - area.left;
  const values: number[] = [];
  eachTile(area, (x, y) => values.push(value(x, y)));
  return (x, y) =>
    contains(area, x, y) ? (values[(y - area.top) * width + x - area.left] ?? beyond) : beyond;
}
