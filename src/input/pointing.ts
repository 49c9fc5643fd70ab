import type { Hands } from './hands.ts';
import { swipeAxis } from './scrolling.ts';
import { isAbandoned, type Press } from './signals.ts';

/** What a press turns out to be. */
export type Gesture = 'tap' | 'drag' | 'pinch' | 'nothing';

/** How far a press may wander and still be a tap, in CSS pixels. */
const SLOP = { mouse: 4, other: 8 };

const LONG_PRESS_MS = 300;

/**
 * Waits for whichever comes first after a press: a move, a release, a second finger or a cancel.
 * The signal that decides is put back, so that the next state sees it too.
 */
export async function pointing(hands: Hands, press: Press, isOnSource: boolean): Promise<Gesture> {
  const isOnMap = press.target.closest('[data-drop="map"]') !== null;
  const isMouse = press.device === 'mouse';
  const axis = isMouse ? null : swipeAxis(press.target);
  const mayScroll = axis !== null;
  const mayLongPress = isOnSource && mayScroll;
  for (;;) {
    const signal = await (mayLongPress ? hands.nextOrFrame() : hands.next());
    if (isAbandoned(press, signal)) {
      hands.putBack(signal);
      return 'nothing';
    }
    if (signal.type === 'gesture' && !mayScroll && isOnSource) signal.claim();
    if (signal.type === 'frame' && mayLongPress && signal.time - press.time > LONG_PRESS_MS)
      return 'drag';
    if (signal.type === 'release' && signal.pointer === press.pointer) return 'tap';
    if (signal.type === 'press' && isOnMap) {
      hands.putBack(signal);
      return 'pinch';
    }
    if (signal.type !== 'move' || signal.pointer !== press.pointer) continue;
    const across = Math.abs(signal.at.x - press.at.x);
    const down = Math.abs(signal.at.y - press.at.y);
    if (Math.hypot(across, down) < (isMouse ? SLOP.mouse : SLOP.other)) continue;
    if (axis === (down > across ? 'y' : 'x')) return 'nothing';
    hands.putBack(signal);
    return 'drag';
  }
}
