import assert from 'node:assert/strict';
import type { Result } from '../figures.ts';
import { DRAGS, openCrowd, whileDragging } from './crowd.ts';

/** Notes, for each move of the pointer, which frame from then on is the first with the ghost there. */
function watchGhost(ghost) {
  const moves = [];
  const game = ghost.parentElement.getBoundingClientRect();
  addEventListener(
    'pointermove',
    ({ x, y }) => moves.push({ x, y, frames: 0, isShown: false }),
    true,
  );
  // Its callback comes after all of a frame's scripts, and before the frame is painted.
  const beforePaint = new ResizeObserver(() => {
    if (!ghost.isConnected) return;
    const { e, f } = new DOMMatrix(getComputedStyle(ghost).transform);
    const shown = moves.findLastIndex(({ x, y }) => Math.hypot(game.x + e - x, game.y + f - y) < 1);
    for (const [index, move] of moves.entries()) {
      if (!move.isShown) move.frames++;
      move.isShown ||= index <= shown;
    }
  });
  (function everyFrame() {
    beforePaint.disconnect();
    beforePaint.observe(document.documentElement);
    if (ghost.isConnected) requestAnimationFrame(everyFrame);
  })();
  return moves;
}

export function measure(site): Promise<Result> {
  return site.withPage(async (page) => {
    await openCrowd(site, page);
    const moves = await whileDragging(page, DRAGS.piece, true, async (circle) => {
      const watched = await page.locator('[data-ghost]').evaluateHandle(watchGhost);
      await circle(1);
      await page.waitForFunction((all) => all.every(({ isShown }) => isShown), watched);
      return watched.jsonValue();
    });
    assert(moves.length >= 30, `The page saw only ${moves.length} moves.`);
    const slowest = Math.max(...moves.map(({ frames }) => frames));
    const line = {
      work: 'Pointer move to ghost move, the slowest',
      figure: `frame ${slowest} (of ${moves.length} moves)`,
      reach: 'frame 1',
      isMet: slowest === 1,
    };
    return { figures: { ghostFrames: slowest }, lines: [line] };
  });
}
