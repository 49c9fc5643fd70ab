import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { modulesOf } from '../../game/script.ts';
import { shelfOf } from '../../game/shelf.ts';
import { tapeLength } from '../../run/tape.ts';
import { number } from '../format.ts';
import { Button, Icon } from '../icon.tsx';
import { Meter } from '../meter.tsx';
import { stockOf } from '../plan/stock.ts';
import { Tray } from '../plan/tray.tsx';
import type { View } from '../view.ts';
import { type CodeView, createCodeView } from './code-view.ts';
import { createTroubleList, type Trouble } from './faults.ts';
import { ModuleTabs } from './modules.tsx';

export function ScriptPanel({ state, send }: View): JSX.Element {
  const { readOnly, playback, level, plan } = state;
  const modules = modulesOf(state);
  const [chosen, choose] = useState('main');
  const module = modules.find(({ name }) => name === chosen) ??
    modules[0] ?? { name: 'main', code: '' };
  const troubles = useMemo(createTroubleList, [playback.run.first])(playback.run.tape);
  const pieces = useMemo(
    () => stockOf(state).filter(({ title }) => title === 'Pieces'),
    [level, plan.pieces],
  );
  const [showsPieces, setShowsPieces] = useState(false);
  const box = useRef<HTMLDivElement>(null);
  const view = useRef<CodeView>(null);
  // Typing reaches the state a frame later. Until then the state's text is older than the editor's.
  const unheard = useRef<string>(null);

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
      {troubles.length > 0 && (
        <ul class="troubles" aria-label="Errors in the script">
          {troubles.map((trouble, index) => (
            <li key={index}>
              <button type="button" onClick={() => show(trouble)}>
                <Icon name="warning" />
                <span>
                  <b>
                    {trouble.module && `${trouble.module}, line ${trouble.line ?? 1}, `}tick{' '}
                    {number(trouble.tick)}
                    {trouble.count > 1 && ` (${number(trouble.count)} times)`}:
                  </b>{' '}
                  {trouble.message}
                </span>
              </button>
            </li>
          ))}
        </ul>
      )}
      <div class="script-bar">
        {!readOnly && (
          <Button
            look={state.typed ? 'primary' : undefined}
            icon="check"
            onPress={() => send({ type: 'applyCode' })}
          >
            Apply
          </Button>
        )}
        <Progress state={state} send={send} />
        {!readOnly && pieces.length > 0 && (
          <Button
            icon="build"
            label="Pieces"
            pressed={showsPieces}
            onPress={() => setShowsPieces(!showsPieces)}
          />
        )}
        <BackToCards state={state} send={send} />
      </div>
      {showsPieces && <Tray state={state} shelves={pieces} />}
    </>
  );
}

function Progress({ state: { playback, level, typed }, send }: View): JSX.Element {
  const { run, stopped } = playback;
  const ticks = number(tapeLength(run.tape));
  const isRunning = stopped === null && !run.tape.at(-1)?.isLast;
  const words = stopped ?? (isRunning ? `Running: tick ${ticks}` : `Ran ${ticks} ticks`);
  return (
    <>
      <small class="spacer" data-script={isRunning ? 'running' : 'done'}>
        {typed && !isRunning ? 'Changed. Ctrl+Enter applies.' : words}
        {isRunning && <Meter share={tapeLength(run.tape) / level.tickLimit} />}
      </small>
      {isRunning && (
        <Button onPress={() => send({ type: 'stopScript', cause: `Stopped at tick ${ticks}.` })}>
          Stop
        </Button>
      )}
    </>
  );
}

function BackToCards({ state, send }: View): JSX.Element | null {
  const { starter, readOnly } = state;
  const cards = shelfOf(state).findLast(({ plan, draft }) => !plan.script && !draft);
  if (readOnly || (!cards && starter.script)) return null;
  return (
    <Button
      icon="cards"
      label="Back to cards"
      onPress={() =>
        send(
          cards
            ? { type: 'openPlan', id: cards.id }
            : { type: 'addPlan', name: 'My plan', plan: starter },
        )
      }
    />
  );
}
