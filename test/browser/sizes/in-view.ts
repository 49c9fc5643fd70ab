import { expect } from 'vitest';

export const sized = (width, height) => ({ viewport: { width, height }, reducedMotion: 'reduce' });

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });

export async function heightOf(locator) {
  return (await locator.boundingBox()).height;
}

/** Each is whole on screen, with no scrolling, and has nothing on top of it. */
export async function expectInView(...locators) {
  for (const locator of locators) {
    await locator.first().waitFor();
    const hidden = await locator.evaluateAll((elements) =>
      elements
        .filter((element) => {
          const { left, top, width, height } = element.getBoundingClientRect();
          const [x, y] = [left + width / 2, top + height / 2];
          const edges = [
            [x, top + 2],
            [x, top + height - 2],
            [left + 2, y],
            [left + width - 2, y],
          ];
          return edges.some(
            (at) => !element.contains(element.getRootNode().elementFromPoint(...at)),
          );
        })
        .map((element) => element.ariaLabel ?? element.textContent),
    );
    expect(hidden, `${locator} is cut off or covered`).toEqual([]);
  }
}

/** Opens each dialog of the header, which has to stay inside the game and never scroll sideways. */
export async function expectDialogsToFit(page) {
  for (const name of ['Levels', 'Hints', 'Saved plans', 'Share', 'Settings']) {
    await button(page, name).click();
    await expectInView(page.getByRole('dialog'), button(page, 'Close'));
    const excess = await page
      .locator('.dialog-body')
      .evaluate((body) => body.scrollWidth - body.clientWidth);
    expect(excess, name).toBe(0);
    await button(page, 'Close').click();
  }
}
