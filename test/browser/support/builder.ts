import { CARDS } from '../../../src/orders/cards.ts';
import { frames, pointer, tilePoint } from './hands.ts';

const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/** Turns a level's starter plan into the given one, as a player would: by dragging, clicking and typing. */
export async function buildPlan(page, level, plan) {
  const mouse = await pointer(page);
  const source = (name) => page.locator(`[role][data-drag="${name}"]`);
  const click = async (name) => {
    await page.getByRole('button', { name, exact: true }).click();
    await frames(page);
  };
  const type = async (box, text) => {
    await box.fill(String(text));
    await box.press('Enter');
    await frames(page);
  };

  async function drag(name, to) {
    const section = page.locator('.tray-section', { has: source(name) });
    await source(name).waitFor({ state: 'attached' });
    if (!(await source(name).isVisible())) await click(await section.locator('h3').textContent());
    await source(name).scrollIntoViewIfNeeded();
    if (typeof to === 'string') await page.locator(to).scrollIntoViewIfNeeded();
    await mouse.press(source(name));
    if (typeof to === 'string') await aimAt(to);
    else await mouse.moveTo(await tilePoint(page, level, to), 1);
    await mouse.release();
  }

  /** A list scrolls while the pointer is at its edge, and notes on cards can arrive late. */
  async function aimAt(selector) {
    const box = () => page.locator(selector).first().boundingBox();
    const before = await box();
    await mouse.moveTo(selector, 1);
    if (same(before, await box())) return;
    await page.locator(selector).first().scrollIntoViewIfNeeded();
    await mouse.moveTo(selector, 1);
  }

  /** In a small frame the list has to scroll while the item is held. */
  async function dragBefore(item, other) {
    await item.scrollIntoViewIfNeeded();
    await mouse.press(item);
    await mouse.moveTo('.tabs', 1);
    await other.scrollIntoViewIfNeeded();
    const { x, y } = await other.boundingBox();
    await mouse.moveTo({ x: x + 8, y: y + 8 }, 1);
    await mouse.release();
  }

  async function setConditions(conditions, holder) {
    for (const [index, { test, is, value }] of (conditions ?? []).entries()) {
      await drag(`condition:${test}`, holder);
      const chip = page.locator(`${holder} .condition`).nth(index);
      if (((await chip.locator('button').textContent()) === 'below') !== (is === 'below'))
        await chip.locator('button').click();
      await type(chip.getByRole('textbox'), value);
    }
  }

  async function setOrders(old, orders) {
    // Cards that are right are kept, since the tray need not offer what the starter has.
    const have = [...old];
    for (const [index, order] of orders.entries()) {
      const found = have.findIndex((each, at) => at >= index && same(each, order));
      const from = found < 0 ? have.length : found;
      if (found < 0) await addCard(order, from);
      have.splice(index, 0, ...(found < 0 ? [order] : have.splice(from, 1)));
      if (from === index) continue;
      await dragBefore(source(`card:${from}`), page.locator(`[data-drop="card:${index}"]`));
    }
    for (let left = have.length; left > orders.length; left--)
      await drag(`card:${orders.length}`, '.tray');
  }

  async function addCard({ action, kind, choose, flag, pin, when }, index) {
    const card = `[data-drop="card:${index}"]`;
    const { obvious } = CARDS[action];
    await drag(`order:${action}`, '.orders .slot');
    if (kind && kind !== obvious.kind) await drag(`target:${kind}`, card);
    if (choose && choose !== obvious.choose)
      await drag(flag ? `near:${flag}` : `target:${choose}`, card);
    if (pin) await drag(`pin:${index}`, pin);
    await setConditions(when, card);
  }

  async function setBody(old, body) {
    const kept = old.findIndex((part, index) => part !== body[index]);
    const from = kept < 0 ? old.length : kept;
    for (let left = old.length; left > from; left--) await drag(`body:${from}`, '.tray');
    for (const part of body.slice(from)) await drag(`part:${part}`, '.parts .slot');
  }

  for (const piece of level.starter.pieces.filter(
    (each) => !plan.pieces.some((other) => same(each, other)),
  )) {
    await mouse.drag(await tilePoint(page, level, piece), '.tray');
  }
  for (const piece of plan.pieces.filter(
    (each) => !level.starter.pieces.some((other) => same(each, other)),
  )) {
    await drag(`piece:${piece.type}`, piece);
    if (await page.locator('.hand-bar').isVisible()) await click('Done');
  }

  const designs = level.starter.designs.map((design) => ({ ...design }));
  const open = async (index) => {
    if (designs.length > 1) await page.locator(`button[data-drag="design:${index}"]`).click();
    await frames(page);
  };
  const setCount = async (design, count) => {
    for (; design.count !== count; design.count += Math.sign(count - design.count)) {
      await click(count > design.count ? 'One creep more' : 'One creep fewer');
    }
  };
  // A design of the starter's that the plan has no name for becomes one that the starter lacks.
  const spare = designs.filter(({ name }) => plan.designs.every((wanted) => wanted.name !== name));
  for (const [index, design] of designs.entries()) {
    const wanted = plan.designs.find(({ name }) => name === design.name)?.count ?? 0;
    if (wanted >= design.count) continue;
    await open(index);
    await setCount(design, wanted);
  }
  for (const [place, wanted] of plan.designs.entries()) {
    let design =
      designs.find(({ name }) => name === wanted.name) ??
      (wanted.building ? undefined : spare.shift());
    if (!design) {
      await page
        .getByRole('button', { name: wanted.building ? `${wanted.building} orders` : 'New design' })
        .click();
      await frames(page);
      const count = wanted.building
        ? 0
        : Number((await page.locator('.design-tab small').last().textContent()).slice(1));
      design = { count, body: level.offer.parts.length > 0 ? [] : wanted.body, orders: [] };
      designs.push(design);
    }
    const index = designs.indexOf(design);
    await open(index);
    if (design.name !== wanted.name)
      await type(page.getByRole('textbox', { name: 'Design name' }), wanted.name);
    await setCount(design, wanted.count);
    await setBody(design.body, wanted.body);
    await setOrders(design.orders, wanted.orders);
    if (!same(design.when, wanted.when)) await setConditions(wanted.when, '.spawning');
    if (index === place) continue;
    const tab = (at) => page.locator(`button[data-drag="design:${at}"]`);
    await dragBefore(tab(index), tab(place));
    designs.splice(place, 0, ...designs.splice(index, 1));
  }
}
