import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { labelOf } from '../../game/drag/held.ts';
import { Icon } from '../controls/icon.tsx';
import { classes, describeNumber } from '../format.ts';
import { Face } from '../hand/faces.tsx';
import { source } from '../hand/marks.ts';
import { useSay } from '../say.ts';
import type { View } from '../view.ts';
import type { TrayItem, TraySection } from './tray-items.ts';

/** With more tray-items than these, a small screen shows one section at a time; with many, any screen does. */
const CROWDED = 5;
const PACKED = 16;

export function Tray({
  state,
  sections,
}: Pick<View, 'state'> & { readonly sections: readonly TraySection[] }): JSX.Element {
  const { drag } = state;
  const [chosen, choose] = useState('Cards');
  const open = sections.find((section) => section.title === chosen) ?? sections[0];
  const count = sections.reduce((sum, section) => sum + section.items.length, 0);
  const isBin = drag?.hand === 'pointer' && drag.held.from !== null;
  // These are most of the game's elements, and no tick or move of the pointer changes them.
  const tiles = useMemo(
    () =>
      sections.map(({ items }) =>
        items.map((item) => <Tile key={item.source} state={state} item={item} />),
      ),
    [sections, drag?.source, drag?.hand, state.release, state.readOnly],
  );
  return (
    <section
      class={classes('tray', count > CROWDED ? 'crowded' : 'roomy', count > PACKED && 'packed')}
      data-drop="tray"
      aria-label="Tray"
    >
      <div class="section-tabs">
        {sections.map(({ title }) => (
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
      {sections.map((section, index) => (
        <div
          key={section.title}
          class={classes(
            'tray-section',
            section === open && 'open',
            section.items[0]?.held.type === 'order' && 'of-cards',
          )}
        >
          <h3 class="heading">{section.title}</h3>
          <div class="tray-items" data-scroll-across>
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

function Tile({ state, item }: Pick<View, 'state'> & { readonly item: TrayItem }): JSX.Element {
  const say = useSay();
  const { held, help, price, left, isSite, isSpent } = item;
  const kind = held.type === 'order' ? 'card' : held.type;
  const facts = [
    `${say(labelOf(held))} ${kind}`,
    price && `${describeNumber(price)} energy`,
    left !== undefined && `${left} left`,
  ];
  const label = facts.filter(Boolean).join(', ');
  const look = classes('tray-item', isSite && 'site', isSpent && 'spent');
  return (
    <span
      title={`${label}. ${help}`}
      {...source(state, item.source, label, look)}
      aria-label={undefined}
    >
      <Face held={held} help={held.type === 'order' ? help : undefined} />
      <span class="unseen"> {kind} </span>
      {price ? (
        <small class="tray-item-price">
          {describeNumber(price)}
          <span class="unseen"> energy</span>
        </small>
      ) : null}
      {left !== undefined && (
        <small class="tray-item-left">
          ×{left}
          <span class="unseen"> left</span>
        </small>
      )}
    </span>
  );
}
