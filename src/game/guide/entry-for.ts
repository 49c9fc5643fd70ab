import type { Level } from '../../run/level.ts';
import { cardEntry } from '../../words/guide/cards.ts';
import { conditionEntry, targetEntry } from '../../words/guide/chips.ts';
import type { GuideEntry } from '../../words/guide/entry.ts';
import { partEntry } from '../../words/guide/parts.ts';
import { pieceEntry } from '../../words/guide/pieces.ts';
import { NEW_CONDITIONS } from '../drag/held.ts';
import { levelOf } from './demo.ts';
import { demoFor } from './demo-run.ts';
import type { Topic } from './topics.ts';

/** The words of a page, for a player who is in `level`. They name no card or chip that is still to be met. */
export function entryFor(topic: Topic, level: Level, met: readonly Topic[]): GuideEntry {
  switch (topic.type) {
    case 'part':
      return partEntry(topic.name);
    case 'order': {
      const chips = met.flatMap((each) =>
        each.type === 'target' && each.name !== 'pin' ? each.name : [],
      );
      return cardEntry(topic.name, levelOf(demoFor(topic)).starter.designs[0], chips);
    }
    case 'target':
      return targetEntry(
        topic.name,
        met.flatMap((each) => (each.type === 'order' ? each.name : [])),
      );
    case 'condition':
      return conditionEntry(topic.name, NEW_CONDITIONS[topic.name].value);
    case 'piece':
      return pieceEntry(topic.name, level);
  }
}
