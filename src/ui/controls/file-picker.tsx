import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { Button } from './button.tsx';

interface FilePickerProps {
  readonly onPick: (files: readonly File[]) => void;
  readonly children: ComponentChildren;
}

export function FilePicker({ onPick, children }: FilePickerProps): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const onChange = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    onPick([...(currentTarget.files ?? [])]);
    // Otherwise the same file could not be picked again.
    currentTarget.value = '';
  };
  return (
    <>
      <Button icon="upload" onPress={() => picker.current?.click()}>
        {children}
      </Button>
      <input ref={picker} type="file" multiple hidden onChange={onChange} />
    </>
  );
}
