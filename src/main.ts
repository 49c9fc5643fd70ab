import { findBuiltIn, lastDestination } from './app/find-level.ts';
import type { RunningGame } from './app/game.ts';
import { followLink, launch } from './app/launch.ts';
import { isLoadError } from './app/load-error.ts';
import { withSharedPlan } from './game/destinations.ts';
import type { GameEvent } from './game/events.ts';
import type { GameState } from './game/state.ts';
import type { Destination } from './game/visit.ts';
import { causeOf, describeThrown } from './levels/format/bad-input.ts';
import { hasNothingToLose, isStored, keepOffline } from './site/offline.ts';
import { showFailure } from './ui/page/curtain.tsx';
import { createShell } from './ui/page/shell.ts';

const siteUrl = location.origin + location.pathname;

interface Site {
  /** Null while it loads. */
  game: RunningGame | null;
  onLevel(state: GameState): void;
}

/** What the address asks for: a shared plan in its fragment, or a level as `?level=id`. */
async function addressed(): Promise<Destination | null> {
  if (location.hash.length > 1) {
    const { destination, plan } = await followLink(location.hash);
    return withSharedPlan(destination, plan);
  }
  const id = new URLSearchParams(location.search).get('level');
  return id === null ? null : findBuiltIn(id);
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

/** Starts the game, and again whenever its saves end. */
async function start(host: HTMLElement, site: Site, opening: GameEvent[] = []): Promise<void> {
  const life = new AbortController();
  const { signal } = life;
  const root = createShell(host, signal);
  try {
    site.game = await launch({
      root,
      signal,
      siteUrl,
      isSite: true,
      storageKey: 'site',
      readOnly: false,
      isStored: isStored(),
      async find(track, saved) {
        const asked = await track(addressed()).catch((thrown) => {
          if (isLoadError(thrown)) throw thrown;
          opening.push(refusal(thrown));
        });
        return asked ?? lastDestination(await saved);
      },
      opening: () => opening,
      onChange(state, before) {
        followInAddress(state, before);
        if (state.levelKey !== before.levelKey) site.onLevel(state);
      },
      restart(ending, events) {
        life.abort();
        site.game = null;
        if (ending === 'erased') history.replaceState(null, '', siteUrl);
        void start(host, site, [...events]);
      },
    });
    root.focus();
  } catch (thrown) {
    if (signal.aborted) return;
    showFailure(root, causeOf(thrown), () => {
      life.abort();
      void start(host, site);
    });
  }
}

async function openSite(host: HTMLElement): Promise<void> {
  let isOutdated = false;
  const renew = (state: GameState): void => {
    if (isOutdated && hasNothingToLose(state)) location.reload();
  };
  const site: Site = { game: null, onLevel: renew };
  await start(host, site);
  window.addEventListener('hashchange', () =>
    addressed().then(
      (destination) => destination && site.game?.send({ type: 'visit', destination }),
      (thrown) => site.game?.send(refusal(thrown)),
    ),
  );

  // A new release takes over between two levels, or while nobody is looking.
  const renewUnseen = (): void => {
    if (document.hidden && site.game) renew(site.game.flush());
  };
  document.addEventListener('visibilitychange', renewUnseen);
  if (import.meta.env.PROD) {
    // Where a browser refuses service workers, the game still plays online.
    keepOffline(import.meta.url, () => {
      isOutdated = true;
      renewUnseen();
    }).catch(() => {});
  }
}

const host = document.getElementById('game');
if (host) void openSite(host);
