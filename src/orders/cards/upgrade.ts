import { DEED_RANGE } from '../../world/intents/checks.ts';
import { UPGRADE_POWER } from '../../world/stats/body.ts';
import type { Card } from '../card.ts';
import { refusalAt, spend } from '../energy/ledger.ts';

export const UPGRADE: Card = {
  isForCreeps: true,
  needs: ['work', 'carry'],
  kinds: ['controller'],
  choices: ['nearest'],
  pins: ['controller'],
  obvious: { kind: 'controller', choose: 'nearest' },
  role: 'spend',
  range: DEED_RANGE.upgrade,
  isSeated: true,
  pool: ({ world }) => (world.controller ? [world.controller] : []),
  check: (board, agent, controller) => refusalAt(board, agent, 'upgrade', controller),
  expectedWait: () => 0,
  act: (board, agent, controller) =>
    spend(board, agent, 'upgrade', controller, agent.parts.work * UPGRADE_POWER),
};
