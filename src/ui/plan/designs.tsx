import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { addableDesigns, hasStandingCreeps } from '../../game/editing/edits.ts';
import { PIECE_LABELS } from '../../words/labels.ts';
import { Button } from '../controls/button.tsx';
import { DesignPortrait } from '../controls/portrait.tsx';
import { classes } from '../format.ts';
import { light, stateOf } from '../hand/marks.ts';
import { useSay } from '../say.ts';
import type { View } from '../view.ts';

/** With more designs than these, a small screen names only the open one. */
const FEW = 3;

/** The plan's designs, in the order in which the spawns fill them. */
export function DesignTabs({ state, send }: View): JSX.Element | null {
  const say = useSay();
  const { plan, level, drag, readOnly } = state;
  const addable = useMemo(
    () => (readOnly ? [] : addableDesigns({ level, plan, design: 0 })),
    [level, plan.designs.length, plan.pieces, readOnly],
  );
  if (plan.designs.length <= 1 && addable.length === 0) return null;
  const gap =
    drag?.spot?.type === 'designs' && drag.result.type === 'change' ? drag.spot.index : null;
  return (
    <div
      class={classes('designs', plan.designs.length > FEW && 'many', light(state, 'designs'))}
      data-drop="designs"
      data-scroll-across
    >
      {plan.designs.map((design, index) => (
        <button
          key={index}
          type="button"
          class={classes(
            'design-tab',
            stateOf(state, `design:${index}`),
            light(state, { type: 'design', index }),
            gap === index && 'gap-before',
            gap === index + 1 && gap === plan.designs.length && 'gap-after',
          )}
          aria-pressed={index === state.design}
          title={design.name}
          data-item
          data-drag={readOnly ? undefined : `design:${index}`}
          data-drop={`design:${index}`}
          onClick={() => send({ type: 'openDesign', design: index })}
        >
          <DesignPortrait design={design} index={index} />
          <span class="design-label">{design.name}</span>
          {!design.building && (design.count > 0 || !hasStandingCreeps(state, design)) && (
            <small>×{design.count}</small>
          )}
        </button>
      ))}
      {addable.map((building) => (
        <Button
          key={building ?? 'creep'}
          icon="plus"
          look={classes('add-design', !building && 'add-creep')}
          onPress={() => send({ type: 'edit', edit: { type: 'addDesign', building } })}
        >
          {building ? `${say(PIECE_LABELS[building])} orders` : 'New design'}
        </Button>
      ))}
    </div>
  );
}
