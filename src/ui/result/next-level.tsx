import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { CAMPAIGN_IDS } from '../../levels/chapters.ts';
import { msg } from '../../words/message.ts';
import { Button } from '../controls/button.tsx';
import { NOT_LOADED } from '../on-demand.tsx';
import { useSay } from '../say.ts';
import type { HostedView, View } from '../view.ts';

async function visit(id: string, send: View['send']): Promise<void> {
  try {
    const { builtInDestination } = await import('../../game/built-in.ts');
    send({ type: 'visit', destination: builtInDestination(id) });
  } catch {
    send({ type: 'notify', tone: 'error', text: NOT_LOADED });
  }
}

/** The way on through the campaign, once the level is passed. */
export function NextLevel({ state, send, host }: HostedView): JSX.Element | null {
  const say = useSay();
  const place = host.isSite ? CAMPAIGN_IDS.indexOf(state.levelKey) : -1;
  const next = place < 0 ? undefined : CAMPAIGN_IDS[place + 1];
  const goOn = (): void => {
    if (next) void visit(next, send);
    else send({ type: 'openDialog', dialog: 'levels' });
  };
  // While the trials run, so that the next level opens at once.
  useEffect(() => {
    if (next) import('../../game/built-in.ts').catch(() => {});
  }, [next]);
  if (place < 0 || !state.trials?.passed) return null;
  return (
    <Button look="primary" icon="next" onPress={goOn}>
      {say(next ? msg('Next level') : msg('All levels'))}
    </Button>
  );
}
