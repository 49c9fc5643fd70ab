import { faded, INK } from '../palette.ts';
import type { Pen } from './art.ts';

export const TURN = Math.PI * 2;

/** A path, or SVG path data. */
export type Shape = Path2D | string;
type Paint = string | CanvasGradient;

function pathOf(shape: Shape): Path2D {
  return typeof shape === 'string' ? new Path2D(shape) : shape;
}

export function oval(x: number, y: number, across: number, down = across, turn = 0): Path2D {
  const path = new Path2D();
  path.ellipse(x, y, across, down, turn, 0, TURN);
  return path;
}

/** Part of a circle about the centre, clockwise from the top. */
export function arc(radius: number, share: number): Path2D {
  const path = new Path2D();
  path.arc(0, 0, radius, -TURN / 4, TURN * (share - 0.25));
  return path;
}

export function slab(x: number, y: number, width: number, height: number, radius: number): Path2D {
  const path = new Path2D();
  path.roundRect(x - width / 2, y - height / 2, width, height, radius);
  return path;
}

export function hexagon(x: number, y: number, across: number, down = across): Path2D {
  const path = new Path2D();
  for (let corner = 0; corner < 6; corner++) {
    const angle = (corner * TURN) / 6;
    path.lineTo(x + Math.cos(angle) * across, y + Math.sin(angle) * down);
  }
  path.closePath();
  return path;
}

export function fill(pen: Pen, shape: Shape, paint: Paint): void {
  pen.fillStyle = paint;
  pen.fill(pathOf(shape));
}

export function stroke(pen: Pen, shape: Shape, paint: Paint, width: number): void {
  pen.strokeStyle = paint;
  pen.lineWidth = width;
  pen.stroke(pathOf(shape));
}

/** A fill with the dark outline that sets every game object off from the scenery. */
export function solid(pen: Pen, shape: Shape, paint: Paint, outline = 5): void {
  stroke(pen, shape, INK, outline);
  fill(pen, shape, paint);
}

/** A line with that same outline. */
export function cord(pen: Pen, shape: Shape, paint: Paint, width: number): void {
  stroke(pen, shape, INK, width + 4);
  stroke(pen, shape, paint, width);
}

function spread(gradient: CanvasGradient, colours: readonly string[]): CanvasGradient {
  for (const [index, colour] of colours.entries()) {
    gradient.addColorStop(index / (colours.length - 1), colour);
  }
  return gradient;
}

export function downwards(
  pen: Pen,
  top: number,
  bottom: number,
  colours: readonly string[],
): Paint {
  return spread(pen.createLinearGradient(0, top, 0, bottom), colours);
}

/** Shading for something round, from its highlight to its dark side. */
export function ball(
  pen: Pen,
  x: number,
  y: number,
  size: number,
  colours: readonly string[],
): Paint {
  const gradient = pen.createRadialGradient(x - size * 0.4, y - size * 0.5, 0, x, y, size * 1.15);
  return spread(gradient, colours);
}

export function halo(
  pen: Pen,
  x: number,
  y: number,
  size: number,
  colour: string,
  alpha: number,
): void {
  const falloff = [1, 0.62, 0.3, 0.1, 0].map((share) => faded(colour, alpha * share));
  fill(pen, oval(x, y, size), spread(pen.createRadialGradient(x, y, 0, x, y, size), falloff));
}

export function shadow(pen: Pen, x: number, y: number, across: number, down: number): void {
  placed(pen, { x, y }, () => {
    pen.scale(across, down);
    const falloff = ['#08121c99', '#08121c99', '#08121c70', '#08121c00'];
    fill(pen, oval(0, 0, 1), spread(pen.createRadialGradient(0, 0, 0, 0, 0, 1), falloff));
  });
}

export function within(pen: Pen, shape: Shape, paint: () => void): void {
  pen.save();
  pen.clip(pathOf(shape));
  paint();
  pen.restore();
}

interface Placing {
  readonly x?: number;
  readonly y?: number;
  readonly scale?: number;
  readonly turn?: number;
}

export function placed(pen: Pen, placing: Placing, paint: () => void): void {
  const { x = 0, y = 0, scale = 1, turn = 0 } = placing;
  pen.save();
  pen.translate(x, y);
  pen.rotate(turn);
  pen.scale(scale, scale);
  paint();
  pen.restore();
}

/** Paints the right half of something, then its mirror image. */
export function mirrored(pen: Pen, paint: (side: number) => void): void {
  for (const side of [1, -1]) {
    pen.save();
    pen.scale(side, 1);
    paint(side);
    pen.restore();
  }
}

export function letter(
  pen: Pen,
  text: string,
  x: number,
  y: number,
  size: number,
  colour: string,
): void {
  pen.font = `900 ${size}px "Hiveloop Nunito", sans-serif`;
  pen.textAlign = 'center';
  pen.fillStyle = colour;
  pen.fillText(text, x, y + size * 0.36);
}
