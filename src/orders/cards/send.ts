import type { Card } from '../card.ts';

export const SEND: Card = {
  title: 'Send',
  help: 'Beam a link’s energy to another link, for a toll of 3%.',
  isForCreeps: false,
  buildings: ['link'],
  needs: [],
  kinds: ['link'],
  choices: ['nearest', 'emptiest', 'nearFlag'],
  pins: ['link'],
  obvious: { kind: 'link', choose: 'nearest' },
  words: { link: 'to', anything: 'link', going: 'Sending to', doing: 'Sending to' },
  role: 'wait',
  range: 1,
  isSeated: false,
  pool: () => [],
  act: () => false,
};
