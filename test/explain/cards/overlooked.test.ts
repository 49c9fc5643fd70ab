import { expect, it } from 'vitest';
import { explainOrders } from '../../../src/explain/why.ts';
import { extendRun, momentAt, startRun } from '../../../src/history/run.ts';
import { campaignLevel } from '../../../src/levels/campaign.ts';
import { ACTIONS, KINDS } from '../../../src/orders/order.ts';
import { design, play, sketch } from '../../run/sketch.ts';
import { storedPlan } from '../../solutions/stored-plans.ts';
import { worded } from '../../words/worded.ts';

const LEGEND = {
  L: { energy: 400 },
  '+': { type: 'container', energy: 500 },
  '?': { type: 'constructionSite', structureType: 'road' },
  '!': { type: 'constructedWall', owner: 'foe' },
  '=': { hits: 100 },
};

function reasonFor(room, cards, offer = { cards: ACTIONS, targets: KINDS }) {
  const isGathering = ['harvest', 'take', 'pickup'].includes(cards[0].action ?? cards[0]);
  const level = {
    controllerLevel: 6,
    goal: { type: 'sandbox' },
    offer: { ...sketch('.').level.offer, ...offer },
  };
  const legend = { ...LEGEND, w: { energy: isGathering ? 0 : 50 } };
  const designs = [design('Worker', 'WCAM', cards), design('Upgrader', 'WC', ['upgrade'])];
  return play(room, { designs, foes: [], legend, level }, 0).why('Worker 1').cards[0].reason;
}

it.each([
  ['take', 'wL', 'links need the Link chip'],
  ['take', 'w*', 'piles need the Pick up card'],
  ['take', 'wH', 'spawns need the Spawn chip'],
  ['take', 'wS', 'sources need the Harvest card'],
  ['take', 'B.wL', 'the container is empty, and links need the Link chip'],
  ['take', 'w....L', 'there is no container or storage'],
  ['pickup', 'w+', 'containers need the Take card'],
  ['harvest', 'w*', 'piles need the Pick up card'],
  ['deliver', 'wL', 'links need the Link chip'],
  ['deliver', 'HwL', 'the spawn is full, and links need the Link chip'],
  ['deliver', 'w?', 'sites need the Build card'],
  ['deliver', 'wu', 'creeps need the Creep chip'],
  ['build', 'w=', 'roads need the Repair card'],
  ['repair', 'w?', 'sites need the Build card'],
  ['attack', 'w!', 'walls need the Wall chip'],
  ['attack', 'wW', 'there is no foe, and the wall nearby is your own'],
  [{ action: 'take', kind: 'storage' }, 'w+', 'its Storage chip rules out the container'],
  [
    { action: 'take', pin: { type: 'container', x: 0, y: 0 } },
    'B.w+',
    'the container is empty, and its pin is not on the container nearby',
  ],
  [
    { action: 'take', choose: 'nearFlag', flag: 'A' },
    'F...w+',
    'the container nearby is over 3 tiles from flag A',
  ],
])('%j in %s says "%s"', (card, room, reason) => {
  expect(reasonFor(room, [card])).toBe(reason);
});

it('keeps quiet about what another card of the creep sees to', () => {
  expect(reasonFor('B.w*', ['take', 'pickup'])).toBe('the container is empty');
  expect(reasonFor('B.wH', ['take', 'deliver'])).toBe('the container is empty');
});

it('names no chip that the level does not offer', () => {
  expect(reasonFor('wH', ['take'], { cards: [], targets: [] })).toBe(
    'there is no container or storage, and Take passes over spawns',
  );
});

it('tells the porter of Hungry Tower of the Link chip, tombstones or not', () => {
  const plan = structuredClone(storedPlan('hungry-tower'));
  plan.designs[1].orders[0] = { action: 'take' };
  const run = extendRun(startRun(campaignLevel('hungry-tower'), plan), 120);
  for (const tick of [1, 60, 90, 120]) {
    const { cards } = worded(explainOrders(run, momentAt(run, tick), 'me:Porter 1'));
    expect(cards[0].reason).toBe('links need the Link chip');
  }
});
