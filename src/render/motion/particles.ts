import type { Point } from '../../game/view/camera.ts';
import type { Tile } from '../../world/state/tile.ts';
import type { Art } from '../art/art.ts';
import { MOTE } from '../art/energy.ts';
import { TURN } from '../art/pen.ts';
import { beamArt, waveArt } from '../art/specks.ts';
import { easeOut, mix, smoothStep } from '../geometry/easing.ts';
import { scatter } from '../geometry/noise.ts';
import type { VisualEffect } from './effect.ts';

/** In milliseconds, as are all times here. */
const FLIGHT_TIME = 320;
/** Until a beam lands. */
export const BEAM_TIME = 90;

/** The numbers that make one effect unlike the last. */
function luckOf({ x, y }: Point, start: number): () => number {
  return scatter(Math.round(x * 8), Math.round(y * 8), Math.round(start) % 100_000);
}

/** Energy on its way, in an arc. More energy makes more motes. */
export function motes(from: Point, to: Point, energy: number, start: number): VisualEffect[] {
  const next = luckOf(from, start);
  const count = Math.min(5, Math.ceil(energy / 12));
  return Array.from({ length: count }, (_, index) => {
    const [drift, lift, size] = [(next() - 0.5) * 0.5, 0.2 + next() * 0.3, 0.9 + next() * 0.4];
    return {
      type: 'particle',
      start: start + index * 36,
      duration: FLIGHT_TIME,
      draw(stamp, age): void {
        const [way, height] = [smoothStep(age), Math.sin(age * Math.PI)];
        const [x, y] = [mix(from.x, to.x, way), mix(from.y, to.y, way)];
        stamp(MOTE, x + drift * height, y - lift * height, { scale: size * (0.5 + height * 0.6) });
      },
    };
  });
}

/** A streak that shoots from one point to another, and then thins away. */
export function beam(colour: string, from: Point, to: Point, start: number): VisualEffect {
  const picture = beamArt(colour);
  const turn = Math.atan2(to.y - from.y, to.x - from.x);
  const distance = Math.hypot(to.x - from.x, to.y - from.y);
  return {
    type: 'particle',
    start,
    duration: BEAM_TIME * 3,
    draw(stamp, age): void {
      const reach = Math.min(1, age * 3);
      const [length, width] = [distance * reach, 1.05 - age];
      stamp(picture, mix(from.x, to.x, reach / 2), mix(from.y, to.y, reach / 2), {
        turn,
        scale: (length + width) / 2,
        squash: (length - width) / (length + width),
        alpha: 1 - age * age,
      });
    },
  };
}

interface Spray {
  readonly count: number;
  /** How far the specks fly, in tiles. */
  readonly reach: number;
  readonly duration: number;
  /** How far they sink by the end, in tiles. Below 0 they rise. */
  readonly fall?: number;
  readonly size?: number;
  readonly alpha?: number;
}

export function burst(picture: Art, at: Point, start: number, spray: Spray): VisualEffect[] {
  const { count, reach, duration, fall = 0, size = 1, alpha = 1 } = spray;
  const next = luckOf(at, start + count);
  return Array.from({ length: count }, (_, index) => {
    const angle = ((index + next()) * TURN) / count;
    const [distance, spin] = [reach * (0.55 + next() * 0.45), next() * 8 - 4];
    return {
      type: 'particle',
      start,
      duration: duration * (0.75 + next() * 0.25),
      draw(stamp, age): void {
        const out = distance * easeOut(age);
        stamp(
          picture,
          at.x + Math.cos(angle) * out,
          at.y + Math.sin(angle) * out * 0.8 + fall * age * age,
          {
            scale: size * (1 - age * age * 0.6),
            turn: angle + spin * age,
            alpha: alpha * Math.min(1, (1 - age) * 2.5),
          },
        );
      },
    };
  });
}

/** A ring that spreads over `reach` tiles. */
export function wave(colour: string, { x, y }: Point, start: number, reach: number): VisualEffect {
  const picture = waveArt(colour);
  return {
    type: 'particle',
    start,
    duration: 400 + reach * 180,
    draw: (stamp, age) =>
      stamp(picture, x, y, { scale: mix(0.3, reach, easeOut(age)), alpha: (1 - age) ** 2 }),
  };
}

export function rising(picture: Art, { x, y }: Point, start: number): VisualEffect {
  return {
    type: 'particle',
    start,
    duration: 1100,
    draw: (stamp, age) =>
      stamp(picture, x + Math.sin(age * 8) * 0.08, y - age * 1.1, { alpha: (1 - age) * 0.9 }),
  };
}

export function bounce(at: Tile, start: number, strength: number): VisualEffect {
  return { type: 'bounce', at, start, strength, duration: 480 };
}
