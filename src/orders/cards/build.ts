import { DEED_RANGE } from '../../world/intents/checks.ts';
import { STRUCTURE_TYPES } from '../../world/state/things.ts';
import { BUILD_POWER } from '../../world/stats/body.ts';
import type { Blackboard } from '../blackboard/blackboard.ts';
import type { Card } from '../card.ts';
import { isOfKind, type Target } from '../choosing/targets.ts';
import { refusalAt, spend, workOn } from '../energy/ledger.ts';

export const BUILD: Card = {
  isForCreeps: true,
  needs: ['work', 'carry'],
  kinds: ['any', ...STRUCTURE_TYPES],
  choices: ['nearest', 'nearFlag'],
  pins: STRUCTURE_TYPES,
  obvious: { kind: 'any', choose: 'nearest' },
  role: 'spend',
  range: DEED_RANGE.build,
  isSeated: true,
  pool: (board, kind) =>
    [...board.world.sites].filter(
      (site) => site.owner === board.colony.owner && isOfKind(site.structureType, kind),
    ),
  check: (board, agent, site) => refusalAt(board, agent, 'build', site),
  amount: workLeft,
  act: (board, agent, site) => {
    const stroke = agent.parts.work * BUILD_POWER;
    return spend(board, agent, 'build', site, Math.min(stroke, workLeft(board, site)));
  },
};

function workLeft(board: Blackboard, site: Target): number {
  if (site.type !== 'constructionSite') return 0;
  return site.progressTotal - site.progress - workOn(board, site);
}
