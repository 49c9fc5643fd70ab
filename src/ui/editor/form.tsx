import type { ComponentChildren, JSX } from 'preact';
import type { Level } from '../../run/level.ts';
import type { Message } from '../../words/message.ts';
import { Button } from '../controls/button.tsx';
import { Field, readNumber } from '../controls/field.tsx';

/** A part of the editor's form. */
export interface FormProps {
  readonly level: Level;
  readonly change: (changes: Partial<Level>) => void;
  /** For what is typed that cannot even be put to the level's checks. */
  readonly refuse: (text: Message) => void;
}

export function Section({
  title,
  open,
  children,
}: {
  readonly title: string;
  readonly open?: boolean;
  readonly children: ComponentChildren;
}): JSX.Element {
  return (
    <details class="form-section" open={open}>
      <summary>{title}</summary>
      <div class="form-rows">{children}</div>
    </details>
  );
}

interface RowProps<Value, Typed = Value> {
  readonly label: string;
  readonly value: Value;
  readonly onChange: (value: Typed) => void;
}

function Row({
  label,
  children,
}: {
  readonly label: string;
  readonly children: ComponentChildren;
}): JSX.Element {
  return (
    <div class="form-row">
      <span aria-hidden="true">{label}</span>
      {children}
    </div>
  );
}

export function TextRow({ label, value, onChange }: RowProps<string>): JSX.Element {
  return (
    <Row label={label}>
      <Field look="text-box wide" label={label} value={value} onCommit={onChange} />
    </Row>
  );
}

export function NumberRow({ label, value, onChange }: RowProps<number>): JSX.Element {
  return (
    <OptionalNumberRow
      label={label}
      value={value}
      onChange={(typed) => onChange(typed ?? Number.NaN)}
    />
  );
}

/** Left empty, the number takes its usual value. */
export function OptionalNumberRow({
  label,
  value,
  onChange,
}: RowProps<number | undefined>): JSX.Element {
  return (
    <Row label={label}>
      <Field
        look="text-box narrow"
        label={label}
        numeric
        value={String(value ?? '')}
        onCommit={(typed) => onChange(typed.trim() ? readNumber(typed) : undefined)}
      />
    </Row>
  );
}

export function CheckRow({ label, value, onChange }: RowProps<boolean>): JSX.Element {
  return (
    <Row label={label}>
      <input
        type="checkbox"
        aria-label={label}
        checked={value}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
    </Row>
  );
}

interface Choices<Word> {
  readonly options: readonly Word[];
  readonly name: (word: Word) => string;
}

export function ChoiceRow<Word extends string>({
  label,
  value,
  onChange,
  options,
  name,
}: RowProps<Word> & Choices<Word>): JSX.Element {
  return (
    <Row label={label}>
      <select
        aria-label={label}
        value={value}
        onChange={(event) => onChange(options[event.currentTarget.selectedIndex] ?? value)}
      >
        {options.map((option) => (
          <option key={option} value={option}>
            {name(option)}
          </option>
        ))}
      </select>
    </Row>
  );
}

export function Toggles<Word extends string>({
  label,
  value,
  onChange,
  options,
  name,
}: RowProps<readonly Word[]> & Choices<Word>): JSX.Element {
  const toggle = (word: Word): void =>
    onChange(options.filter((each) => value.includes(each) !== (each === word)));
  return (
    <fieldset class="toggles">
      <legend class="heading">{label}</legend>
      {options.map((word) => (
        <Button
          key={word}
          look="small"
          icon={value.includes(word) ? 'check' : undefined}
          pressed={value.includes(word)}
          onPress={() => toggle(word)}
        >
          {name(word)}
        </Button>
      ))}
    </fieldset>
  );
}
