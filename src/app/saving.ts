import type { GameEvent } from '../game/events.ts';
import { describeCount } from '../orders/wording.ts';
import type { SaveNews } from '../storage/saves.ts';

export function eventFor(news: SaveNews): GameEvent {
  if (news.type !== 'setAside') return news;
  const records = describeCount(news.count, 'damaged record');
  const text = `Hiveloop set aside ${records} and loaded the rest. “Export everything” includes what was set aside.`;
  return { type: 'notify', tone: 'error', text };
}
