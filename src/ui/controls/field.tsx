import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

interface FieldProps {
  readonly label: string;
  readonly value: string;
  readonly look: string;
  readonly numeric?: boolean;
  readonly readOnly?: boolean;
  readonly takesFocus?: boolean;
  readonly onCommit: (typed: string) => void;
}

/** A text box that makes one edit, on Enter or on leaving it, and then shows the game's value again. */
export function Field({
  label,
  value,
  look,
  numeric,
  readOnly,
  takesFocus,
  onCommit,
}: FieldProps): JSX.Element {
  const [typed, setTyped] = useState<string | null>(null);
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (takesFocus) input.current?.focus({ preventScroll: true });
  }, []);
  const commit = (): void => {
    if (typed !== null && typed !== value) onCommit(typed);
    setTyped(null);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter') commit();
    if (event.key !== 'Escape' || typed === null) return;
    event.preventDefault();
    setTyped(null);
  };
  return (
    <input
      ref={input}
      class={look}
      type="text"
      aria-label={label}
      inputMode={numeric ? 'numeric' : 'text'}
      spellcheck={false}
      readOnly={readOnly}
      style={numeric ? { '--letters': (typed ?? value).length } : undefined}
      value={typed ?? value}
      onInput={(event) => setTyped(event.currentTarget.value)}
      onFocus={(event) => numeric && event.currentTarget.select()}
      onBlur={commit}
      onKeyDown={onKeyDown}
    />
  );
}

/** Takes "1,500" and "50%" as the game itself writes them. */
export function readNumber(typed: string): number {
  const digits = typed.trim().replace(/,(?=\d{3}(\D|$))|\s*%$/g, '');
  return /^\d+$/.test(digits) ? Number(digits) : Number.NaN;
}
