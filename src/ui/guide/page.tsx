import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Send } from '../../game/events.ts';
import { entryFor } from '../../game/guide/entry-for.ts';
import type { Topic } from '../../game/guide/topics.ts';
import type { Level } from '../../run/level.ts';
import { type Message, msg } from '../../words/message.ts';
import { useSay } from '../say.ts';
import { DemoPlayer } from './demo-player.tsx';
import { titleOf } from './titles.ts';
import { TopicPicture } from './topic-picture.tsx';

interface GuidePageProps {
  readonly level: Level;
  readonly topic: Topic;
  readonly met: readonly Topic[];
  readonly send: Send;
}

const TYPE_NAMES: Readonly<Record<Topic['type'], Message>> = {
  part: msg('Part'),
  order: msg('Card'),
  target: msg('Target chip'),
  condition: msg('Condition chip'),
  piece: msg('On the map'),
};

export function GuidePage({ level, topic, met, send }: GuidePageProps): JSX.Element {
  const say = useSay();
  const { summary, facts, notes } = useMemo(() => entryFor(topic, level, met), [topic, level, met]);
  return (
    <article class="guide-page">
      <div class="guide-title" aria-live="polite">
        <TopicPicture topic={topic} />
        <h3>
          {say(titleOf(topic))} <small class="heading">{say(TYPE_NAMES[topic.type])}</small>
        </h3>
        <p>{say(summary)}</p>
      </div>
      <DemoPlayer topic={topic} send={send} />
      <div class="guide-words">
        <dl>
          {facts.map(([name, value], index) => (
            <div key={index}>
              <dt>{say(name)}</dt>
              <dd>{say(msg('{value}', { value }))}</dd>
            </div>
          ))}
        </dl>
        <ul>
          {notes.map((note, index) => (
            <li key={index}>{say(note)}</li>
          ))}
        </ul>
      </div>
    </article>
  );
}
