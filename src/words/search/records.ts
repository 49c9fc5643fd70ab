import type { ScoreName } from '../../run/scores/scores.ts';
import { type Message, msg } from '../message.ts';
import { describeScore } from './scores.ts';

export function recordBeaten(
  name: ScoreName,
  score: number,
  record: number,
  areScripts: boolean,
): Message {
  const mine = describeScore(name, score);
  return areScripts
    ? msg('You did it with {mine}. The best script known needs {record, number}.', { mine, record })
    : msg('You did it with {mine}. The best plan found by search needs {record, number}.', {
        mine,
        record,
      });
}

export function announceRecord(details: Message): Message {
  return msg('The level is passed, with a new record. {details}', { details });
}
