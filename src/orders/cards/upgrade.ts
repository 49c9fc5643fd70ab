import { UPGRADE_POWER } from '../../world/stats/body.ts';
import { DEED_RANGE } from '../../world/intents/checks.ts';
import type { Card } from '../card.ts';
import { refusalAt, spend } from '../energy/ledger.ts';

export const UPGRADE: Card = {
  title: 'Upgrade',
  help: 'Spend energy on the controller, to raise its level.',
  isForCreeps: true,
  needs: ['work', 'carry'],
  kinds: ['controller'],
  choices: ['nearest'],
  pins: ['controller'],
  obvious: { kind: 'controller', choose: 'nearest' },
  words: { link: '', anything: 'controller', going: 'Carrying energy to', doing: 'Upgrading' },
  role: 'spend',
  range: DEED_RANGE.upgrade,
  isSeated: true,
  pool: ({ world }) => (world.controller ? [world.controller] : []),
  check: (board, turn, controller) => refusalAt(board, turn, 'upgrade', controller),
  lull: () => 0,
  act: (board, turn, controller) =>
    spend(board, turn, 'upgrade', controller, turn.parts.work * UPGRADE_POWER),
};
