import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { rangesOf } from '../../game/view/ranges.ts';
import type { RangeMark } from '../../game/view/scene.ts';
import { RANGE_COLOURS } from '../../render/palette.ts';
import { type Message, msg } from '../../words/message.ts';
import type { Thing } from '../../world/state/things.ts';
import { towerPower } from '../../world/stats/buildings.ts';
import { classes } from '../format.ts';
import { useSay } from '../say.ts';
import { useStyles } from '../styles/use-styles.ts';
import type { View } from '../view.ts';
import styles from './foes.css?inline';

function describeRange({ kind, tiles }: RangeMark): Message {
  switch (kind) {
    case 'shoot':
      return msg('Shoots within {tiles}', { tiles });
    case 'heal':
      return msg('Heals within {tiles}', { tiles });
    case 'towerClose':
      return msg('{hits} damage within {tiles}', { tiles, hits: towerPower('attack', tiles) });
    case 'towerFar':
      return msg('Falls to {hits} at {tiles} and beyond', {
        tiles,
        hits: towerPower('attack', tiles),
      });
    case 'condition':
      return msg('A chip looks for a foe within {tiles}', { tiles });
  }
}

/** What the squares around the selection stand for. */
export function RangeLegend({
  state,
  thing,
}: Pick<View, 'state'> & { readonly thing: Thing }): JSX.Element {
  const say = useSay();
  const list = useRef<HTMLUListElement>(null);
  useStyles(list, styles);
  return (
    <ul ref={list} class="range-legend" aria-label={say(msg('Ranges, in tiles'))}>
      {rangesOf(state.level, state.plan, thing).map((range, index) => (
        <li
          key={index}
          class={classes(range.kind === 'condition' && 'dashed')}
          style={{ '--range': RANGE_COLOURS[range.kind] }}
        >
          {say(describeRange(range))}
        </li>
      ))}
    </ul>
  );
}
