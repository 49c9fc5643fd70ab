import { DEED_RANGE } from '../../world/intents/checks.ts';
import { REFILL_TICKS } from '../../world/mechanics/energy/harvest.ts';
import { tileAtIndex } from '../../world/state/terrain.ts';
import { HARVEST_POWER } from '../../world/stats/body.ts';
import { type Agent, type Blackboard, structureOn } from '../blackboard/blackboard.ts';
import type { Card } from '../card.ts';
import { claimantsOf } from '../choosing/sharing.ts';
import type { Target } from '../choosing/targets.ts';
import { energyIn, gather, refusalAt } from '../energy/ledger.ts';
import { hindrance } from '../traffic/congestion.ts';

/** In steps: a miner goes a long way round to spill into a container. */
const OFF_CONTAINER = 50;

export const HARVEST: Card = {
  isForCreeps: true,
  needs: ['work'],
  kinds: ['source'],
  choices: ['nearest', 'fullest', 'nearFlag'],
  pins: ['source'],
  obvious: { kind: 'source', choose: 'nearest' },
  role: 'gather',
  range: DEED_RANGE.harvest,
  isSeated: true,
  pool: (board) => board.world.sources,
  check: (board, agent, source) => {
    // An empty source stays in the running: its refill may come sooner than another is reached.
    const refusal = refusalAt(board, agent, 'harvest', source);
    return refusal === 'targetEmpty' ? null : refusal;
  },
  rank: (board, agent, source) => (isMiner(agent) && isMinedOut(board, agent, source) ? 1 : 0),
  delay: (board, _agent, source) => refillIn(board, source),
  amount: (board, source) => energyIn(board, source) || Infinity,
  tooSoon: (board, source, eta) => (refillIn(board, source) > eta ? 'targetEmpty' : null),
  seatCost: (board, agent, _source, tile) => {
    const isOnContainer = structureOn(board, 'container', tileAtIndex(board.world.terrain, tile));
    const misfit = isMiner(agent) ? (isOnContainer ? 0 : OFF_CONTAINER) : isOnContainer ? 1 : 0;
    // A harvester soon leaves again, so a short walk matters more than standing well.
    return misfit + hindrance(board, tile) / (isMiner(agent) ? 1 : 8);
  },
  expectedWait: (board, agent, source) =>
    refillIn(board, source) +
    (isMiner(agent) && isMinedOut(board, agent, source) ? REFILL_TICKS : 0),
  act: (board, agent, source) => gather(board, agent, 'harvest', source, harvestRate(agent)),
};

export function harvestRate({ parts }: Agent): number {
  return parts.work * HARVEST_POWER;
}

/** A creep with nowhere to put what it harvests. */
export function isMiner({ creep }: Agent): boolean {
  return creep.capacity === 0;
}

function refillIn(board: Blackboard, source: Target): number {
  if (source.type !== 'source' || energyIn(board, source) > 0) return 0;
  if (source.refillsAt === null) return REFILL_TICKS;
  return Math.max(1, source.refillsAt - board.world.tick);
}

/** Whether other miners already get all that a source gives. */
function isMinedOut(board: Blackboard, agent: Agent, source: Target): boolean {
  let rate = 0;
  for (const other of claimantsOf(board, source)) {
    if (other.index !== agent.index && other.job?.target === source && isMiner(other)) {
      rate += harvestRate(other);
    }
  }
  return source.type === 'source' && rate * REFILL_TICKS >= source.capacity;
}
