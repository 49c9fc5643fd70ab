import type { ComponentChildren, JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { Button } from '../controls/button.tsx';

/** A text to copy. `children` go beside its button. */
export function Snippet({
  title,
  help,
  text,
  children,
}: {
  readonly title: string;
  readonly help: string;
  readonly text: string;
  readonly children?: ComponentChildren;
}): JSX.Element {
  const box = useRef<HTMLTextAreaElement>(null);
  const [outcome, setOutcome] = useState('');
  const copy = async (): Promise<void> => {
    box.current?.select();
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('Copied.');
    } catch {
      setOutcome('This page may not use the clipboard. The text is selected for you to copy.');
    }
  };
  return (
    <section class="snippet">
      <h3 class="heading">{title}</h3>
      <p class="hint">{help}</p>
      <textarea ref={box} class="text-box" aria-label={title} readOnly rows={3} value={text} />
      <div class="row">
        <Button icon="copy" onPress={copy}>
          Copy the {title.toLowerCase()}
        </Button>
        {children}
        <small role="status">{outcome}</small>
      </div>
    </section>
  );
}
