import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { msg } from '../words/message.ts';
import { Button } from './controls/button.tsx';
import { useSay } from './say.ts';
import type { View } from './view.ts';

type Part<Props> = (props: Props) => JSX.Element;

export const NOT_LOADED = msg(
  'That part of the game could not be loaded. Check the connection, and try again.',
);

interface Options {
  readonly isQuiet?: boolean;
  /** What can still be shown when the part cannot. */
  readonly Instead?: Part<View>;
}

/**
 * A panel or a dialog whose code is fetched when it is first shown. If that fails, a dialog closes
 * with a notice, and a panel offers to try again, unless it `isQuiet`.
 */
export function onDemand<Props extends View>(
  load: () => Promise<Part<Props>>,
  { isQuiet = false, Instead }: Options = {},
): Part<Props> {
  return (props) => {
    const { state, send } = props;
    const say = useSay();
    const [loaded, setLoaded] = useState<{ readonly Part: Part<Props> } | null>(null);
    const [hasFailed, setFailed] = useState(false);
    const attempt = (): void =>
      void load().then(
        (Part) => setLoaded({ Part }),
        () => setFailed(true),
      );

    // A part that stays mounted tries again whenever the player moves on, or the network is back.
    // Code that has arrived before is then shown with no blank frame.
    useLayoutEffect(() => {
      if (loaded) return undefined;
      attempt();
      addEventListener('online', attempt);
      return () => removeEventListener('online', attempt);
    }, [loaded, state.tab, state.playback.playing, state.trials?.passed]);

    useEffect(() => {
      if (!hasFailed || isQuiet || state.dialog === null) return;
      send({ type: 'openDialog', dialog: null });
      send({ type: 'notify', tone: 'error', text: NOT_LOADED });
    }, [hasFailed]);

    if (loaded) return <loaded.Part {...props} />;
    if (!hasFailed || isQuiet || state.dialog !== null) return <span hidden />;
    return (
      <div class="not-loaded" role="alert">
        <p>{say(NOT_LOADED)}</p>
        <Button onPress={attempt}>{say(msg('Try again'))}</Button>
        {Instead && <Instead state={state} send={send} />}
      </div>
    );
  };
}
