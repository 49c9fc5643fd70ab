import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { labelOf } from '../../game/drag/held.ts';
import { describeNumber } from '../../orders/wording.ts';
import { classes } from '../format.ts';
import { Face } from '../hand/faces.tsx';
import { source } from '../hand/marks.ts';
import { Icon } from '../icon.tsx';
import type { View } from '../view.ts';
import type { Shelf, Ware } from './tray-items.ts';

/** With more wares than these, a small screen shows one shelf at a time; with many, any screen does. */
const CROWDED = 5;
const PACKED = 16;

export function Tray({
  state,
  shelves,
}: Pick<View, 'state'> & { readonly shelves: readonly Shelf[] }): JSX.Element {
  const { drag } = state;
  const [chosen, choose] = useState('Cards');
  const open = shelves.find((shelf) => shelf.title === chosen) ?? shelves[0];
  const count = shelves.reduce((sum, shelf) => sum + shelf.wares.length, 0);
  const isBin = drag?.hand === 'pointer' && drag.held.from !== null;
  // These are most of the game's elements, and no tick or move of the pointer changes them.
  const tiles = useMemo(
    () =>
      shelves.map(({ wares }) =>
        wares.map((ware) => <Tile key={ware.source} state={state} ware={ware} />),
      ),
    [shelves, drag?.source, drag?.hand, state.release, state.readOnly],
  );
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
      {shelves.map((shelf, index) => (
        <div key={shelf.title} class={classes('shelf', shelf === open && 'open')}>
          <h3 class="heading">{shelf.title}</h3>
          <div class="wares" data-scroll-across>
            {tiles[index]}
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

function Tile({ state, ware }: Pick<View, 'state'> & { readonly ware: Ware }): JSX.Element {
  const { held, help, price, left, isSite, isSpent } = ware;
  const kind = held.type === 'order' ? 'card' : held.type;
  const facts = [
    `${labelOf(held)} ${kind}`,
    price && `${describeNumber(price)} energy`,
    left !== undefined && `${left} left`,
  ];
  const label = facts.filter(Boolean).join(', ');
  const look = classes('ware', isSite && 'site', isSpent && 'spent');
  return (
    <span
      title={`${label}. ${help}`}
      {...source(state, ware.source, label, look)}
      aria-label={undefined}
    >
      <Face held={held} help={held.type === 'order' ? help : undefined} />
      <span class="unseen"> {kind} </span>
      {price ? (
        <small class="ware-price">
          {describeNumber(price)}
          <span class="unseen"> energy</span>
        </small>
      ) : null}
      {left !== undefined && (
        <small class="ware-left">
          ×{left}
          <span class="unseen"> left</span>
        </small>
      )}
    </span>
  );
}
