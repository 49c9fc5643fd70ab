import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { describeThrown } from '../levels/format/bad-input.ts';
import { msg, sentences } from '../words/message.ts';
import type { View } from './view.ts';

type Part<Props> = (props: Props) => JSX.Element;

/** A panel whose code is fetched when it is first shown. */
export function onDemand<Props extends View>(load: () => Promise<Part<Props>>): Part<Props> {
  return (props) => {
    const [loaded, setLoaded] = useState<{ readonly Part: Part<Props> } | null>(null);
    useEffect(() => {
      load().then(
        (Part) => setLoaded({ Part }),
        (thrown) => {
          props.send({ type: 'openDialog', dialog: null });
          props.send({
            type: 'notify',
            tone: 'error',
            text: sentences(
              msg('That part of the game could not be loaded.'),
              describeThrown(thrown),
            ),
          });
        },
      );
    }, []);
    return loaded ? <loaded.Part {...props} /> : <span hidden />;
  };
}
