import { blankPen, type Pen } from '../art/art.ts';
import { TURN } from '../art/pen.ts';
import type { Area } from '../geometry/area.ts';
import { mix } from '../geometry/easing.ts';
import { type Loop, pointBetween } from '../geometry/outlines.ts';

/** Smooth closed curves, pulled towards the points of each loop. */
export function curves(loops: readonly Loop[]): Path2D {
  const path = new Path2D();
  for (const loop of loops) {
    for (const [index, point] of loop.entries()) {
      if (index === 0) {
        const start = pointBetween(loop.at(-1) ?? point, point, 0.5);
        path.moveTo(start.x, start.y);
      }
      const end = pointBetween(point, loop[(index + 1) % loop.length] ?? point, 0.5);
      path.quadraticCurveTo(point.x, point.y, end.x, end.y);
    }
  }
  return path;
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

export type Pixel = readonly [red: number, green: number, blue: number, alpha: number];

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
