import type { RunningGame } from '../app/game.ts';
import { launch } from '../app/launch.ts';
import type { GameEvent } from '../game/events.ts';
import { planProblems } from '../levels/checks/plan-problems.ts';
import { causeOf, describeThrown } from '../levels/format/bad-input.ts';
import type { SaveEnding } from '../storage/database/news.ts';
import { showFailure } from '../ui/page/curtain.tsx';
import { createShell } from '../ui/page/shell.ts';
import { describeExcess } from '../words/input/plan.ts';
import { msg, sentences, verbatim } from '../words/message.ts';
import type { Content } from './api.ts';
import { type CheckedCommands, createCommands } from './commands.ts';
import { createComplaints } from './complaints.ts';
import { tellChanges, tellFrom } from './events.ts';
import { findDestination, levelOf } from './options/content.ts';
import { CONTENT_NAMES, type Given, readOptions } from './options/options.ts';
import { changeEvents, openingEvents } from './options/preferences.ts';
import { createTurns, ignorable } from './turns.ts';

/** What differs between a game in a page and one in an iframe. */
export interface Surroundings {
  readonly siteUrl: string | null;
  /** Where the visitor's work is saved, given the key that the page chose, if any. */
  storageKey(chosen: string | undefined): string;
}

/** A game in someone else's page: what is behind the element, `mount` and the iframe. */
export interface Embed {
  readonly commands: CheckedCommands;
  /** Takes all the options, and acts on those that have changed. */
  configure(options: Given): void;
  open(): void;
  close(): void;
}

/** The game goes into the shadow root of `host`, which also sends its events. */
export function createEmbed(host: HTMLElement, surroundings: Surroundings): Embed {
  const tell = tellFrom(host);
  const turns = createTurns();
  const complainOfOptions = createComplaints(tell, turns);
  const complainOfContent = createComplaints(tell, turns);
  let given: Given = {};
  let { preferences, problems } = readOptions(given);
  let content: Given<Content> = {};
  let isOpen = false;
  let loading: AbortController | null = null;
  /** Aborting `life` removes the root and all that is in it. */
  let shell: { readonly root: HTMLElement; readonly life: AbortController } | null = null;
  let running: { readonly game: RunningGame; readonly content: Given<Content> } | null = null;
  let isSwitching = false;
  let onChange = tellChanges(tell, () => isSwitching);
  /** What the next game to start has to tell the player. */
  const news: GameEvent[] = [];

  function start(life: AbortController): Promise<RunningGame> {
    const { signal } = life;
    shell?.life.abort();
    shell = { root: createShell(host, signal, preferences.theme), life };
    return launch({
      root: shell.root,
      signal,
      isSite: false,
      siteUrl: surroundings.siteUrl,
      storageKey: surroundings.storageKey(preferences.storageKey),
      readOnly: preferences.readonly,
      find: (track) => findDestination(content, signal, track),
      opening: () => [...openingEvents(preferences), ...news.splice(0)],
      onChange,
      restart,
    });
  }

  function restart(ending: SaveEnding, events: readonly GameEvent[]): void {
    const hadFocus = host.matches(':focus-within');
    // The next player's win is a first one, even with the same plan.
    if (ending === 'erased') onChange = tellChanges(tell, () => isSwitching);
    news.push(...events);
    stop();
    load(content).then(
      () => hadFocus && shell?.root.focus({ preventScroll: true }),
      () => {},
    );
  }

  async function switchOver(game: RunningGame, signal: AbortSignal): Promise<RunningGame> {
    const destination = await findDestination(content, signal);
    signal.throwIfAborted();
    game.flush();
    isSwitching = true;
    game.send({ type: 'visit', destination });
    game.flush();
    isSwitching = false;
    return game;
  }

  function succeed(game: RunningGame): void {
    running = { game, content };
    if (preferences.autoplay) game.send({ type: 'play' });
    const { level, plan, starter } = game.flush();
    tell('ready', { level: level.id, plan });
    const [excess] = planProblems(level, starter);
    complainOfContent(
      excess ? [sentences(msg('The given plan cannot pass.'), describeExcess(excess))] : [],
    );
    turns.release({ game });
  }

  function fail(failure: unknown): void {
    complainOfContent([describeThrown(failure)]);
    turns.release(running ?? { failure });
    if (running) content = running.content;
    else if (shell) showFailure(shell.root, causeOf(failure), open);
  }

  async function arrive(attempt: AbortController): Promise<void> {
    const { signal } = attempt;
    let settle: () => void;
    try {
      // Options that change together make one load: each overtakes the one before, here.
      await Promise.resolve();
      signal.throwIfAborted();
      const game = await (running ? switchOver(running.game, signal) : start(attempt));
      settle = () => succeed(game);
    } catch (thrown) {
      settle = () => {
        fail(thrown);
        throw thrown;
      };
    }
    signal.throwIfAborted();
    setLoading(null);
    settle();
  }

  function setLoading(attempt: AbortController | null): void {
    loading = attempt;
    if (attempt) shell?.root.setAttribute('aria-busy', 'true');
    else shell?.root.removeAttribute('aria-busy');
  }

  function load(wanted: Given<Content>): Promise<void> {
    content = wanted;
    if (!isOpen) return turns.take(() => {});
    const attempt = new AbortController();
    loading?.abort(new DOMException('A later load took its place.', 'AbortError'));
    setLoading(attempt);
    turns.hold();
    return ignorable(arrive(attempt));
  }

  function stop(): void {
    shell?.life.abort();
    shell = null;
    running = null;
  }

  function open(): void {
    isOpen = true;
    void load(content);
    complainOfOptions(problems.map(verbatim));
  }

  function configure(options: Given): void {
    const was = { given, preferences, problems };
    given = options;
    ({ preferences, problems } = readOptions(options));
    const hasNewContent = CONTENT_NAMES.some((name) => given[name] !== was.given[name]);
    const mustRestart =
      preferences.storageKey !== was.preferences.storageKey ||
      (!running && preferences.readonly !== was.preferences.readonly);
    if (mustRestart) stop();
    if (hasNewContent || mustRestart) void load(hasNewContent ? given : content);
    if (isOpen && problems.join() !== was.problems.join())
      complainOfOptions(problems.map(verbatim));
    if (shell && !running) shell.root.dataset.theme = preferences.theme;
    if (!running) return;
    const { game } = running;
    for (const event of changeEvents(game.flush(), preferences, was.preferences)) game.send(event);
  }

  return {
    commands: createCommands(turns, tell, (wanted) =>
      load({ ...wanted, level: wanted.level ?? levelOf(content) }),
    ),
    configure,
    open,
    close(): void {
      const failure = new DOMException('The game has been removed.', 'AbortError');
      isOpen = false;
      loading?.abort(failure);
      stop();
      turns.release({ failure });
    },
  };
}
