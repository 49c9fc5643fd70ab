import type { JSX } from 'preact';
import { nameOf } from '../../game/thing-names.ts';
import { isRecord } from '../../levels/tidy.ts';
import { thoughtAt } from '../../run/tape.ts';
import type { Intent } from '../../world/intents.ts';
import { findThing } from '../../world/lookup.ts';
import type { World } from '../../world/world.ts';
import { Icon } from '../icon.tsx';
import type { View } from '../view.ts';
import { Tree, useMemory } from './memory.tsx';

const WAYS = ['', 'up', 'up right', 'right', 'down right', 'down', 'down left', 'left', 'up left'];

function describeIntent(world: World, intent: Intent): string {
  if (intent.type === 'move') return WAYS[intent.direction] ?? '';
  if (intent.type === 'spawn') return `${intent.name}, with ${intent.body.join(', ')}`;
  const target = 'target' in intent ? findThing(world, intent.target) : undefined;
  return target ? `${nameOf(target)} at ${target.x}, ${target.y}` : '';
}

/** For a script's run: what it tells the selected thing to do at this tick, and its `Memory`. */
export function ScriptThinking({ state: { playback, selected } }: View): JSX.Element {
  const { world } = playback.moment;
  const memory = useMemory(playback);
  const thing = selected === null ? undefined : findThing(world, selected);
  const intents = thoughtAt(playback.run.tape, world.tick)?.intents.filter(
    ({ by }) => by === selected,
  );
  const isMine = thing && 'owner' in thing && thing.owner === 'me';
  const own =
    thing?.type === 'creep' && isRecord(memory) && isRecord(memory.creeps)
      ? memory.creeps[thing.name]
      : undefined;
  return (
    <>
      {isMine && intents && (
        <ol class="reasons" aria-label="What the script tells it">
          {intents.map((intent, index) => (
            <li key={index} class="current">
              <Icon name="play" filled />
              <span>
                <b>{intent.type}</b> {describeIntent(world, intent)}
              </span>
            </li>
          ))}
          {intents.length === 0 && (
            <li class="later">The script gives it nothing to do at this tick.</li>
          )}
        </ol>
      )}
      <section class="memory" aria-label="Memory">
        {isMine && own !== undefined && <Tree name="creep.memory" value={own} depth={1} />}
        <Tree name="Memory" value={memory} depth={2} />
      </section>
    </>
  );
}
