import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { needsOf } from '../needs.ts';
import { reveal } from '../page/reveal.ts';
import { useSay } from '../say.ts';
import type { View } from '../view.ts';
import { DesignSheet } from './design.tsx';
import { DesignTabs } from './designs.tsx';
import { Tray } from './tray.tsx';
import { traySections } from './tray-items.ts';

export function PlanPanel({ state, send }: View): JSX.Element {
  const say = useSay();
  const design = state.plan.designs[state.design];
  const sections = useMemo(() => traySections(state, say), [say, state.level, state.plan.pieces]);
  const sheet = useRef<HTMLDivElement>(null);
  const keyedSpot = state.drag?.hand === 'keys' ? state.drag.spot : null;
  useLayoutEffect(() => {
    if (keyedSpot || state.release)
      reveal(sheet.current, keyedSpot ? '.picked, .card.over' : '.landed');
  }, [keyedSpot, state.release]);
  const tabs = useMemo(() => <DesignTabs state={state} send={send} />, needsOf(state).aroundCards);
  return (
    <div class="plan">
      {tabs}
      <div
        key={`${state.levelKey} ${state.design}`}
        ref={sheet}
        class="scroll"
        data-scroll
        data-drop="sheet"
      >
        {design && <DesignSheet state={state} send={send} design={design} />}
      </div>
      {!state.readOnly && <Tray state={state} sections={sections} />}
    </div>
  );
}
