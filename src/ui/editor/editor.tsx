import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { GROUND_TOOLS, THING_TOOLS, type Tool } from '../../game/editor/tools.ts';
import type { Level } from '../../run/level.ts';
import type { Message } from '../../words/message.ts';
import { STRUCTURE_TYPES } from '../../world/state/things.ts';
import { Tray } from '../plan/tray.tsx';
import type { TraySection } from '../plan/tray-items.ts';
import { FindPlan } from '../proof/find-plan.tsx';
import type { View } from '../view.ts';
import { About } from './about.tsx';
import { Exits } from './exits.tsx';
import { GoalForm } from './goal.tsx';
import { OfferForm } from './offer.tsx';
import { StarterAndPars } from './pars.tsx';
import { Problems } from './problems.tsx';
import { TileForms } from './tile.tsx';
import { TrialStarts } from './trial-starts.tsx';

function section(title: string, help: string, tools: readonly Tool[]): TraySection {
  return {
    title,
    items: tools.map((tool) => ({
      source: `tool:${tool}`,
      held: { type: 'tool', tool, from: null, raid: null },
      help,
    })),
  };
}

const SECTIONS: readonly TraySection[] = [
  section('Terrain', 'Pick it up, then drag across the map.', [...GROUND_TOOLS, 'remover']),
  section('Things', 'Drag it onto the map.', THING_TOOLS),
  section('Buildings', 'Drag it onto the map.', STRUCTURE_TYPES),
];

/** The level's own panel. The Plan tab beside it is where the level is tried out. */
export function EditorPanel({ state, send }: View): JSX.Element {
  const { level, editedTile } = state;
  const list = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => list.current?.scrollTo(0, 0), [editedTile?.x, editedTile?.y]);
  const form = {
    level,
    change: (changes: Partial<Level>): void => send({ type: 'editLevel', changes }),
    refuse: (text: Message): void => send({ type: 'notify', tone: 'refusal', text }),
  };
  const sections = useMemo(
    () => (
      <>
        <About {...form} />
        <GoalForm {...form} />
        <OfferForm {...form} />
        <TrialStarts {...form} />
      </>
    ),
    [level],
  );
  return (
    <>
      <div ref={list} class="scroll padded editor" data-scroll>
        {editedTile && <TileForms state={state} {...form} tile={editedTile} />}
        <Problems state={state} send={send} />
        <FindPlan state={state} send={send} />
        <div>
          {sections}
          <StarterAndPars state={state} send={send} {...form} />
        </div>
        <Exits state={state} send={send} />
      </div>
      <Tray state={state} sections={SECTIONS} />
    </>
  );
}
