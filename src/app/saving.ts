import type { GameEvent } from '../game/events.ts';
import type { SaveNews } from '../storage/saves.ts';
import { msg } from '../words/message.ts';

export function eventFor(news: SaveNews): GameEvent {
  if (news.type !== 'setAside') return news;
  const text = msg(
    'Hiveloop set aside {count, plural, one {# damaged record} other {# damaged records}} and loaded the rest. “Export everything” includes what was set aside.',
    { count: news.count },
  );
  return { type: 'notify', tone: 'error', text };
}
