import type { Point } from '../../game/view/camera.ts';
import { blankPen, type Pen } from '../art/art.ts';
import { TURN } from '../art/pen.ts';
import type { Area } from '../geometry/area.ts';
import { mix } from '../geometry/easing.ts';
import type { Outline } from '../geometry/outlines.ts';

function trace(path: CanvasPath, loop: Outline): void {
  for (const [index, { x, y }] of loop.entries()) {
    if (index === 0) path.moveTo(x, y);
    else path.lineTo(x, y);
  }
  path.closePath();
}

export function outlinePath(loops: readonly Outline[]): Path2D {
  const path = new Path2D();
  for (const loop of loops) trace(path, loop);
  return path;
}

export function polygon(pen: Pen, loop: Outline, colour: string): void {
  pen.fillStyle = colour;
  pen.beginPath();
  trace(pen, loop);
  pen.fill();
}

/** A pointed leaf, whose tip lies `span` away from its foot. */
export function addLeaf(path: CanvasPath, { x, y }: Point, span: Point, girth: number): void {
  const middle = { x: x + span.x * 0.45, y: y + span.y * 0.5 };
  path.moveTo(x, y);
  path.quadraticCurveTo(
    middle.x - span.y * girth,
    middle.y + span.x * girth,
    x + span.x,
    y + span.y,
  );
  path.quadraticCurveTo(middle.x + span.y * girth, middle.y - span.x * girth, x, y);
}

export function leaf(pen: Pen, foot: Point, span: Point, girth: number, colour: string): void {
  pen.fillStyle = colour;
  pen.beginPath();
  addLeaf(pen, foot, span, girth);
  pen.fill();
}

export function dab(
  pen: Pen,
  x: number,
  y: number,
  across: number,
  down: number,
  colour: string,
): void {
  pen.fillStyle = colour;
  pen.beginPath();
  pen.ellipse(x, y, across, down, 0, 0, TURN);
  pen.fill();
}

/** A fan of grass that grows from the origin. */
export function blades(
  pen: Pen,
  next: () => number,
  count: number,
  height: number,
  colour: string,
): void {
  for (let index = 0; index < count; index++) {
    const lean = index - (count - 1) / 2;
    const tall = height * (0.75 + next() * 0.4 - Math.abs(lean) * 0.12);
    leaf(
      pen,
      { x: lean * 2.5, y: 0 },
      { x: lean * 5 + next() * 4 - 2, y: -tall },
      4 / height,
      colour,
    );
  }
}

type Pixel = readonly [red: number, green: number, blue: number, alpha: number];

/** Soft colour over a whole area: a few samples a tile, which the canvas stretches and blends. */
export function wash(
  pen: Pen,
  area: Area,
  samples: number,
  colourAt: (x: number, y: number) => Pixel,
): void {
  const [across, down] = [area.right - area.left, area.bottom - area.top];
  const small = blankPen(across * samples, down * samples);
  const image = small.createImageData(small.canvas.width, small.canvas.height);
  for (let row = 0, at = 0; row < image.height; row++) {
    for (let column = 0; column < image.width; column++, at += 4) {
      const pixel = colourAt(
        area.left + (column + 0.5) / samples,
        area.top + (row + 0.5) / samples,
      );
      for (let channel = 0; channel < 4; channel++) image.data[at + channel] = pixel[channel] ?? 0;
    }
  }
  small.putImageData(image, 0, 0);
  pen.drawImage(small.canvas, area.left, area.top, across, down);
}

/** Reads a value that is known for each tile at any point, blending between the tiles' centres. */
export function blended(value: (x: number, y: number) => number, x: number, y: number): number {
  const [left, top] = [Math.floor(x - 0.5), Math.floor(y - 0.5)];
  const across = x - 0.5 - left;
  const upper = mix(value(left, top), value(left + 1, top), across);
  const lower = mix(value(left, top + 1), value(left + 1, top + 1), across);
  return mix(upper, lower, y - 0.5 - top);
}
