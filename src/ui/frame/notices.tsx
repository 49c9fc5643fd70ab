import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Notice } from '../../game/notices.ts';
import { msg } from '../../words/message.ts';
import { Button } from '../controls/button.tsx';
import { Icon } from '../controls/icon.tsx';
import { classes } from '../format.ts';
import { useSay } from '../say.ts';
import type { HostedView } from '../view.ts';

const FADES_AFTER_MS = { refusal: 5000, info: 9000, error: null, backup: null };

export function Notices({ state, send, host }: HostedView): JSX.Element {
  // The advice stays for long, and would cover a dialog's buttons.
  const shown = state.notices.filter(({ tone }) => tone !== 'backup' || !state.dialog);
  return (
    <div class={classes('notices', state.showsWin && 'beside-win')}>
      {shown.map((notice) => (
        <Toast key={notice.id} notice={notice} send={send} host={host} />
      ))}
    </div>
  );
}

function Toast({
  notice,
  send,
  host,
}: Omit<HostedView, 'state'> & { readonly notice: Notice }): JSX.Element {
  const say = useSay();
  const { id, tone, text, undo } = notice;
  const dismiss = (): void => send({ type: 'dismiss', id });
  useEffect(() => {
    const delay = FADES_AFTER_MS[tone];
    const timer = delay === null ? undefined : setTimeout(dismiss, delay);
    return () => clearTimeout(timer);
  }, []);
  const takeBack = (): void => {
    if (undo) send(undo);
    dismiss();
  };
  const backUp = (): void => {
    host.exportEverything();
    dismiss();
  };
  return (
    <div class={`notice ${tone}`}>
      <Icon name={tone === 'info' || tone === 'backup' ? 'info' : 'warning'} />
      <p>{say(text)}</p>
      {undo && <Button onPress={takeBack}>Bring it back</Button>}
      {tone === 'backup' && <Button onPress={backUp}>{say(msg('Download a backup'))}</Button>}
      {tone !== 'refusal' && <Button icon="close" label="Dismiss" onPress={dismiss} />}
    </div>
  );
}
