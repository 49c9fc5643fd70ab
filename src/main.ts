import { launch } from './app/launch.ts';
import { campaignDestination, lastDestination, strangersDestination } from './game/destinations.ts';
import type { GameEvent } from './game/events.ts';
import type { GameState } from './game/state.ts';
import type { Destination } from './game/visit.ts';
import { causeOf } from './levels/bad-input.ts';
import { showFailure } from './ui/curtain.tsx';
import { createShell } from './ui/shell.ts';

const siteUrl = location.origin + location.pathname;

/** What the address asks for: a shared plan in its fragment, or a level as `?level=id`. */
async function addressed(): Promise<Destination | null> {
  if (location.hash.length > 1) {
    const { readLink } = await import('./storage/links.ts');
    const { level, plan } = readLink(location.hash);
    return {
      ...(typeof level === 'string' ? campaignDestination(level) : strangersDestination(level)),
      shared: plan,
    };
  }
  const id = new URLSearchParams(location.search).get('level');
  return id === null ? null : campaignDestination(id);
}

function refusal(thrown: unknown): GameEvent {
  return { type: 'notify', tone: 'error', text: causeOf(thrown) };
}

/** Once the player has moved on from what the address asked for, a reload must not go back to it. */
function followInAddress(state: GameState, before: GameState): void {
  const hasLeftLevel = state.levelKey !== before.levelKey;
  const isOwnPlan = state.planId !== null || state.plan === state.starter;
  if ((hasLeftLevel || state.planId !== before.planId) && isOwnPlan) {
    history.replaceState(null, '', hasLeftLevel ? siteUrl : siteUrl + location.search);
  }
}

async function start(host: HTMLElement): Promise<void> {
  const { signal } = new AbortController();
  const root = createShell(host, signal);
  const opening: GameEvent[] = [];
  try {
    const game = await launch({
      root,
      signal,
      siteUrl,
      isSite: true,
      storageKey: 'site',
      readOnly: false,
      async find(track, saved) {
        const asked = await track(addressed()).catch(
          (thrown) => void opening.push(refusal(thrown)),
        );
        return asked ?? lastDestination(await saved);
      },
      opening: () => opening,
      onChange: followInAddress,
    });
    root.focus();
    window.addEventListener('hashchange', () =>
      addressed().then(
        (destination) => destination && game.send({ type: 'visit', destination }),
        (thrown) => game.send(refusal(thrown)),
      ),
    );
  } catch (thrown) {
    showFailure(root, causeOf(thrown), () => location.reload());
  }
}

const host = document.getElementById('game');
if (host) void start(host);
