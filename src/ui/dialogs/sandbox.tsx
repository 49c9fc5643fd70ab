import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { MAX_SANDBOX_SEED, sandboxLevel } from '../../levels/sandbox/sandbox.ts';
import { msg } from '../../words/message.ts';
import { Button } from '../controls/button.tsx';
import { Field, readNumber } from '../controls/field.tsx';
import type { View } from '../view.ts';
import { Thumbnail } from './thumbnail.tsx';

/** Any seed makes a room, with everything on offer and no goal. */
export function Sandbox({ send }: Pick<View, 'send'>): JSX.Element {
  const [level, setLevel] = useState(() => ({ seed: 1, room: sandboxLevel(1) }));
  const choose = (seed: number): void => {
    if (seed <= MAX_SANDBOX_SEED) setLevel({ seed, room: sandboxLevel(seed) });
    else
      send({
        type: 'notify',
        tone: 'refusal',
        text: msg('A seed is a whole number from 0 to {most, number}.', { most: MAX_SANDBOX_SEED }),
      });
  };
  const { room, seed } = level;
  return (
    <section class="sandbox">
      <h3 class="heading">Sandbox</h3>
      <div class="level-list">
        <button
          type="button"
          class="level"
          data-level={room.id}
          onClick={() => send({ type: 'visit', destination: { key: room.id, level: room } })}
        >
          <Thumbnail level={room} />
          <b>{room.name}</b>
        </button>
        <div class="seed">
          <p class="hint">Everything on offer, and no goal. Each seed is another room.</p>
          <div class="row">
            <Field
              look="text-box"
              label="Seed"
              numeric
              value={String(seed)}
              onCommit={(typed) => choose(readNumber(typed))}
            />
            <Button onPress={() => choose((seed % MAX_SANDBOX_SEED) + 1)}>Another</Button>
          </div>
        </div>
      </div>
    </section>
  );
}
