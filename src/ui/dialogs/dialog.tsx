import type { ComponentChildren, JSX } from 'preact';
import type { Send } from '../../game/events.ts';
import { Button } from '../controls/button.tsx';
import { useFocusOnOpen } from './focus.ts';

interface DialogProps {
  readonly title: string;
  readonly look?: string;
  readonly send: Send;
  readonly children: ComponentChildren;
}

/** Covers the game alone. A modal `<dialog>` would cover the host page too. */
export function Dialog({ title, look, send, children }: DialogProps): JSX.Element {
  const box = useFocusOnOpen<HTMLDivElement>();
  const close = (): void => send({ type: 'openDialog', dialog: null });
  return (
    <div class="veil" onPointerDown={(event) => event.target === event.currentTarget && close()}>
      <div ref={box} class={`dialog ${look ?? ''}`} role="dialog" aria-label={title} tabIndex={-1}>
        <div class="dialog-head">
          <h2>{title}</h2>
          <Button icon="close" label="Close" onPress={close} />
        </div>
        <div class="dialog-body">{children}</div>
      </div>
    </div>
  );
}
