import type { Point } from '../../game/view/camera.ts';
import type { Scene } from '../../game/view/scene.ts';
import type { Flow, Happening } from '../../world/state/happenings.ts';
import { findById, findThing } from '../../world/state/lookup.ts';
import type { Tile } from '../../world/state/tile.ts';
import { chipArt, DUST, sparkArt, WISP } from '../art/specks.ts';
import { pointBetween } from '../geometry/outlines.ts';
import { AMBER, CORAL, LILAC, MINT, PAPER, PART_COLOURS } from '../palette.ts';
import type { VisualEffect } from './effect.ts';
import { BEAM_TIME, beam, bounce, burst, motes, rising, wave } from './particles.ts';

function dust(at: Point, now: number, count: number): VisualEffect[] {
  return burst(DUST, { x: at.x, y: at.y + 0.15 }, now, {
    count,
    reach: 0.7,
    duration: 520,
    fall: -0.12,
    size: 0.75,
    alpha: 0.6,
  });
}

export function sparks(
  colour: string,
  at: Point,
  now: number,
  count: number,
  reach: number,
): VisualEffect[] {
  return burst(sparkArt(colour), at, now, {
    count,
    reach,
    duration: 500 + reach * 250,
    fall: -0.3,
    size: 0.5 + reach * 0.2,
  });
}

function flowEffects({ type, at, energy }: Flow, worker: Point, now: number): VisualEffect[] {
  switch (type) {
    case 'harvest': {
      const jaws = pointBetween(worker, at, 0.62);
      const chips = burst(chipArt('#ffd98a'), jaws, now, {
        count: 2,
        reach: 0.45,
        duration: 380,
        fall: 0.2,
        size: 0.8,
      });
      return [...motes(at, worker, energy, now), ...chips];
    }
    case 'withdraw':
    case 'pickup':
      return motes(at, worker, energy, now);
    case 'transfer':
      return [...motes(worker, at, energy, now), bounce(at, now + 260, 0.1)];
    case 'drop':
      return motes(worker, at, energy, now);
    case 'build':
      return [...motes(worker, at, energy, now), ...dust(at, now + 250, 1)];
    case 'repair':
      return [...motes(worker, at, energy, now), ...sparks(MINT, at, now + 250, 1, 0.5)];
    case 'upgrade':
      return [...motes(worker, at, energy, now), ...sparks(LILAC, at, now + 300, 1, 0.7)];
  }
}

/** What the room shows of one thing that happened. */
export function happeningEffects(
  happening: Happening,
  { world, previous }: Scene,
  now: number,
): VisualEffect[] {
  switch (happening.type) {
    case 'harvest':
    case 'transfer':
    case 'withdraw':
    case 'pickup':
    case 'drop':
    case 'build':
    case 'repair':
    case 'upgrade': {
      // A creep works before it steps, so it worked from where it was.
      const worker = findThing(previous, happening.by);
      return worker ? flowEffects(happening, worker, now) : [];
    }
    case 'sent':
      return [
        wave(AMBER, happening.from, now, 0.8),
        beam(AMBER, happening.from, happening.at, now),
        ...motes(happening.from, happening.at, happening.energy, now),
      ];
    case 'hit':
    case 'healed': {
      const colour = happening.type === 'hit' ? CORAL : PART_COLOURS.heal;
      // Its target may have stepped away in the same tick.
      const to = findThing(world, happening.target) ?? happening.at;
      const lands = now + BEAM_TIME;
      return [
        beam(colour, happening.from, to, now),
        wave(colour, to, lands, 0.6),
        ...sparks(colour, to, lands, 4, 0.75),
      ];
    }
    case 'renewed':
      return sparks(MINT, happening.at, now, 3, 0.6);
    case 'spawning':
      return [bounce(happening.at, now, 0.14)];
    case 'born':
      return [
        wave(MINT, happening.at, now, 0.9),
        ...burst(chipArt(PAPER), happening.at, now, {
          count: 8,
          reach: 0.8,
          duration: 560,
          fall: 0.25,
          size: 1.2,
        }),
      ];
    case 'died':
      return [...dust(happening.at, now, 6), rising(WISP, happening.at, now)];
    case 'built':
      return [...landing(happening.at, now), ...sparks(PAPER, happening.at, now, 6, 1)];
    case 'destroyed':
      return [
        ...dust(happening.at, now, 9),
        ...burst(chipArt('#b8a2a0'), happening.at, now, {
          count: 9,
          reach: 1.1,
          duration: 640,
          fall: 0.4,
          size: 1.6,
        }),
      ];
    case 'controllerLevel': {
      const { at, rose } = happening;
      return rose
        ? [bounce(at, now, 0.35), wave(LILAC, at, now, 2.6), ...sparks(LILAC, at, now, 16, 2.2)]
        : [wave(CORAL, at, now, 1.5)];
    }
    case 'gained': {
      const source = findById(world.sources, happening.id);
      return source
        ? [
            bounce(source, now, 0.25),
            wave(AMBER, source, now, 1.4),
            ...sparks(AMBER, source, now, 7, 1.1),
          ]
        : [];
    }
    default:
      return [];
  }
}

export function landing(at: Tile, now: number): VisualEffect[] {
  return [bounce(at, now, 0.3), wave(MINT, at, now, 0.95), ...dust(at, now, 6)];
}
