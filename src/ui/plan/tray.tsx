import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { labelOf } from '../../game/drag/held.ts';
import { classes } from '../format.ts';
import { Face } from '../hand/faces.tsx';
import { source } from '../hand/marks.ts';
import { Icon } from '../icon.tsx';
import type { View } from '../view.ts';
import { stockOf } from './stock.ts';

/** With more wares than these, a small screen shows one shelf at a time; with many, any screen does. */
const CROWDED = 7;
const PACKED = 22;

export function Tray({ state }: Pick<View, 'state'>): JSX.Element {
  const { level, plan, drag } = state;
  const shelves = useMemo(() => stockOf({ level, plan }), [level, plan.pieces]);
  const [chosen, choose] = useState('Cards');
  const open = shelves.find((shelf) => shelf.title === chosen) ?? shelves[0];
  const count = shelves.reduce((sum, shelf) => sum + shelf.wares.length, 0);
  const isBin = drag?.hand === 'pointer' && drag.held.from !== null;
  return (
    <section
      class={classes('tray', count > CROWDED ? 'crowded' : 'roomy', count > PACKED && 'packed')}
      data-drop="tray"
      aria-label="Tray"
    >
      <div class="shelf-tabs">
        {shelves.map(({ title }) => (
          <button
            key={title}
            type="button"
            aria-pressed={title === open?.title}
            onClick={() => choose(title)}
          >
            {title}
          </button>
        ))}
      </div>
      {shelves.map((shelf) => (
        <div key={shelf.title} class={classes('shelf', shelf === open && 'open')}>
          <h3 class="heading">{shelf.title}</h3>
          <div class="wares">
            {shelf.wares.map(({ source: name, held, help, note, isSpent }) => (
              <span
                key={name}
                title={help}
                {...source(
                  state,
                  name,
                  `${labelOf(held)} ${held.type === 'order' ? 'card' : held.type}${note ? `, ${note}` : ''}`,
                  classes('ware', isSpent && 'spent'),
                )}
              >
                <Face held={held} note={note} help={held.type === 'order' ? help : undefined} />
              </span>
            ))}
          </div>
        </div>
      ))}
      {isBin && (
        <div class={classes('bin', drag.spot?.type === 'tray' && 'over')}>
          <Icon name="bin" /> Drop here to remove
        </div>
      )}
    </section>
  );
}
