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

export const CARDS: Readonly<Record<Action, Card>> = {
  harvest: HARVEST,
  take: TAKE,
  pickup: PICK_UP,
  deliver: DELIVER,
  drop: DROP,
  build: BUILD,
  repair: REPAIR,
  upgrade: UPGRADE,
  goto: GO_TO,
  attack: ATTACK,
  shoot: SHOOT,
  heal: HEAL,
  dismantle: DISMANTLE,
  flee: FLEE,
  send: SEND,
};
