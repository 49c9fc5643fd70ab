import type { JSX } from 'preact';
import { ACTIONS, CHOICES, KINDS, TESTS } from '../../orders/order.ts';
import type { Kit, Offer } from '../../run/level.ts';
import { PIECE_TYPES, type PieceType } from '../../run/plan.ts';
import { CARD_WORDS } from '../../words/cards/cards.ts';
import { PART_LABELS, PIECE_LABELS, TARGET_LABELS, TEST_LABELS } from '../../words/labels.ts';
import { STRUCTURE_TYPES } from '../../world/state/things.ts';
import { PARTS } from '../../world/stats/body.ts';
import { useSay } from '../say.ts';
import { CheckRow, type FormProps, NumberRow, Section, Toggles } from './form.tsx';

export function OfferForm({ level: { offer }, change }: FormProps): JSX.Element {
  const say = useSay();
  const pieceLabel = (type: PieceType): string => say(PIECE_LABELS[type]);
  const set = (changes: Partial<Offer>): void => change({ offer: { ...offer, ...changes } });
  const kitOf = (type: PieceType): Kit =>
    offer.kit.find((kit) => kit.type === type) ?? {
      type,
      count: type === 'road' ? 10 : 1,
      price: 0,
    };
  return (
    <Section title="On offer">
      <Toggles
        label="Parts"
        value={offer.parts}
        options={PARTS}
        name={(part) => say(PART_LABELS[part])}
        onChange={(parts) => set({ parts })}
      />
      <Toggles
        label="Cards"
        value={offer.cards}
        options={ACTIONS}
        name={(action) => say(CARD_WORDS[action].title)}
        onChange={(cards) => set({ cards })}
      />
      <Toggles
        label="Targets"
        value={offer.targets}
        options={[...KINDS, ...CHOICES]}
        name={(target) => say(TARGET_LABELS[target])}
        onChange={(targets) => set({ targets })}
      />
      <Toggles
        label="Conditions"
        value={offer.conditions}
        options={TESTS}
        name={(test) => say(TEST_LABELS[test])}
        onChange={(conditions) => set({ conditions })}
      />
      <Toggles
        label="Sites to build"
        value={offer.sites}
        options={STRUCTURE_TYPES}
        name={pieceLabel}
        onChange={(sites) => set({ sites })}
      />
      <Toggles
        label="Ready-built kit"
        value={offer.kit.map(({ type }) => type)}
        options={PIECE_TYPES}
        name={pieceLabel}
        onChange={(types) => set({ kit: types.map(kitOf) })}
      />
      {offer.kit.map((kit, index) => {
        const setKit = (changes: Partial<Kit>): void =>
          set({ kit: offer.kit.with(index, { ...kit, ...changes }) });
        return (
          <>
            <NumberRow
              label={`${pieceLabel(kit.type)}s in the kit`}
              value={kit.count}
              onChange={(count) => setKit({ count })}
            />
            <NumberRow
              label={`${pieceLabel(kit.type)} price`}
              value={kit.price}
              onChange={(price) => setKit({ price })}
            />
          </>
        );
      })}
      <CheckRow
        label="Scripts"
        value={offer.script !== false}
        onChange={(allowed) => set({ script: allowed ? undefined : false })}
      />
      <CheckRow label="Pins" value={offer.pins} onChange={(pins) => set({ pins })} />
      <NumberRow
        label="Most designs"
        value={offer.designs}
        onChange={(designs) => set({ designs })}
      />
      <NumberRow
        label="Most creeps alive"
        value={offer.creeps}
        onChange={(creeps) => set({ creeps })}
      />
    </Section>
  );
}
