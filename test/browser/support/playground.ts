import { expect } from 'vitest';
import { PLAYGROUND } from '../../game/playground.ts';
import { tilePoint } from './hands.ts';

export const ROOMY = { viewport: { width: 1100, height: 900 } };
export const source = (name) => `[role][data-drag="${name}"]`;
export const SLOT = '.orders .slot';
export const tile = (page, x, y) => tilePoint(page, PLAYGROUND, { x, y });
export const withOrders = (...actions) => ({
  version: 1,
  designs: [{ ...PLAYGROUND.starter.designs[0], orders: actions.map((action) => ({ action })) }],
});

export async function expectEmptyHand(page) {
  await page.locator('[data-hand="empty"]').waitFor();
  expect(await page.locator('[data-ghost], .lifted, .lit').count()).toBe(0);
}
