/** Real input for a Playwright page. A place is a selector, a locator or a point. */

export async function pointOf(page, place) {
  if (typeof place !== 'string' && !('boundingBox' in place)) return place;
  const locator = typeof place === 'string' ? page.locator(place).first() : place;
  await locator.waitFor();
  const box = await locator.boundingBox();
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** The middle of a tile, with the whole room in view. `scope` is the page or one game on it. */
export async function tilePoint(scope, { terrain }, { x, y }) {
  const box = await scope.locator('[data-drop="map"]').boundingBox();
  const [width, height] = [terrain[0].length, terrain.length];
  const size = Math.min(box.width / width, box.height / height);
  return {
    x: box.x + box.width / 2 + (x + 0.5 - width / 2) * size,
    y: box.y + box.height / 2 + (y + 0.5 - height / 2) * size,
  };
}

/** Waits until the game has had the frames in which to show all input so far. */
export function frames(page, count = 2) {
  return page.evaluate(async (left) => {
    for (let each = 0; each < left; each++) await new Promise(requestAnimationFrame);
  }, count);
}

/** A mouse, a pen or a finger, each with the same three moves. */
export async function pointer(page, kind: 'mouse' | 'pen' | 'touch' = 'mouse') {
  const devtools = await page.context().newCDPSession(page);
  let at = { x: 0, y: 0 };
  let buttons = 0;
  const send = (phase: 0 | 1 | 2) =>
    kind === 'touch'
      ? devtools.send('Input.dispatchTouchEvent', {
          type: ['touchStart', 'touchMove', 'touchEnd'][phase],
          touchPoints: phase === 2 ? [] : [at],
        })
      : devtools.send('Input.dispatchMouseEvent', {
          type: ['mousePressed', 'mouseMoved', 'mouseReleased'][phase],
          ...at,
          button: phase === 1 && !buttons ? 'none' : 'left',
          buttons,
          clickCount: phase === 1 ? 0 : 1,
          pointerType: kind,
        });
  const hand = {
    devtools,
    async press(place) {
      at = await pointOf(page, place);
      if (kind !== 'touch') await send(1);
      buttons = 1;
      await send(0);
    },
    async moveTo(place, steps = 3) {
      const [from, to] = [at, await pointOf(page, place)];
      for (let step = 1; step <= steps; step++) {
        at = {
          x: from.x + ((to.x - from.x) * step) / steps,
          y: from.y + ((to.y - from.y) * step) / steps,
        };
        await send(1);
      }
      await frames(page);
    },
    async release() {
      buttons = 0;
      await send(2);
      await frames(page);
    },
    async tap(place) {
      await hand.press(place);
      await hand.release();
    },
    async drag(from, to) {
      await hand.press(from);
      await hand.moveTo(to);
      await hand.release();
    },
  };
  return hand;
}

/** The titles of the open design's cards. */
export function cardsOf(scope) {
  return scope.locator('.card-words > b').allTextContents();
}

export async function tickOf(scope) {
  return Number(await scope.locator('[data-tick]').getAttribute('data-tick'));
}

/** Presses Play at full speed and waits for the outcome. */
export async function playOut(scope) {
  await scope.getByRole('combobox', { name: 'Speed' }).selectOption({ label: 'Max' });
  await scope.getByRole('button', { name: 'Play' }).click();
  await scope.locator('[data-outcome="won"], [data-outcome="lost"]').waitFor();
  return scope.locator('[data-outcome]').getAttribute('data-outcome');
}
