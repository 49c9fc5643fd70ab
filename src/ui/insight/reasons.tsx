import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { explainOrders } from '../../explain/why.ts';
import { explainSpawn } from '../../explain/why-spawn.ts';
import type { GameState } from '../../game/state.ts';
import type { Thing } from '../../world/state/things.ts';
import { sentence } from '../format.ts';
import { Icon } from '../icon.tsx';
import type { View } from '../view.ts';

interface Thinking {
  readonly doing: string;
  readonly lines: readonly {
    readonly title: string;
    readonly look: string;
    readonly words: string;
  }[];
}

function thinkingOf({ playback }: GameState, thing: Thing): Thinking | null {
  const { run, moment, wanted } = playback;
  const isScripted = run.plan.script && 'owner' in thing && thing.owner === 'me';
  if (wanted !== null || isScripted) return null;
  const creep = explainOrders(run, moment, thing.id);
  if (creep) {
    const lines = creep.cards.map(({ title, state, reason }) => ({
      title,
      look: state,
      words: reason ?? (state === 'current' ? 'on this card now' : 'not reached'),
    }));
    return { doing: creep.doing, lines };
  }
  const spawn = thing.type === 'spawn' && explainSpawn(run, moment, thing.id);
  if (!spawn) return null;
  const lines = spawn.designs.map(({ name, state, reason }) => ({
    title: name,
    look:
      state === 'next' || state === 'waiting' ? 'current' : state === 'later' ? 'later' : 'skipped',
    words: reason,
  }));
  return { doing: spawn.doing, lines };
}

export function Reasons({
  state,
  thing,
}: Pick<View, 'state'> & { readonly thing: Thing }): JSX.Element | null {
  const { moment, wanted } = state.playback;
  const thinking = useMemo(() => thinkingOf(state, thing), [moment, wanted, thing]);
  if (!thinking) return null;
  return (
    <>
      <p class="doing">{sentence(thinking.doing)}</p>
      <ol class="reasons">
        {thinking.lines.map(({ title, look, words }, index) => (
          <li key={index} class={look}>
            <Icon
              name={look === 'current' ? 'play' : look === 'skipped' ? 'close' : 'minus'}
              filled={look === 'current'}
            />
            <span>
              <b>{title}:</b> {words}
            </span>
          </li>
        ))}
      </ol>
    </>
  );
}
