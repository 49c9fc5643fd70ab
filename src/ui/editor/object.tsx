import type { JSX } from 'preact';
import { FOE_TOWER, foesWith } from '../../game/editor/foes.ts';
import type { Level, LevelObject } from '../../run/level.ts';
import { sameTile } from '../../world/state/tile.ts';
import { structureCapacity } from '../../world/stats/buildings.ts';
import { BodyRows } from './body-rows.tsx';
import { CheckRow, type FormProps, NumberRow, OptionalNumberRow, TextRow } from './form.tsx';
import { FoeChoice } from './raid.tsx';

interface ObjectProps extends FormProps {
  readonly object: LevelObject;
}

const OWNED = ['spawn', 'extension', 'storage', 'tower', 'link', 'rampart'];

/** The fields of one thing in the room. */
export function ObjectForm({ level, change, refuse, object }: ObjectProps): JSX.Element {
  const replace = (next: LevelObject, more?: Partial<Level>): void =>
    change({ objects: level.objects.map((each) => (each === object ? next : each)), ...more });
  const { x, y } = object;
  switch (object.type) {
    case 'source':
      return (
        <>
          <OptionalNumberRow
            label="Capacity"
            value={object.capacity}
            onChange={(capacity) => replace({ ...object, capacity })}
          />
          <OptionalNumberRow
            label="Energy"
            value={object.energy}
            onChange={(energy) => replace({ ...object, energy })}
          />
        </>
      );
    case 'energy':
      return (
        <NumberRow
          label="Energy"
          value={object.energy}
          onChange={(energy) => replace({ ...object, energy })}
        />
      );
    case 'flag':
      return (
        <TextRow
          label="Flag name"
          value={object.name}
          onChange={(name) => replace({ ...object, name })}
        />
      );
    case 'controller':
      return (
        <>
          <NumberRow
            label="Level"
            value={level.controllerLevel}
            onChange={(controllerLevel) => change({ controllerLevel })}
          />
          <OptionalNumberRow
            label="Progress"
            value={object.progress}
            onChange={(progress) => replace({ ...object, progress })}
          />
        </>
      );
    case 'constructionSite':
      return (
        <>
          <CheckRow
            label="Still a site"
            value
            onChange={() => replace({ type: object.structureType, x, y })}
          />
          <OptionalNumberRow
            label="Progress"
            value={object.progress}
            onChange={(progress) => replace({ ...object, progress })}
          />
        </>
      );
    case 'creep':
      return (
        <>
          {object.owner ? (
            <FoeChoice
              level={level}
              value={object.design}
              onChange={(foe) =>
                replace(
                  { ...object, design: foe.name, body: foe.body },
                  { foes: foesWith(level, foe) },
                )
              }
            />
          ) : (
            <p class="hint">It follows the orders of the design {object.design}.</p>
          )}
          <BodyRows
            refuse={refuse}
            body={object.body}
            onChange={(body) => replace({ ...object, body })}
          />
          <OptionalNumberRow
            label="Energy"
            value={object.energy}
            onChange={(energy) => replace({ ...object, energy })}
          />
          <OptionalNumberRow
            label="Ticks to live"
            value={object.ticksToLive}
            onChange={(ticksToLive) => replace({ ...object, ticksToLive })}
          />
        </>
      );
    default: {
      const { type } = object;
      const { protect = [] } = level;
      const others = protect.filter((tile) => !sameTile(tile, object));
      const giveToFoe = (isFoes: boolean): void =>
        replace(
          { ...object, owner: isFoes ? 'foe' : undefined },
          isFoes && type === 'tower' ? { foes: foesWith(level, FOE_TOWER) } : {},
        );
      return (
        <>
          {structureCapacity(type, level.controllerLevel) > 0 && (
            <OptionalNumberRow
              label="Energy"
              value={object.energy}
              onChange={(energy) => replace({ ...object, energy })}
            />
          )}
          <OptionalNumberRow
            label="Hits"
            value={object.hits}
            onChange={(hits) => replace({ ...object, hits })}
          />
          <CheckRow
            label="Still a site"
            value={false}
            onChange={() => replace({ type: 'constructionSite', structureType: type, x, y })}
          />
          {OWNED.includes(type) && (
            <CheckRow
              label="Belongs to the foe"
              value={object.owner === 'foe'}
              onChange={giveToFoe}
            />
          )}
          {!object.owner && (
            <CheckRow
              label="Must survive"
              value={others.length < protect.length}
              onChange={(must) => change({ protect: must ? [...others, { x, y }] : others })}
            />
          )}
        </>
      );
    }
  }
}
