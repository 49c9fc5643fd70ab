import type { JSX } from 'preact';
import { canNudge } from '../../game/searches/nudging.ts';
import type { ScoreName } from '../../run/scores/scores.ts';
import { msg } from '../../words/message.ts';
import { Button } from '../controls/button.tsx';
import { useSay } from '../say.ts';
import type { View } from '../view.ts';

interface AskProps extends View {
  /** The score whose par was missed, and a name that tells this button from those of the others. */
  readonly score?: ScoreName;
  readonly label?: string;
}

export function AskNudge({ state, send, score, label }: AskProps): JSX.Element | null {
  const say = useSay();
  if (!canNudge(state)) return null;
  return (
    <Button icon="hint" label={label} onPress={() => send({ type: 'askNudge', score })}>
      {say(msg('Nudge'))}
    </Button>
  );
}
