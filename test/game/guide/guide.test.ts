import { describe, expect, it } from 'vitest';
import { levelOf } from '../../../src/game/guide/demo.ts';
import { demoFor, playThrough } from '../../../src/game/guide/demo-run.ts';
import { entryFor } from '../../../src/game/guide/entry-for.ts';
import { topicsMet } from '../../../src/game/guide/met.ts';
import { pageOf, TOPICS, type Topic, topicAt } from '../../../src/game/guide/topics.ts';
import { NOTHING_SAVED } from '../../../src/game/saves/saved.ts';
import { campaignLevel } from '../../../src/levels/campaign.ts';
import { CARDS } from '../../../src/orders/cards.ts';
import { ACTIONS, CHOICES, KINDS, type Order, TESTS } from '../../../src/orders/order.ts';
import type { Level } from '../../../src/run/level.ts';
import { PIECE_TYPES } from '../../../src/run/plan.ts';
import { createSimulation } from '../../../src/run/simulation.ts';
import { msg } from '../../../src/words/message.ts';
import { inEnglish } from '../../../src/words/translator.ts';
import { PARTS } from '../../../src/world/stats/body.ts';

const PAGES = TOPICS.map((topic): [string, Topic] => [pageOf(topic), topic]);
const FIRST = campaignLevel('first-harvest');

/** What a watcher sees of a run: where the creeps go, and what is done to what. */
function watch(level: Level): string {
  return JSON.stringify(
    playThrough(level).map(({ world }) => [
      world.creeps.map(({ x, y }) => [x, y]),
      world.happenings.flatMap((each) =>
        'target' in each ? [[each.type, each.at, each.energy]] : [],
      ),
    ]),
  );
}

function withDesigns(level: Level, change: (design) => object): Level {
  const designs = level.starter.designs.map((design) => ({ ...design, ...change(design) }));
  return { ...level, starter: { ...level.starter, designs } };
}

function withOrders(level: Level, change: (order: Order) => Order | []): Level {
  return withDesigns(level, ({ orders }) => ({ orders: orders.flatMap(change) }));
}

/** A chip that says what its card assumes anyway gives way to another. */
function withoutChip(order: Order, chip: string): Order {
  const { obvious } = CARDS[order.action];
  if (chip === 'pin') return { ...order, pin: undefined };
  if (order.kind === chip) return { ...order, kind: chip === obvious.kind ? 'storage' : undefined };
  if (order.choose === chip)
    return { ...order, choose: chip === obvious.choose ? 'fullest' : undefined };
  return order;
}

function without(level: Level, { type, name }: Topic): Level {
  const stripped = ({ body }) => ({ body: body.filter((part) => part !== name) });
  switch (type) {
    case 'part': {
      const objects = level.objects.map((each) =>
        each.type === 'creep' && !each.owner ? { ...each, ...stripped(each) } : each,
      );
      return withDesigns({ ...level, objects }, stripped);
    }
    case 'order':
      return withOrders(level, (order) => (order.action === name ? [] : order));
    case 'target':
      return withOrders(level, (order) => withoutChip(order, name));
    case 'condition':
      return withOrders(level, (order) => ({
        ...order,
        when: order.when?.filter(({ test }) => test !== name),
      }));
    case 'piece':
      return { ...level, objects: level.objects.filter((each) => each.type !== name) };
  }
}

function textOf(page: string, level = FIRST): string {
  const { summary, facts, notes } = entryFor(new Map(PAGES).get(page), level, TOPICS);
  const lines = facts.map(([name, value]) => msg('{name}: {value}', { name, value }));
  return [summary, ...lines, ...notes].map(inEnglish).join('\n');
}

it('has a page for all that a tray can hold', () => {
  const context = { level: FIRST, plan: FIRST.starter, design: 0 };
  const sources = [
    ...PARTS.map((name) => `part:${name}`),
    ...ACTIONS.map((name) => `order:${name}`),
    ...[...KINDS, ...CHOICES].map((name) => `target:${name}`),
    ...TESTS.map((name) => `condition:${name}`),
    ...PIECE_TYPES.map((name) => `piece:${name}`),
  ];
  expect(sources.map((source) => pageOf(topicAt(context, source)))).toEqual(sources);
  expect(['card:0', 'pin:0', 'near:A'].map((source) => pageOf(topicAt(context, source)))).toEqual([
    'order:harvest',
    'target:pin',
    'target:nearFlag',
  ]);
  expect(topicAt(context, 'design:0')).toBeUndefined();
});

describe.each(PAGES)('%s', (page, topic) => {
  it('has words, and a run that goes another way without it', () => {
    expect(textOf(page)).not.toMatch(/undefined|NaN|Infinity|[{}]/);
    const level = levelOf(demoFor(topic));
    expect(createSimulation(level, level.starter, 0).faults).toEqual([]);
    expect(playThrough(level)).toHaveLength(level.tickLimit + 1);
    expect(watch(level) === watch(without(level, topic))).toBe(false);
  });
});

it('gives the figures of the rules, and of the level on show', () => {
  expect(textOf('part:work')).toContain('Builds: 5 energy a tick');
  expect(textOf('order:harvest')).toContain(
    'Starts and ends: When empty or unable to spend, until full',
  );
  expect(textOf('order:build')).toContain('Needs: Work and Carry\nRange: 3 tiles');
  expect(textOf('piece:tower')).toContain('Damage: 600 within 5 tiles, falling to 150 at 20');
  expect(textOf('piece:link', campaignLevel('hungry-tower'))).toContain('ready-built');
});

it('lists what is in this level, and in those worked on or passed', () => {
  const pages = (saved) =>
    topicsMet({ level: FIRST, plan: FIRST.starter, saved: { ...NOTHING_SAVED, ...saved } }).map(
      pageOf,
    );
  expect(pages({})).toEqual([
    'part:work',
    'part:carry',
    'part:move',
    'order:harvest',
    'order:deliver',
    'piece:source',
    'piece:spawn',
  ]);
  expect(pages({ progress: [{ level: 'hungry-tower' }] })).toContain('piece:tower');
  expect(pages({ plans: [{ level: 'keep-away' }, { level: 'drafts' }] })).toContain('order:flee');
});
