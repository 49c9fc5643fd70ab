import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Raid } from '../../run/level.ts';
import { wavesOf } from '../../run/raids.ts';
import { describeArrival, describeWaysIn } from '../../words/foes.ts';
import { msg } from '../../words/message.ts';
import { DesignPortrait } from '../controls/portrait.tsx';
import { Dialog } from '../dialogs/dialog.tsx';
import { classes } from '../format.ts';
import { CardList } from '../guide/design-lists.tsx';
import { useSay } from '../say.ts';
import { useStyles } from '../styles/use-styles.ts';
import type { View } from '../view.ts';
import { FoeBody } from './foe-body.tsx';
import styles from './foes.css?inline';

/** Each kind of foe in the level, and when its raids come. */
export function Foes({ state, send }: View): JSX.Element {
  const say = useSay();
  const box = useRef<HTMLDivElement>(null);
  useStyles(box, styles);
  const { foes = [], raids = [] } = state.level;
  return (
    <Dialog title={say(msg('Foes and raids'))} send={send}>
      <div ref={box} class="foes">
        {foes.map((design) => (
          <section key={design.name} class="foe" aria-label={design.name}>
            <DesignPortrait design={design} index="foe" />
            <h3>{design.name}</h3>
            {!design.building && <FoeBody state={state} send={send} design={design} />}
            <CardList orders={design.orders} send={send} />
          </section>
        ))}
      </div>
      {raids.length > 0 && (
        <>
          <h3 class="heading">{say(msg('Raids'))}</h3>
          <ol class="raids">
            {raids
              .toSorted((a, b) => a.tick - b.tick)
              .map((raid, index) => (
                <RaidRow key={index} state={state} raid={raid} />
              ))}
          </ol>
          <p class="hint">
            {say(
              msg(
                'Each trial picks its own tick and way in, so a plan has to be ready for all of them.',
              ),
            )}
          </p>
        </>
      )}
    </Dialog>
  );
}

function RaidRow({
  state: { level, playback },
  raid,
}: Pick<View, 'state'> & { readonly raid: Raid }): JSX.Element {
  const say = useSay();
  const design = level.foes?.find(({ name }) => name === raid.design);
  const [wave] = wavesOf({ ...level, raids: [raid] }, playback.run.trial);
  const hasCome = !!wave && wave.tick <= playback.moment.world.tick;
  const waysIn = describeWaysIn(raid);
  return (
    <li class={classes(hasCome && 'past')}>
      {design && <DesignPortrait design={design} index="foe" />}
      <p>
        <b>{say(msg('{count} × {name}', { count: raid.count, name: raid.design }))}</b>{' '}
        <small>{waysIn && say(waysIn)}</small>
      </p>
      <p>
        <b>{say(describeArrival(raid))}</b>{' '}
        {wave && (hasCome || !!raid.spread) && (
          <small>
            {say(
              hasCome
                ? msg('came at tick {tick, number}', { tick: wave.tick })
                : msg('this trial: tick {tick, number}', { tick: wave.tick }),
            )}
          </small>
        )}
      </p>
    </li>
  );
}
