import type { GameEvent, Send } from '../game/events.ts';
import type { GameState } from '../game/state.ts';
import type { SaveNews } from '../storage/database/news.ts';
import { msg } from '../words/message.ts';
import type { Effect } from './effects/effect.ts';

/** Fewer edits than this are quickly made again. */
const EDITS_WORTH_KEEPING = 10;

/** What the game makes of the news. After `ended`, that is the game which starts in its place. */
export function eventsFor(news: SaveNews): GameEvent[] {
  if (news.type === 'ended') {
    const text = msg('Your work has been erased from this browser.');
    return news.ending === 'erased' ? [{ type: 'notify', tone: 'info', text }] : [];
  }
  if (news.type !== 'setAside') return [news];
  const text = msg(
    'Hiveloop set aside {count, plural, one {# damaged record} other {# damaged records}} and loaded the rest. “Export everything” includes what was set aside.',
    { count: news.count },
  );
  return [{ type: 'notify', tone: 'error', text }];
}

function hasSomethingToLose({ saved, typed, undo }: GameState): boolean {
  const hasMadeMuch = saved.plans.length > 1 || undo.length >= EDITS_WORTH_KEEPING;
  return saved.progress.length > 0 || typed !== null || hasMadeMuch;
}

/** Asks the browser to keep the player's work, and advises a backup where it may not. */
export function durabilityEffect(isSite: boolean, send: Send, life: AbortSignal): Effect {
  let hasAsked = false;
  return (state, { saved }) => {
    const hasWorked = state.saved.plans !== saved.plans || state.saved.progress !== saved.progress;
    if (hasAsked || !hasWorked || state.savingProblem || !hasSomethingToLose(state)) return;
    hasAsked = true;
    import('../storage/durability.ts')
      .then(({ askToKeep }) => askToKeep(isSite, life))
      .then(
        (risk) => risk && send({ type: 'notify', tone: 'backup', text: risk }),
        () => {
          hasAsked = false;
        },
      );
  };
}
