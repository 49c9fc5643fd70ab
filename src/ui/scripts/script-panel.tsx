import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { modulesOf } from '../../game/editing/script.ts';
import { useSay } from '../say.ts';
import { useStyles } from '../styles/use-styles.ts';
import type { View } from '../view.ts';
import { type CodeView, createCodeView } from './code-view.ts';
import { ModuleTabs } from './modules.tsx';
import styles from './panel.css?inline';
import { ScriptBar } from './script-bar.tsx';
import { TroubleList } from './trouble-list.tsx';
import { createTroubleReader, type Trouble } from './troubles.ts';

export function ScriptPanel({ state, send }: View): JSX.Element {
  const say = useSay();
  const { readOnly, playback, level } = state;
  const modules = modulesOf(state);
  const [chosen, choose] = useState('main');
  const module = modules.find(({ name }) => name === chosen) ??
    modules[0] ?? { name: 'main', code: '' };
  const readTroubles = useMemo(() => createTroubleReader(say), [say, playback.run.first]);
  const troubles = readTroubles(playback.run.recording);
  const box = useRef<HTMLDivElement>(null);
  const view = useRef<CodeView>(null);
  // Typing reaches the state a frame later. Until then the state's text is older than the editor's.
  const unheard = useRef<string>(null);

  useStyles(box, styles);
  useLayoutEffect(() => {
    if (!box.current) return undefined;
    const made = createCodeView(box.current, {
      readOnly,
      onApply: () => send({ type: 'applyCode' }),
      onType(typed): void {
        unheard.current = typed.code;
        send({ type: 'typeCode', module: typed });
      },
    });
    view.current = made;
    return made.destroy;
  }, [readOnly, level]);
  useLayoutEffect(() => {
    if (unheard.current === null || unheard.current === module.code) view.current?.show(module);
    unheard.current = null;
  }, [module.name, module.code, readOnly, level]);
  useLayoutEffect(() => {
    view.current?.mark(
      troubles.flatMap(({ module: name, line, message, tick }) =>
        name === module.name && line ? { line, message: `Tick ${tick}: ${message}` } : [],
      ),
    );
  }, [troubles.length, playback.run.first, module.name]);

  const show = ({ module: name, line, tick }: Trouble): void => {
    const there = modules.find((each) => each.name === name);
    send({ type: 'seek', tick });
    if (!there) return;
    choose(there.name);
    view.current?.show(there);
    view.current?.goTo(line ?? 1);
  };
  return (
    <>
      <ModuleTabs state={state} send={send} open={module.name} onOpen={choose} />
      <div ref={box} class="code" />
      <TroubleList troubles={troubles} onPick={show} />
      <ScriptBar
        state={state}
        send={send}
        haltedAt={troubles.find(({ isFatal }) => isFatal)?.tick}
      />
    </>
  );
}
