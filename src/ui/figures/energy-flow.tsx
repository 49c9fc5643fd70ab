import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { type EnergyFlow, energyFlow } from '../../explain/energy/flow.ts';
import { energyAt } from '../../history/history.ts';
import { describeTakenBriefly, nameStream, type Stream } from '../../words/energy.ts';
import { type Message, msg } from '../../words/message.ts';
import { describeNumber } from '../format.ts';
import { useSay } from '../say.ts';
import { useStyles } from '../styles/use-styles.ts';
import type { View } from '../view.ts';
import styles from './energy-flow.css?inline';
import { type FlowRow, heightOf, type Ribbon, ribbonsOf, TRUNK, WIDTH } from './ribbons.ts';

/** Where the energy has come from and gone so far. The two lists are the picture's text. */
export function EnergyPicture({ state: { playback } }: Pick<View, 'state'>): JSX.Element {
  const say = useSay();
  const { run, moment, wanted } = playback;
  const section = useRef<HTMLElement>(null);
  useStyles(section, styles);
  // While the run catches up with an edit, the moment on show is not one of its own.
  const shown = useRef<{ readonly flow: EnergyFlow; readonly tick: number }>(null);
  if (wanted === null) {
    const { tick } = moment.world;
    shown.current = { flow: energyFlow(run, moment, energyAt(run, tick)), tick };
  }
  const { flow, tick = 0 } = shown.current ?? {};
  return (
    <section ref={section} class="energy-section">
      <h3 class="heading">
        {say(msg('Where the energy goes'))}{' '}
        {!!flow?.total && (
          <small>{say(msg('{total, number} so far', { total: flow.total }))}</small>
        )}
      </h3>
      {flow?.total ? (
        <Picture flow={flow} tick={tick} />
      ) : (
        <p class="hint">{say(msg('None has moved yet.'))}</p>
      )}
    </section>
  );
}

function Picture({
  flow: { from, to, total },
  tick,
}: {
  readonly flow: EnergyFlow;
  readonly tick: number;
}): JSX.Element {
  const say = useSay();
  const rowsOf = (streams: readonly Stream[]): FlowRow[] =>
    streams.map(({ energy, source }) => ({ share: energy / total, lines: source ? 3 : 2 }));
  const height = Math.max(heightOf(rowsOf(from)), heightOf(rowsOf(to)));
  const left = ribbonsOf(rowsOf(from), 0, height);
  const right = ribbonsOf(rowsOf(to), WIDTH, height);
  const percentOf = ({ energy }: Stream): Message =>
    msg('{percent}%', { percent: Math.round((100 * energy) / total) });
  const list = (
    label: Message,
    streams: readonly Stream[],
    ribbons: readonly Ribbon[],
  ): JSX.Element => (
    <ul aria-label={say(label)}>
      {streams.map((stream, index) => (
        <li
          key={stream.source?.id ?? stream.name}
          class={`stream-${stream.name}`}
          style={{ height: `${ribbons[index]?.height}px` }}
        >
          <span>{say(nameStream(stream))}</span>{' '}
          <span>
            <b>{describeNumber(stream.energy)}</b> <small>· {say(percentOf(stream))}</small>
          </span>{' '}
          {stream.source && (
            <small>{say(describeTakenBriefly(stream.source, stream.energy, tick))}</small>
          )}
        </li>
      ))}
    </ul>
  );
  return (
    <div class="energy-flow">
      {list(msg('Where it came from'), from, left)}
      <svg
        viewBox={`0 0 ${WIDTH} ${height}`}
        height={height}
        preserveAspectRatio="none"
        aria-hidden="true"
      >
        {left.map(({ path }, index) => (
          <path key={`from ${index}`} class={from[index]?.source ? 'mined' : 'other'} d={path} />
        ))}
        {right.map(({ path }, index) => (
          <path key={`to ${index}`} class={`stream-${to[index]?.name}`} d={path} />
        ))}
        <path class="trunk" d={`M${WIDTH / 2} ${(height - TRUNK) / 2}v${TRUNK}`} />
      </svg>
      {list(msg('Where it went'), to, right)}
    </div>
  );
}
