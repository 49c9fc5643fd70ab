import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Send } from '../../game/events.ts';
import type { Notice } from '../../game/notices.ts';
import { Button } from '../button.tsx';
import { Icon } from '../icon.tsx';
import { useSay } from '../say.ts';
import type { View } from '../view.ts';

const FADES_AFTER_MS = { refusal: 5000, info: 9000, error: null };

export function Notices({ state, send }: View): JSX.Element {
  return (
    <div class="notices">
      {state.notices.map((notice) => (
        <Toast key={notice.id} notice={notice} send={send} />
      ))}
    </div>
  );
}

function Toast({ notice, send }: { readonly notice: Notice; readonly send: Send }): JSX.Element {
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
  return (
    <div class={`notice ${tone}`}>
      <Icon name={tone === 'info' ? 'info' : 'warning'} />
      <p>{say(text)}</p>
      {undo && <Button onPress={takeBack}>Bring it back</Button>}
      {tone !== 'refusal' && <Button icon="close" label="Dismiss" onPress={dismiss} />}
    </div>
  );
}
