import type { JSX } from 'preact';
import { Button } from '../controls/button.tsx';
import { GuideButton } from '../guide/guide-button.tsx';
import type { View } from '../view.ts';
import { Dialog } from './dialog.tsx';

export function Hints({ state, send }: View): JSX.Element {
  const { hints = [] } = state.level;
  const left = hints.length - state.hintsShown;
  return (
    <Dialog title="Hints" send={send}>
      <ol class="hints" aria-live="polite">
        {hints.slice(0, state.hintsShown).map((hint) => (
          <li key={hint}>{hint}</li>
        ))}
      </ol>
      <div class="row">
        <Button icon="hint" disabled={left <= 0} onPress={() => send({ type: 'nextHint' })}>
          {left > 0 ? 'Another hint' : 'That was the last one'}
        </Button>
        <GuideButton send={send} />
      </div>
    </Dialog>
  );
}
