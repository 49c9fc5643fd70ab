import { campaignLevel } from '../../levels/campaign.ts';
import type { Design } from '../../orders/order.ts';
import type { Level } from '../../run/level.ts';
import type { Plan } from '../../run/plan.ts';
import type { GameState } from '../state.ts';
import { pageOf, TOPICS, type Topic } from './topics.ts';

/** All that is in the level on show, or in one that the player has worked on or passed. */
export function topicsMet({
  level,
  plan,
  saved,
}: Pick<GameState, 'level' | 'plan' | 'saved'>): readonly Topic[] {
  const keys = new Set([...saved.plans, ...saved.progress].map((each) => each.level));
  const levels = [
    level,
    ...saved.levels.map((each) => each.level),
    ...[...keys].flatMap((key) => campaignLevel(key) ?? []),
  ];
  const pages = new Set([...levels.flatMap(pagesInLevel), ...pagesInPlan(plan)]);
  return TOPICS.filter((topic) => pages.has(pageOf(topic)));
}

function pagesInLevel({ offer, objects, starter, foes = [] }: Level): string[] {
  const pieces = [
    ...offer.sites,
    ...offer.kit.map(({ type }) => type),
    ...objects.map((each) => (each.type === 'constructionSite' ? each.structureType : each.type)),
  ];
  return [
    ...offer.parts.map((part) => `part:${part}`),
    ...offer.cards.map((action) => `order:${action}`),
    ...offer.targets.map((target) => `target:${target}`),
    ...offer.conditions.map((test) => `condition:${test}`),
    ...(offer.pins ? ['target:pin'] : []),
    ...pieces.map((type) => `piece:${type}`),
    ...pagesInPlan(starter),
    ...foes.flatMap(pagesInDesign),
  ];
}

function pagesInPlan({ designs, pieces }: Plan): string[] {
  return [...designs.flatMap(pagesInDesign), ...pieces.map(({ type }) => `piece:${type}`)];
}

function pagesInDesign({ body, orders, when = [] }: Design): string[] {
  const targets = orders.flatMap(({ kind, choose, pin }) =>
    pin ? ['pin'] : [kind ?? [], choose ?? []].flat(),
  );
  return [
    ...body.map((part) => `part:${part}`),
    ...orders.map(({ action }) => `order:${action}`),
    ...targets.map((target) => `target:${target}`),
    ...[...when, ...orders.flatMap((order) => order.when ?? [])].map(
      ({ test }) => `condition:${test}`,
    ),
  ];
}
