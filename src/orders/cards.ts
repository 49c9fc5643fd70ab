import type { Card } from './card.ts';
import { ATTACK } from './cards/attack.ts';
import { BUILD } from './cards/build.ts';
import { DELIVER } from './cards/deliver.ts';
import { DISMANTLE } from './cards/dismantle.ts';
import { DROP } from './cards/drop.ts';
import { FLEE } from './cards/flee.ts';
import { GO_TO } from './cards/goto.ts';
import { HARVEST } from './cards/harvest.ts';
import { HEAL } from './cards/heal.ts';
import { PICK_UP } from './cards/pickup.ts';
import { REPAIR } from './cards/repair.ts';
import { SEND } from './cards/send.ts';
import { SHOOT } from './cards/shoot.ts';
import { TAKE } from './cards/take.ts';
import { UPGRADE } from './cards/upgrade.ts';
import type { Action } from './order.ts';

/** Every tick reads cards' fields, which is fastest when all have the same ones in the same order. */
function inOneShape(card: Card): Card {
  return {
    isForCreeps: card.isForCreeps,
    buildings: card.buildings,
    needs: card.needs,
    kinds: card.kinds,
    choices: card.choices,
    pins: card.pins,
    obvious: card.obvious,
    role: card.role,
    takesPiles: card.takesPiles,
    range: card.range,
    reach: card.reach,
    isSeated: card.isSeated,
    pool: card.pool,
    shortlist: card.shortlist,
    check: card.check,
    rank: card.rank,
    delay: card.delay,
    amount: card.amount,
    objectionIfGone: card.objectionIfGone,
    tooSoon: card.tooSoon,
    seatCost: card.seatCost,
    expectedWait: card.expectedWait,
    breaks: card.breaks,
    way: card.way,
    act: card.act,
    forBuildings: card.forBuildings,
  } satisfies Record<keyof Card, unknown>;
}

export const CARDS: Readonly<Record<Action, Card>> = {
  harvest: inOneShape(HARVEST),
  take: inOneShape(TAKE),
  pickup: inOneShape(PICK_UP),
  deliver: inOneShape(DELIVER),
  drop: inOneShape(DROP),
  build: inOneShape(BUILD),
  repair: inOneShape(REPAIR),
  upgrade: inOneShape(UPGRADE),
  goto: inOneShape(GO_TO),
  attack: inOneShape(ATTACK),
  shoot: inOneShape(SHOOT),
  heal: inOneShape(HEAL),
  dismantle: inOneShape(DISMANTLE),
  flee: inOneShape(FLEE),
  send: inOneShape(SEND),
};
