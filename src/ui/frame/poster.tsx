import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { GameState } from '../../game/state.ts';
import { parseLevel } from '../../levels/format/level-format.ts';
import { writeLink } from '../../storage/links.ts';
import { msg } from '../../words/message.ts';
import { Button } from '../controls/button.tsx';
import { builtInId } from '../dialogs/embed-code.ts';
import { Snippet } from '../dialogs/snippet.tsx';
import { useSay } from '../say.ts';
import type { HostedView } from '../view.ts';

/**
 * Lies over the room where the game is too small to play. Its button takes the first way out that
 * the page allows. Full screen comes first, since the saves and the page's events then carry on.
 */
export function Poster({ state, host }: HostedView): JSX.Element {
  const say = useSay();
  const box = useRef<HTMLDivElement>(null);
  const [refused, setRefused] = useState<string | null>(null);
  const playHere = (): void => {
    const root = box.current?.parentElement;
    root?.classList.add('scrolls');
    root?.focus({ preventScroll: true });
  };
  const open = async (): Promise<void> => {
    const root = box.current?.parentElement;
    if (!root || (await fillScreen(root))) return;
    const link = host.siteUrl && linkTo(state, host.siteUrl);
    if (!link) playHere();
    else if (!openTab(link)) setRefused(link);
  };
  return (
    <div ref={box} class="poster">
      {refused ? (
        <Snippet
          title={say(msg('Link'))}
          help={say(msg('This page allows no new tab. Open the link yourself to play in full.'))}
          text={refused}
        >
          <Button onPress={playHere}>{say(msg('Play here'))}</Button>
        </Snippet>
      ) : (
        <>
          <h2>{state.level.name}</h2>
          <Button icon="expand" look="primary" onPress={open}>
            {say(msg('Open the full game'))}
          </Button>
        </>
      )}
    </div>
  );
}

async function fillScreen(root: HTMLElement): Promise<boolean> {
  if (!document.fullscreenEnabled) return false;
  try {
    await root.requestFullscreen();
    root.focus();
    return true;
  } catch {
    return false;
  }
}

/** Null for a plan that is too large for a link. */
function linkTo(state: GameState, siteUrl: string): string | null {
  // A sandboxed frame's tabs are sandboxed too, and only the iframe page loads there without CORS.
  const page = window.origin === 'null' ? new URL('embed.html', siteUrl).href : siteUrl;
  try {
    const level = builtInId(state) ?? parseLevel(state.level);
    return `${page}#${writeLink({ level, plan: state.plan })}`;
  } catch {
    return null;
  }
}

/** With `noopener`, a tab that opened could not be told from one that was blocked. */
function openTab(link: string): boolean {
  try {
    return window.open(link) !== null;
  } catch {
    // Firefox throws in a sandboxed frame.
    return false;
  }
}
