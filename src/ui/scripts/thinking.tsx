import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { isRecord } from '../../levels/format/tidy.ts';
import { outputAt } from '../../run/script/recording.ts';
import { methodOf } from '../../scripts/host/methods.ts';
import type { Mistake, ScriptOutput } from '../../scripts/output.ts';
import { nameOf } from '../../words/labels.ts';
import { msg } from '../../words/message.ts';
import { describeMistake } from '../../words/scripts.ts';
import type { Translator } from '../../words/translator.ts';
import type { Intent } from '../../world/intents/intents.ts';
import { findThing } from '../../world/state/lookup.ts';
import type { Id } from '../../world/state/things.ts';
import type { World } from '../../world/state/world.ts';
import { Icon } from '../controls/icon.tsx';
import { useSay } from '../say.ts';
import { useStyles } from '../styles/use-styles.ts';
import type { View } from '../view.ts';
import styles from './memory.css?inline';
import { Tree, useMemory } from './memory.tsx';
import { describeReason } from './reason-wording.ts';

const WAYS = ['', 'up', 'up right', 'right', 'down right', 'down', 'down left', 'left', 'up left'];

/** For a script's run: what it tells the selected thing to do at this tick, and its `Memory`. */
export function ScriptThinking({ state: { playback, selected } }: View): JSX.Element {
  const { world } = playback.moment;
  const section = useRef<HTMLElement>(null);
  useStyles(section, styles);
  const memory = useMemory(playback);
  const output = outputAt(playback.run.recording, world.tick);
  const thing = selected === null ? undefined : findThing(world, selected);
  const isMine = thing && 'owner' in thing && thing.owner === 'me';
  const own =
    thing?.type === 'creep' && isRecord(memory) && isRecord(memory.creeps)
      ? memory.creeps[thing.name]
      : undefined;
  return (
    <>
      <Mistakes mistakes={playback.moment.output?.mistakes ?? []} />
      {isMine && output && <Orders world={world} output={output} id={thing.id} />}
      <section ref={section} class="memory" aria-label="Memory">
        {isMine && own !== undefined && <Tree name="creep.memory" value={own} depth={1} />}
        <Tree name="Memory" value={memory} depth={2} />
      </section>
    </>
  );
}

function Mistakes({ mistakes }: { readonly mistakes: readonly Mistake[] }): JSX.Element | null {
  const say = useSay();
  if (mistakes.length === 0) return null;
  return (
    <ul class="reasons" aria-label={say(msg('Calls that keep failing'))}>
      {mistakes.map((mistake, index) => (
        <li key={index} class="skipped">
          <Icon name="warning" />
          <span>{say(describeMistake(mistake))}</span>
        </li>
      ))}
    </ul>
  );
}

interface OrdersProps {
  readonly world: World;
  readonly output: ScriptOutput;
  readonly id: Id;
}

function Orders({ world, output, id }: OrdersProps): JSX.Element {
  const say = useSay();
  const refused = output.refused.filter(({ by }) => by === id);
  const intents = output.intents.filter(({ by }) => by === id);
  return (
    <ol class="reasons" aria-label="What the script tells it">
      {refused.map(({ method, target, reason }) => (
        <li key={method} class="skipped">
          <Icon name="close" />
          <span>
            <b>{method}</b> {describeTarget(say, world, target)}
            <br />
            {say(describeReason(reason))}
          </span>
        </li>
      ))}
      {intents.map((intent, index) => (
        <li key={index} class="current">
          <Icon name="play" filled />
          <span>
            <b>{methodOf(intent.type)}</b> {describeIntent(say, world, intent)}
          </span>
        </li>
      ))}
      {refused.length + intents.length === 0 && (
        <li class="later">The script gives it nothing to do at this tick.</li>
      )}
    </ol>
  );
}

function describeIntent(say: Translator, world: World, intent: Intent): string {
  if (intent.type === 'move') return WAYS[intent.direction] ?? '';
  if (intent.type === 'spawn') return `${intent.name}, with ${intent.body.join(', ')}`;
  return describeTarget(say, world, 'target' in intent ? intent.target : null);
}

function describeTarget(say: Translator, world: World, id: Id | null): string {
  const target = id === null ? undefined : findThing(world, id);
  return target ? `${say(nameOf(target))} at ${target.x}, ${target.y}` : '';
}
