import type { JSX } from 'preact';
import { foesWith, STOCK_FOES } from '../../game/editor/foes.ts';
import type { Design } from '../../orders/order.ts';
import type { Level, Raid } from '../../run/level.ts';
import { BodyRows } from './body-rows.tsx';
import { ChoiceRow, type FormProps, NumberRow, OptionalNumberRow } from './form.tsx';

interface FoeChoiceProps {
  readonly level: Level;
  readonly value: string;
  readonly onChange: (foe: Design) => void;
}

export function FoeChoice({ level, value, onChange }: FoeChoiceProps): JSX.Element {
  const foes = [...(level.foes ?? []), ...STOCK_FOES].filter((foe) => !foe.building);
  const choose = (name: string): void => {
    const foe = foes.find((each) => each.name === name);
    if (foe) onChange(foe);
  };
  return (
    <ChoiceRow
      label="Raider"
      value={value}
      options={[...new Set(foes.map(({ name }) => name))]}
      name={String}
      onChange={choose}
    />
  );
}

export function RaidForm({
  level,
  change,
  refuse,
  raid,
}: FormProps & { readonly raid: Raid }): JSX.Element {
  const { raids = [], foes = [] } = level;
  const set = (changes: Partial<Raid>, more?: Partial<Level>): void =>
    change({
      raids: raids.map((each) => (each === raid ? { ...raid, ...changes } : each)),
      ...more,
    });
  const design = foes.find(({ name }) => name === raid.design);
  return (
    <>
      <NumberRow label="Arrives at tick" value={raid.tick} onChange={(tick) => set({ tick })} />
      <OptionalNumberRow
        label="Give or take"
        value={raid.spread}
        onChange={(spread) => set({ spread })}
      />
      <NumberRow label="Raiders" value={raid.count} onChange={(count) => set({ count })} />
      <FoeChoice
        level={level}
        value={raid.design}
        onChange={(foe) => set({ design: foe.name }, { foes: foesWith(level, foe) })}
      />
      {design && (
        <BodyRows
          refuse={refuse}
          body={design.body}
          onChange={(body) =>
            change({ foes: foes.map((each) => (each === design ? { ...design, body } : each)) })
          }
        />
      )}
    </>
  );
}
