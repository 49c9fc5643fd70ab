export type Pen = CanvasRenderingContext2D;

/** Art is drawn in hundredths of a tile, about its own centre, lit from the top left. */
const UNITS_PER_TILE = 100;

/** One picture, which can be painted at any size. */
export interface Art {
  /** Two pictures with one key look the same. */
  readonly key: string;
  /** How far the paint may go from the centre, in any direction. */
  readonly reach: number;
  paint(pen: Pen): void;
}

export function art(key: string, reach: number, paint: (pen: Pen) => void): Art {
  return { key, reach, paint };
}

/** Rounds a share to one of a few steps, so that few pictures are needed. Only 0 is empty and only 1 is full. */
export function stepped(share: number, steps: number): number {
  if (!(share > 0)) return 0;
  if (share >= 1) return 1;
  return Math.min(steps - 1, Math.max(1, Math.round(share * steps))) / steps;
}

/** Paints a picture on the middle of a square canvas, at `density` pixels a tile. */
export function rasterise(picture: Art, density: number): HTMLCanvasElement {
  const scale = density / UNITS_PER_TILE;
  const half = Math.ceil(picture.reach * scale) + 1;
  const pen = blankPen(half * 2, half * 2);
  pen.setTransform(scale, 0, 0, scale, half, half);
  picture.paint(pen);
  return pen.canvas;
}

export function blankPen(width: number, height: number): Pen {
  const canvas = document.createElement('canvas');
  canvas.width = Math.max(1, width);
  canvas.height = Math.max(1, height);
  return penFor(canvas);
}

export function penFor(canvas: HTMLCanvasElement): Pen {
  // This keeps the canvas off the GPU, where it would be wiped along with a lost context.
  const pen = canvas.getContext('2d', { willReadFrequently: true });
  if (!pen) throw new Error('The browser gave no 2D canvas to paint on.');
  pen.lineCap = 'round';
  pen.lineJoin = 'round';
  return pen;
}

interface Look {
  readonly scale?: number;
  /** Wider and lower by this share. */
  readonly squash?: number;
  /** Radians, clockwise. */
  readonly turn?: number;
  readonly alpha?: number;
}

/** Puts a picture on the middle of tile (x, y). Later stamps cover earlier ones. */
export type Stamp = (picture: Art, x: number, y: number, look?: Look) => void;
