import type { JSX } from 'preact';
import type { Design } from '../../orders/order.ts';
import { describePace } from '../../words/foes.ts';
import { Icon } from '../controls/icon.tsx';
import { Abilities } from '../figures/abilities.tsx';
import { PartList } from '../guide/design-lists.tsx';
import { useSay } from '../say.ts';
import type { View } from '../view.ts';

/** A foe's body, and what that lets it do. */
export function FoeBody({ state, send, design }: View & { readonly design: Design }): JSX.Element {
  const say = useSay();
  return (
    <>
      <PartList body={design.body} send={send} />
      <Abilities state={state} design={{ ...design, count: 0 }} preview={design.body}>
        <span class="figure">
          <Icon name="speed" />
          {say(describePace(design.body))}
        </span>
      </Abilities>
    </>
  );
}
