import type { JSX } from 'preact';
import { heldFrom, labelOf } from '../../game/drag/held.ts';
import { msg } from '../../words/message.ts';
import { sameTile, type Tile } from '../../world/state/tile.ts';
import { Icon } from '../controls/icon.tsx';
import { source } from '../hand/marks.ts';
import { useSay } from '../say.ts';
import type { View } from '../view.ts';
import type { FormProps } from './form.tsx';
import { ObjectForm } from './object.tsx';
import { RaidForm } from './raid.tsx';

/** The forms of all that is on one tile. */
export function TileForms({
  state,
  tile,
  ...form
}: FormProps & Pick<View, 'state'> & { readonly tile: Tile }): JSX.Element {
  const say = useSay();
  const { level } = form;
  const isHere = (other: Tile): boolean => sameTile(other, tile);
  const head = (name: string): JSX.Element => {
    const held = heldFrom(name, state);
    const label = `${held && say(labelOf(held))} at ${tile.x}, ${tile.y}`;
    return (
      <div class="row">
        <h3 class="spacer">{label}</h3>
        <span {...source(state, name, `Move or remove the ${label}`, 'button small')}>
          <Icon name="hand" /> Move or remove
        </span>
      </div>
    );
  };
  return (
    <>
      {level.objects.map(
        (object, index) =>
          isHere(object) && (
            <section key={index} class="form-card">
              {head(`object:${index}`)}
              <ObjectForm {...form} object={object} />
            </section>
          ),
      )}
      {level.raids?.map(
        (raid, index) =>
          raid.from.some(isHere) && (
            <section key={`raid ${index}`} class="form-card">
              {head(`entry:${index}.${raid.from.findIndex(isHere)}`)}
              <RaidForm {...form} raid={raid} />
              <span {...source(state, `entry:${index}`, 'Another way in', 'button small')}>
                <Icon name="plus" /> Another way in
              </span>
              <p class="hint">{say(msg('Each trial picks one of a raid’s ways in.'))}</p>
            </section>
          ),
      )}
    </>
  );
}
