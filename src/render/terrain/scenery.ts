import type { Point } from '../../game/view/camera.ts';
import { type Art, art, type Pen, rasterise } from '../art/art.ts';
import { hash, scatter } from '../geometry/noise.ts';

// Scenery is dim and has no outline, so that it is never taken for something in the game.

/** A kind of plant or stone, which comes in a few variants. */
type Species = (variant: number) => Art;

/** Puts one of a species on a point of the room. */
type Sow = (kind: Species, at: Point, size?: number) => void;

const VARIANTS = 5;

/** `next` gives the numbers that make one variant unlike another. */
export function species(
  name: string,
  reach: number,
  paint: (pen: Pen, next: () => number) => void,
): Species {
  return (variant) =>
    art(`${name} ${variant}`, reach, (pen) => paint(pen, scatter(variant, reach, name.length)));
}

/** Each variant is painted once and then copied pixel for pixel, which is many times faster. */
export function sower(pen: Pen): Sow {
  const { a: tileSize, e: left, f: top } = pen.getTransform();
  const painted = new Map<string, HTMLCanvasElement>();
  return (kind, { x, y }, size = 1) => {
    const picture = kind(Math.floor(hash(Math.round(x * 99), Math.round(y * 99), 0) * VARIANTS));
    const key = `${picture.key} ${size}`;
    const image = painted.get(key) ?? rasterise(picture, tileSize * size);
    painted.set(key, image);
    const half = image.width / 2;
    pen.resetTransform();
    pen.drawImage(
      image,
      Math.round(left + x * tileSize) - half,
      Math.round(top + y * tileSize) - half,
    );
    pen.setTransform(tileSize, 0, 0, tileSize, left, top);
  };
}
