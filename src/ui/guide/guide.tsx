import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { topicsMet } from '../../game/guide/met.ts';
import { pageOf, type Topic, topicAt } from '../../game/guide/topics.ts';
import { type Message, msg } from '../../words/message.ts';
import { Button } from '../controls/button.tsx';
import { Dialog } from '../dialogs/dialog.tsx';
import { focusedIn } from '../dialogs/focus.ts';
import { useSay } from '../say.ts';
import { useStyles } from '../styles/use-styles.ts';
import type { View } from '../view.ts';
import styles from './guide.css?inline';
import { GuidePage } from './page.tsx';
import { Signs } from './signs.tsx';
import { titleOf } from './titles.ts';
import { TopicPicture } from './topic-picture.tsx';

const SECTIONS: readonly (readonly [Topic['type'], Message])[] = [
  ['part', msg('Parts')],
  ['order', msg('Cards')],
  ['target', msg('Target chips')],
  ['condition', msg('Condition chips')],
  ['piece', msg('On the map')],
];

export function Guide({ state, send }: View): JSX.Element {
  const say = useSay();
  const box = useRef<HTMLDivElement>(null);
  useStyles(box, styles);
  const met = useMemo(() => topicsMet(state), [state.level, state.plan, state.saved]);
  const topic = state.guidePage === null ? undefined : topicAt(state, state.guidePage);
  const open = (next?: Topic) => (): void =>
    send({ type: 'openGuide', page: next ? pageOf(next) : null });
  const place = topic ? met.indexOf(topic) : -1;

  // The button that was pressed may be gone, and the focus with it.
  useLayoutEffect(() => {
    const dialog = box.current?.closest<HTMLElement>('.dialog');
    const focused = dialog && focusedIn(dialog);
    if (focused && !dialog.contains(focused)) dialog.focus({ preventScroll: true });
    box.current?.parentElement?.scrollTo(0, 0);
  }, [topic]);

  return (
    <Dialog title={say(msg('Guide'))} look="guide" send={send}>
      <div ref={box} class="guide-body">
        {topic ? (
          <>
            <GuidePage level={state.level} topic={topic} met={met} send={send} />
            <nav class="row" aria-label={say(msg('Pages'))}>
              <Button onPress={open()}>{say(msg('All pages'))}</Button>
              <span class="spacer" />
              <Button
                icon="next"
                look="back"
                label={say(msg('Previous page'))}
                onPress={open(met.at(Math.max(0, place) - 1))}
              />
              <Button
                icon="next"
                label={say(msg('Next page'))}
                onPress={open(met[(place + 1) % met.length])}
              />
            </nav>
          </>
        ) : (
          <>
            {SECTIONS.map(([type, heading]) => (
              <Section
                key={type}
                heading={heading}
                topics={met.filter((each) => each.type === type)}
                open={open}
              />
            ))}
            <p class="hint">
              {say(
                msg(
                  'The guide grows as you meet more. To get straight to a page, pick the thing up and choose About, or press the ? key.',
                ),
              )}
            </p>
            <Signs />
          </>
        )}
      </div>
    </Dialog>
  );
}

interface SectionProps {
  readonly heading: Message;
  readonly topics: readonly Topic[];
  readonly open: (topic: Topic) => () => void;
}

function Section({ heading, topics, open }: SectionProps): JSX.Element | null {
  const say = useSay();
  if (topics.length === 0) return null;
  return (
    <section class="guide-section" aria-label={say(heading)}>
      <h3 class="heading">{say(heading)}</h3>
      {topics.map((topic) => (
        <button key={topic.name} type="button" onClick={open(topic)}>
          <TopicPicture topic={topic} />
          {say(titleOf(topic))}
        </button>
      ))}
    </section>
  );
}
