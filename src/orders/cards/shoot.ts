import { DEED_RANGE } from '../../world/intents/checks.ts';
import type { Card } from '../card.ts';
import { ASSAULT } from '../fighting/assault.ts';
import { strike } from '../fighting/fighting.ts';

export const SHOOT: Card = {
  ...ASSAULT,
  title: 'Shoot',
  help: 'Fire at a foe from up to 3 tiles away. Nothing hits back.',
  needs: ['ranged_attack'],
  words: { link: 'at', anything: 'foe', going: 'Closing on', doing: 'Shooting at' },
  range: DEED_RANGE.rangedAttack,
  act: (board, agent, target) => strike(board, agent, 'rangedAttack', target),
};
