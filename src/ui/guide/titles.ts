import type { Topic } from '../../game/guide/topics.ts';
import { CARD_WORDS } from '../../words/cards/cards.ts';
import {
  PART_LABELS,
  PIN_LABEL,
  TARGET_LABELS,
  TEST_LABELS,
  TOOL_LABELS,
} from '../../words/labels.ts';
import type { Message } from '../../words/message.ts';

export function titleOf(topic: Topic): Message {
  switch (topic.type) {
    case 'part':
      return PART_LABELS[topic.name];
    case 'order':
      return CARD_WORDS[topic.name].title;
    case 'target':
      return topic.name === 'pin' ? PIN_LABEL : TARGET_LABELS[topic.name];
    case 'condition':
      return TEST_LABELS[topic.name];
    case 'piece':
      return TOOL_LABELS[topic.name];
  }
}
