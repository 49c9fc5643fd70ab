import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { explainOrders } from '../../explain/why.ts';
import { explainSpawn } from '../../explain/why-spawn.ts';
import type { GameState } from '../../game/state.ts';
import { type Message, msg, verbatim } from '../../words/message.ts';
import type { Thing } from '../../world/state/things.ts';
import { Icon } from '../controls/icon.tsx';
import { sentence } from '../format.ts';
import { useSay } from '../say.ts';
import type { View } from '../view.ts';

interface Thinking {
  readonly doing: Message;
  readonly lines: readonly {
    readonly title: Message;
    readonly look: string;
    readonly words: Message;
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
      words: reason ?? (state === 'current' ? msg('on this card now') : msg('not reached')),
    }));
    return { doing: creep.doing, lines };
  }
  const spawn = thing.type === 'spawn' && explainSpawn(run, moment, thing.id);
  if (!spawn) return null;
  const lines = spawn.designs.map(({ name, state, reason }) => ({
    title: verbatim(name),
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
  const say = useSay();
  const { moment, wanted } = state.playback;
  const thinking = useMemo(() => thinkingOf(state, thing), [moment, wanted, thing]);
  if (!thinking) return null;
  return (
    <>
      <p class="doing">{sentence(say(thinking.doing))}</p>
      <ol class="reasons">
        {thinking.lines.map(({ title, look, words }, index) => (
          <li key={index} class={look}>
            <Icon
              name={look === 'current' ? 'play' : look === 'skipped' ? 'close' : 'minus'}
              filled={look === 'current'}
            />
            <span>
              <b>{say(title)}:</b> {say(words)}
            </span>
          </li>
        ))}
      </ol>
    </>
  );
}
