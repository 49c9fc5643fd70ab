import type { Card } from './card.ts';
import { BUILD } from './cards/build.ts';
import { DELIVER } from './cards/deliver.ts';
import { DROP } from './cards/drop.ts';
import { GO_TO } from './cards/goto.ts';
import { HARVEST } from './cards/harvest.ts';
import { PICK_UP } from './cards/pickup.ts';
import { REPAIR } from './cards/repair.ts';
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
};
