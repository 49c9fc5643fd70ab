import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { reasonFor } from '../../storage/database/problems.ts';
import { forgetAdvice } from '../../storage/durability.ts';
import { type Message, msg } from '../../words/message.ts';
import { Button } from '../controls/button.tsx';
import { useSay } from '../say.ts';
import type { HostedView } from '../view.ts';
import { Dialog } from './dialog.tsx';

export function Erase({ state, send, host }: HostedView): JSX.Element {
  const say = useSay();
  const [isErasing, setErasing] = useState(false);
  const [failure, setFailure] = useState<Message | null>(null);
  const erase = (): void => {
    setErasing(true);
    host.eraseWork().then(forgetAdvice, (thrown) => {
      setErasing(false);
      setFailure(msg('Nothing was erased: {reason}', { reason: reasonFor(thrown) }));
    });
  };
  const what = host.isSite
    ? msg(
        'This erases your plans, scripts, levels, stars and settings from this browser, in every tab. Games embedded in other pages keep their own.',
      )
    : msg(
        'This erases your plans, scripts, stars and settings for this game from this browser, in every tab. Other games keep their own.',
      );
  const problem = failure ?? state.savingProblem;
  return (
    <Dialog title={say(msg('Erase my work'))} send={send}>
      <p>{say(what)}</p>
      <p>{say(msg('It cannot be undone. To keep your work, download a backup first.'))}</p>
      {problem && (
        <p class="not-saving" role="alert">
          {say(problem)}
        </p>
      )}
      <div class="row">
        <Button icon="download" look="primary" onPress={host.exportEverything}>
          {say(msg('Download a backup'))}
        </Button>
        <Button icon="bin" look="alarm" disabled={isErasing} onPress={erase}>
          {say(msg('Erase everything'))}
        </Button>
        <Button onPress={() => send({ type: 'openDialog', dialog: null })}>
          {say(msg('Cancel'))}
        </Button>
      </div>
    </Dialog>
  );
}
