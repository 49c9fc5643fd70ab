import type { JSX } from 'preact';
import { DRAFTS } from '../../game/saves/saved.ts';
import type { Tab } from '../../game/state.ts';
import { Button } from '../controls/button.tsx';
import { Icon } from '../controls/icon.tsx';
import { TrialsPanel } from '../insight/trials.tsx';
import { onDemand } from '../on-demand.tsx';
import { PlanPanel } from '../plan/plan-panel.tsx';
import { useSay } from '../say.ts';
import type { View } from '../view.ts';

const WhyPanel = onDemand(async () => (await import('../insight/why.tsx')).WhyPanel);
const LogPanel = onDemand(async () => (await import('../insight/log.tsx')).LogPanel);
const ScriptPanel = onDemand(async () => (await import('../scripts/script-panel.tsx')).ScriptPanel);

const TABS: readonly {
  readonly tab: Tab;
  readonly title: string;
  readonly Body: (view: View) => JSX.Element;
}[] = [
  {
    tab: 'level',
    title: 'Level',
    Body: onDemand(async () => (await import('../editor/editor.tsx')).EditorPanel),
  },
  { tab: 'plan', title: 'Plan', Body: PlanPanel },
  { tab: 'why', title: 'Why', Body: WhyPanel },
  { tab: 'trials', title: 'Trials', Body: TrialsPanel },
  { tab: 'log', title: 'Log', Body: LogPanel },
];

interface PanelProps extends View {
  readonly isFolded: boolean;
  readonly setFolded: (isFolded: boolean) => void;
}

/** Beside the room on a wide screen; on a narrow one, a sheet below it that folds away. */
export function Panel({ state, send, isFolded, setFolded }: PanelProps): JSX.Element {
  const say = useSay();
  const { Body = PlanPanel } = TABS.find(({ tab }) => tab === state.tab) ?? {};
  const showsCode = state.plan.script && state.tab === 'plan';
  const isShown: Partial<Record<Tab, boolean>> = {
    level: state.levelKey === DRAFTS,
    trials: state.level.goal.type !== 'sandbox',
  };
  const open = (tab: Tab): void => {
    setFolded(false);
    send({ type: 'openTab', tab });
  };
  return (
    <div class="panel">
      <div class="tabs">
        {TABS.filter(({ tab }) => isShown[tab] ?? true).map(({ tab, title }) => (
          <button
            key={tab}
            type="button"
            class="tab"
            aria-pressed={tab === state.tab}
            onClick={() => open(tab)}
          >
            {title}
          </button>
        ))}
        <span class="spacer" />
        {!state.readOnly && (
          <>
            <Button
              icon="undo"
              label="Undo"
              disabled={state.undo.length === 0}
              onPress={() => send({ type: 'undo' })}
            />
            <Button
              icon="redo"
              label="Redo"
              disabled={state.redo.length === 0}
              onPress={() => send({ type: 'redo' })}
            />
          </>
        )}
        <Button
          icon="down"
          label={isFolded ? 'Unfold the panel' : 'Fold the panel'}
          look="fold"
          onPress={() => setFolded(!isFolded)}
        />
      </div>
      {state.savingProblem && (
        <p class="not-saving" role="alert">
          <Icon name="warning" />
          {say(state.savingProblem)}
        </p>
      )}
      {/* The editor stays while another tab is open, to keep its module, its cursor and its undo. */}
      {state.plan.script && (
        <div class="panel-body" style={showsCode ? undefined : { display: 'none' }}>
          <ScriptPanel state={state} send={send} />
        </div>
      )}
      {!showsCode && (
        <div class="panel-body">
          <Body state={state} send={send} />
        </div>
      )}
    </div>
  );
}
