import type { Effect } from '../app/effects/effect.ts';
import { hashData } from '../world/state/hash.ts';
import type { Events } from './api.ts';

export const EVENT_NAMES: readonly (keyof Events)[] = ['ready', 'planchange', 'error', 'win'];

export type Tell = <Name extends keyof Events>(name: Name, detail: Events[Name]) => void;

/** Sends events from `host`, in order, and never from inside the game's own frame. */
export function tellFrom(host: HTMLElement): Tell {
  const listening = pageHasRun();
  return (name, detail) => {
    // An `error` that bubbled would reach `window.onerror` as one of the page's own.
    const bubbles = name !== 'error';
    const init = { detail: structuredClone(detail), bubbles, composed: bubbles };
    void listening.then(() => host.dispatchEvent(new CustomEvent(name, init)));
  };
}

/** The page's own scripts may come after ours, and must not miss an early event. */
function pageHasRun(): Promise<void> {
  const [timing] = performance.getEntriesByType('navigation');
  const isParsed =
    document.readyState === 'complete' ||
    (timing instanceof PerformanceNavigationTiming && timing.domContentLoadedEventStart > 0);
  return new Promise((resolve) => {
    const soon = (): void => void setTimeout(resolve);
    if (isParsed) soon();
    else document.addEventListener('DOMContentLoaded', soon, { once: true });
  });
}

/** Tells of each change that the visitor makes to the plan, and of each plan's first win. */
export function tellChanges(tell: Tell, isLoading: () => boolean): Effect {
  const won = new Set<string>();
  return ({ level, plan, trials }, before) => {
    if (plan !== before.plan && !isLoading()) tell('planchange', { level: level.id, plan });
    if (!trials?.passed || trials.passed === before.trials?.passed) return;
    const key = hashData({ level, plan });
    if (won.has(key)) return;
    won.add(key);
    tell('win', { level: level.id, plan, scores: trials.passed });
  };
}
