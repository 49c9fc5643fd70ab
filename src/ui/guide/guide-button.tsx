import type { JSX } from 'preact';
import type { Send } from '../../game/events.ts';
import { pageOf, type Topic } from '../../game/guide/topics.ts';
import { msg } from '../../words/message.ts';
import { Button } from '../controls/button.tsx';
import { useSay } from '../say.ts';
import { titleOf } from './titles.ts';

interface GuideButtonProps {
  readonly send: Send;
  /** Without one, it opens the index. */
  readonly topic?: Topic;
}

export function GuideButton({ send, topic }: GuideButtonProps): JSX.Element {
  const say = useSay();
  return (
    <Button
      icon="info"
      onPress={() => send({ type: 'openGuide', page: topic ? pageOf(topic) : null })}
    >
      {say(topic ? msg('About {thing}', { thing: titleOf(topic) }) : msg('Guide'))}
    </Button>
  );
}
