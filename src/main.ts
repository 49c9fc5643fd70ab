import { followLink, launch } from './app/launch.ts';
import { campaignDestination, lastDestination, withSharedPlan } from './game/destinations.ts';
import type { GameEvent } from './game/events.ts';
import type { GameState } from './game/state.ts';
import type { Destination } from './game/visit.ts';
import { causeOf, describeThrown } from './levels/format/bad-input.ts';
import { hasNothingToLose, isStored, keepOffline } from './site/offline.ts';
import { showFailure } from './ui/curtain.tsx';
import { createShell } from './ui/shell.ts';

const siteUrl = location.origin + location.pathname;

/** What the address asks for: a shared plan in its fragment, or a level as `?level=id`. */
async function addressed(): Promise<Destination | null> {
  if (location.hash.length > 1) {
    const { destination, plan } = await followLink(location.hash);
    return withSharedPlan(destination, plan);
  }
  const id = new URLSearchParams(location.search).get('level');
  return id === null ? null : campaignDestination(id);
}

function refusal(thrown: unknown): GameEvent {
  return { type: 'notify', tone: 'error', text: describeThrown(thrown) };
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
  let isOutdated = false;
  const renew = (state: GameState): void => {
    if (isOutdated && hasNothingToLose(state)) location.reload();
  };
  try {
    const game = await launch({
      root,
      signal,
      siteUrl,
      isSite: true,
      storageKey: 'site',
      readOnly: false,
      isStored: isStored(),
      async find(track, saved) {
        const asked = await track(addressed()).catch(
          (thrown) => void opening.push(refusal(thrown)),
        );
        return asked ?? lastDestination(await saved);
      },
      opening: () => opening,
      onChange(state, before) {
        followInAddress(state, before);
        if (state.levelKey !== before.levelKey) renew(state);
      },
    });
    root.focus();
    window.addEventListener('hashchange', () =>
      addressed().then(
        (destination) => destination && game.send({ type: 'visit', destination }),
        (thrown) => game.send(refusal(thrown)),
      ),
    );

    // A new release takes over between two levels, or while nobody is looking.
    const renewUnseen = (): void => {
      if (document.hidden) renew(game.flush());
    };
    document.addEventListener('visibilitychange', renewUnseen);
    if (import.meta.env.PROD) {
      // Where a browser refuses service workers, the game still plays online.
      keepOffline(import.meta.url, () => {
        isOutdated = true;
        renewUnseen();
      }).catch(() => {});
    }
  } catch (thrown) {
    showFailure(root, causeOf(thrown), () => location.reload());
  }
}

const host = document.getElementById('game');
if (host) void start(host);
