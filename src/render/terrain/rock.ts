import type { Point } from '../../game/view/camera.ts';
import { blankPen, type Pen } from '../art/art.ts';
import { fill, placed, stroke } from '../art/pen.ts';
import { hash } from '../geometry/noise.ts';
import { type Outline, rounded } from '../geometry/outlines.ts';
import { outlinePath, polygon } from './brushes.ts';
import type { Land } from './land.ts';
import { exposure, paintSlabs, rockTone } from './stones.ts';

/** How far above and below its foot the face of a cliff reaches, in tiles. */
const RISE = 0.24;
const SINK = 0.14;

/** The points round a rock of one or two tiles. It gets a lit top, or its rim would make it a bowl. */
const LONE_ROCK = 12;

function footprint({ foot }: Land): Path2D {
  return outlinePath(foot.map((loop) => rounded(loop, 0.2)));
}

export function draftRock(pen: Pen, { foot }: Land): void {
  const shape = outlinePath(foot);
  placed(pen, { y: SINK }, () => fill(pen, shape, rockTone(0.16)));
  placed(pen, { y: -RISE }, () => fill(pen, shape, rockTone(0.48)));
}

/** The rock's cast shadow, and the faces that it turns to the viewer. */
export function paintCliffs(pen: Pen, land: Land): void {
  const shape = footprint(land);
  placed(pen, { x: 0.16, y: 0.36 }, () => fill(pen, shape, '#0b143040'));
  placed(pen, { y: SINK }, () => fill(pen, shape, rockTone(0)));
  for (const loop of land.foot) eachEdge(loop, (from, to) => paintCrag(pen, from, to));
  placed(pen, { y: -RISE }, () => stroke(pen, shape, rockTone(0.06), 0.05));
}

/** The top of the rock, with a rim that catches the light. */
export function paintPlateau(pen: Pen, land: Land): void {
  // Thousands of shapes under a clip this intricate would be slow. One image is not.
  const top = blankPen(pen.canvas.width, pen.canvas.height);
  top.fillStyle = rockTone(0.3);
  top.fillRect(0, 0, top.canvas.width, top.canvas.height);
  placed(pen, { y: -RISE }, () => {
    top.setTransform(pen.getTransform());
    paintSlabs(top, land);
    for (const loop of land.foot) paintRim(top, loop);
    pen.clip(footprint(land));
    pen.resetTransform();
    pen.drawImage(top.canvas, 0, 0);
  });
}

function eachEdge(loop: Outline, visit: (from: Point, to: Point, index: number) => void): void {
  for (const [index, from] of loop.entries())
    visit(from, loop[(index + 1) % loop.length] ?? from, index);
}

function luckAt({ x, y }: Point): number {
  return hash(Math.round(x * 8), Math.round(y * 8), 7);
}

/** One upright facet of a cliff. Only edges that run leftwards face the viewer. */
function paintCrag(pen: Pen, right: Point, left: Point): void {
  if (right.x - left.x < 0.08) return;
  const luck = luckAt(left);
  const light = 0.4 + exposure(right, left) * 0.22 + luck * 0.1;
  // Most facets meet their neighbours. Now and then a crack runs down between two.
  const crack = luck > 0.55 ? 0.03 : -0.01;
  const face = (leftEnd: number, rightEnd: number): Outline => [
    { x: left.x + crack * 0.3, y: left.y - RISE - 0.06 },
    { x: right.x, y: right.y - RISE - 0.06 },
    { x: right.x, y: right.y + rightEnd },
    { x: left.x + crack * 2, y: left.y + leftEnd },
  ];
  polygon(pen, face(SINK - 0.05, SINK - 0.05), rockTone(light - 0.1));
  polygon(pen, face(luck * 0.2 - 0.14, luckAt(right) * 0.2 - 0.14), rockTone(light));
}

/** A chiselled bevel, each facet as bright as its slope allows. */
function paintRim(pen: Pen, loop: Outline): void {
  const inner = loop.map((point, index) => {
    const [before, after] = [loop.at(index - 1) ?? point, loop[(index + 1) % loop.length] ?? point];
    const [dx, dy] = [after.x - before.x, after.y - before.y];
    const inwards = (0.07 + luckAt(point) * 0.14) / Math.hypot(dx, dy);
    return { x: point.x - dy * inwards, y: point.y + dx * inwards };
  });
  if (loop.length <= LONE_ROCK) polygon(pen, inner, rockTone(0.66));
  eachEdge(loop, (from, to, index) => {
    const light = 0.68 + exposure(from, to) * 0.11 + luckAt(to) * 0.1;
    polygon(
      pen,
      [from, to, inner[(index + 1) % loop.length] ?? to, inner[index] ?? from],
      rockTone(light),
    );
  });
}
