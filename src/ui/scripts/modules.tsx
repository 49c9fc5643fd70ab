import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { modulesOf } from '../../game/editing/script.ts';
import { LIMITS } from '../../levels/format/limits.ts';
import { tidyName } from '../../levels/names.ts';
import { Button } from '../controls/button.tsx';
import { Field } from '../controls/field.tsx';
import { reveal } from '../page/reveal.ts';
import type { View } from '../view.ts';

interface ModulesProps extends View {
  readonly open: string;
  readonly onOpen: (name: string) => void;
}

export function ModuleTabs({ state, send, open, onOpen }: ModulesProps): JSX.Element {
  const modules = modulesOf(state);
  const [isNaming, setNaming] = useState(false);
  const tabs = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => reveal(tabs.current, '[aria-pressed="true"]'), [open, modules.length]);
  const add = (typed: string): void => {
    const name = tidyName(typed.trim().replace(/^\.\/|\.js$/g, ''));
    setNaming(false);
    if (!name) return;
    if (modules.every((module) => module.name !== name))
      send({ type: 'typeCode', module: { name, code: 'module.exports = {};\n' } });
    onOpen(name);
  };
  return (
    <>
      <div class="modules">
        <div ref={tabs} class="module-tabs">
          {modules.map(({ name }) => (
            <Button key={name} look="small" pressed={name === open} onPress={() => onOpen(name)}>
              {name}
            </Button>
          ))}
        </div>
        {!state.readOnly && (
          <Button
            icon="plus"
            label="New module"
            disabled={modules.length >= LIMITS.modules}
            onPress={() => setNaming(!isNaming)}
          />
        )}
        {!state.readOnly && open !== 'main' && (
          <Button
            icon="bin"
            label={`Remove ${open}`}
            onPress={() => send({ type: 'removeModule', name: open })}
          />
        )}
      </div>
      {isNaming && (
        <div class="module-name">
          <small aria-hidden="true">Name</small>
          <Field
            look="text-box"
            label="Name of the new module"
            value=""
            takesFocus
            onCommit={add}
          />
        </div>
      )}
    </>
  );
}
