import type { JSX } from 'preact';
import type { Goal, Level } from '../../run/level.ts';
import { PIECE_LABELS } from '../../words/labels.ts';
import { STRUCTURE_TYPES } from '../../world/state/things.ts';
import { MAX_CONTROLLER_LEVEL } from '../../world/stats/controller-levels.ts';
import { useSay } from '../say.ts';
import {
  CheckRow,
  ChoiceRow,
  type FormProps,
  NumberRow,
  OptionalNumberRow,
  Section,
} from './form.tsx';

const GOAL_NAMES: Readonly<Record<Goal['type'], string>> = {
  deliver: 'Deliver energy',
  upgrade: 'Reach a controller level',
  build: 'Build',
  survive: 'Survive',
  escort: 'Escort a creep',
  destroy: 'Destroy',
  sandbox: 'None: a sandbox',
};

const GOAL_TYPES: readonly Goal['type'][] = [
  'deliver',
  'upgrade',
  'build',
  'survive',
  'escort',
  'destroy',
  'sandbox',
];

/** A goal of that type which suits what the room has. */
function firstGoal(type: Goal['type'], level: Level): Goal {
  const { objects, terrain } = level;
  const middle = {
    x: Math.floor((terrain[0]?.length ?? 0) / 2),
    y: Math.floor(terrain.length / 2),
  };
  switch (type) {
    case 'deliver': {
      const [store] = ['storage', 'container', 'spawn'].flatMap((wanted) =>
        objects.filter((each) => each.type === wanted),
      );
      const { x, y } = store ?? middle;
      return { type, amount: store?.type === 'spawn' ? 100 : 500, to: { x, y } };
    }
    case 'upgrade':
      return { type, level: Math.min(MAX_CONTROLLER_LEVEL, level.controllerLevel + 1) };
    case 'build':
      return { type, structureType: 'road', count: 3 };
    case 'escort':
      return { type, design: standingDesigns(level)[0] ?? 'Worker', to: middle };
    default:
      return { type };
  }
}

function standingDesigns({ objects }: Level): string[] {
  return [
    ...new Set(
      objects.flatMap((each) => (each.type === 'creep' && !each.owner ? each.design : [])),
    ),
  ];
}

export function GoalForm(form: FormProps): JSX.Element {
  const { level, change } = form;
  const { goal, limits } = level;
  const limit =
    (name: 'cost' | 'cards' | 'creeps') =>
    (value: number | undefined): void =>
      change({ limits: { ...limits, [name]: value } });
  return (
    <Section title="Goal">
      <ChoiceRow
        label="Kind of goal"
        value={goal.type}
        options={GOAL_TYPES}
        name={(type) => GOAL_NAMES[type]}
        onChange={(type) => change({ goal: firstGoal(type, level) })}
      />
      <GoalFields {...form} />
      <NumberRow
        label="Tick limit"
        value={level.tickLimit}
        onChange={(tickLimit) => change({ tickLimit })}
      />
      <OptionalNumberRow label="Most cost" value={limits?.cost} onChange={limit('cost')} />
      <OptionalNumberRow label="Most cards" value={limits?.cards} onChange={limit('cards')} />
      <OptionalNumberRow
        label="Most creeps spawned"
        value={limits?.creeps}
        onChange={limit('creeps')}
      />
    </Section>
  );
}

function GoalFields({ level, change }: FormProps): JSX.Element | null {
  const say = useSay();
  const { goal } = level;
  const dragIt = <p class="hint">Drag Goal from the tray onto its place.</p>;
  switch (goal.type) {
    case 'deliver':
      return (
        <>
          <NumberRow
            label="Energy to deliver"
            value={goal.amount}
            onChange={(amount) => change({ goal: { ...goal, amount } })}
          />
          {dragIt}
        </>
      );
    case 'upgrade':
      return (
        <NumberRow
          label="Level to reach"
          value={goal.level}
          onChange={(to) => change({ goal: { ...goal, level: to } })}
        />
      );
    case 'build':
      return (
        <>
          <ChoiceRow
            label="What to build"
            value={goal.structureType}
            options={STRUCTURE_TYPES}
            name={(type) => say(PIECE_LABELS[type])}
            onChange={(structureType) => change({ goal: { ...goal, structureType } })}
          />
          <NumberRow
            label="How many"
            value={goal.count}
            onChange={(count) => change({ goal: { ...goal, count } })}
          />
        </>
      );
    case 'escort':
      return (
        <>
          <ChoiceRow
            label="Whom to escort"
            value={goal.design}
            options={[...new Set([goal.design, ...standingDesigns(level)])]}
            name={String}
            onChange={(design) => change({ goal: { ...goal, design } })}
          />
          {dragIt}
        </>
      );
    case 'destroy':
      return goal.at ? (
        <CheckRow
          label="Only the marked building"
          value
          onChange={() => change({ goal: { type: 'destroy' } })}
        />
      ) : (
        <p class="hint">Every foe must go. To name one building, drag Goal onto it.</p>
      );
    default:
      return null;
  }
}
