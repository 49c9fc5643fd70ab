import type { Point } from '../../game/view/camera.ts';

export function prefersStillness(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}

/** The middle of an element, in the game's own CSS pixels. */
export function centreIn(game: HTMLElement, element: Element): Point {
  const outer = game.getBoundingClientRect();
  const { left, top, width, height } = element.getBoundingClientRect();
  const scale = game.offsetWidth / outer.width;
  return { x: (left + width / 2 - outer.left) * scale, y: (top + height / 2 - outer.top) * scale };
}
