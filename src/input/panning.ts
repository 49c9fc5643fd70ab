import type { Send } from '../game/events.ts';
import type { Point } from '../game/view/camera.ts';
import type { Hands } from './hands.ts';
import { isAbandoned, type Press } from './signals.ts';
import type { Surface } from './surface.ts';

/** Moves the map under one finger and zooms it between two, until the last one lifts. */
export async function panning(
  hands: Hands,
  surface: Surface,
  send: Send,
  press: Press,
): Promise<void> {
  const fingers = new Map<number, Point>([[press.pointer, press.at]]);
  while (fingers.size > 0) {
    const signal = await hands.next();
    if (isAbandoned(press, signal) && signal.type !== 'lost') {
      hands.putBack(signal);
      return;
    }
    if (signal.type === 'press' && fingers.size < 2) fingers.set(signal.pointer, signal.at);
    if (signal.type === 'release' || signal.type === 'lost') fingers.delete(signal.pointer);
    if (signal.type !== 'move' || !fingers.has(signal.pointer)) continue;

    const before = gripOf(fingers);
    const after = gripOf(fingers.set(signal.pointer, signal.at));
    const from = surface.roomPoint(before.centre);
    const to = surface.roomPoint(after.centre);
    send({ type: 'pan', by: { x: from.x - to.x, y: from.y - to.y } });
    if (before.spread > 0)
      send({ type: 'zoom', factor: after.spread / before.spread, about: from });
  }
}

function gripOf(fingers: ReadonlyMap<number, Point>): { centre: Point; spread: number } {
  const [a = { x: 0, y: 0 }, b = a] = fingers.values();
  return {
    centre: { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 },
    spread: Math.hypot(a.x - b.x, a.y - b.y),
  };
}
