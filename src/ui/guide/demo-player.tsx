import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import type { Send } from '../../game/events.ts';
import { levelOf } from '../../game/guide/demo.ts';
import { demoFor, playThrough, scenesOf, tellingTick } from '../../game/guide/demo-run.ts';
import type { Topic } from '../../game/guide/topics.ts';
import { creepsOnCards } from '../../run/moment.ts';
import { msg } from '../../words/message.ts';
import { Button } from '../controls/button.tsx';
import { DesignPortrait } from '../controls/portrait.tsx';
import { prefersStillness } from '../page/motion.ts';
import { useSay } from '../say.ts';
import { CardList, PartList } from './design-lists.tsx';
import { useDemoView } from './use-demo-view.ts';

interface DemoPlayerProps {
  readonly topic: Topic;
  readonly send: Send;
}

/** A topic's tiny run, over its plan. The card that a creep is on lights up. */
export function DemoPlayer({ topic, send }: DemoPlayerProps): JSX.Element {
  const say = useSay();
  const host = useRef<HTMLDivElement>(null);
  const [isPlaying, setPlaying] = useState(() => !prefersStillness());
  const { designs, moments, scenes } = useMemo(() => {
    const level = levelOf(demoFor(topic));
    const played = playThrough(level);
    return { designs: level.starter.designs, moments: played, scenes: scenesOf(level, played) };
  }, [topic]);
  const start = isPlaying ? 0 : tellingTick(topic, designs, moments);
  const tick = useDemoView(host, scenes, start, isPlaying);
  const moment = moments[tick];
  return (
    <div class="demo">
      <div class="demo-stage">
        <div
          ref={host}
          class="demo-room"
          role="img"
          aria-label={say(msg('A tiny run of the plan below'))}
        />
        <small class="demo-tick">{say(msg('Tick {tick, number}', { tick }))}</small>
        <Button
          icon={isPlaying ? 'pause' : 'play'}
          label={say(isPlaying ? msg('Pause the example') : msg('Play the example'))}
          onPress={() => setPlaying(!isPlaying)}
        />
      </div>
      {designs.map((design, index) => (
        <div key={design.name} class="demo-design">
          <DesignPortrait design={design} index={index} />
          <PartList body={design.body} send={send} />
          <CardList
            orders={design.orders}
            busy={moment ? creepsOnCards(moment, design.name) : []}
            send={send}
          />
        </div>
      ))}
    </div>
  );
}
