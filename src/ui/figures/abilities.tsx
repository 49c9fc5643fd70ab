import type { ComponentChildren, JSX } from 'preact';
import type { Design } from '../../orders/order.ts';
import { type Ability, abilitiesOf } from '../../words/abilities.ts';
import type { Body } from '../../world/stats/body.ts';
import { Icon } from '../controls/icon.tsx';
import type { IconName } from '../controls/icons.ts';
import { classes } from '../format.ts';
import { useSay } from '../say.ts';
import type { View } from '../view.ts';

interface AbilitiesProps extends Pick<View, 'state'> {
  readonly design: Design;
  /** The body as it would be after the drop that is hovering. */
  readonly preview: Body;
  /** More figures for the same row. */
  readonly children?: ComponentChildren;
}

function iconOf({ name }: Ability): IconName {
  if (name === 'health') return 'damage';
  if (name === 'count') return 'plus';
  if (name === 'empty') return 'speed';
  return name === 'spawn' ? 'ticks' : name;
}

/** What a body does. A figure that a drop would change is marked. */
export function Abilities({
  state: { level },
  design,
  preview,
  children,
}: AbilitiesProps): JSX.Element {
  const say = useSay();
  const now = abilitiesOf(level, design);
  const isNew = ({ name, value }: Ability): boolean =>
    !now.some((each) => each.name === name && each.value === value);
  return (
    <p class="abilities">
      {abilitiesOf(level, { ...design, body: preview }).map((ability) => (
        <span key={ability.name} class={classes('figure', isNew(ability) && 'changing')}>
          <Icon name={iconOf(ability)} />
          {say(ability.words)}
        </span>
      ))}
      {children}
    </p>
  );
}
