import type { JSX } from 'preact';
import { allowsScripts } from '../../game/editing/script.ts';
import { plansForLevel } from '../../game/saves/saved-plans.ts';
import type { Plan } from '../../run/plan.ts';
import { Button } from '../controls/button.tsx';
import { Field } from '../controls/field.tsx';
import { FilePicker } from '../controls/file-picker.tsx';
import { download } from '../page/download.ts';
import type { HostedView } from '../view.ts';
import { Dialog } from './dialog.tsx';
import { EraseButton, SavingHint } from './your-work.tsx';

const EMPTY_SCRIPT = "module.exports.loop = function () {\n  console.log('Tick', Game.time);\n};\n";

export function Plans({ state, send, host }: HostedView): JSX.Element {
  const { plan, planId, planName, starter, level } = state;
  const plans = plansForLevel(state);
  const close = (): void => send({ type: 'openDialog', dialog: null });
  const add = (name: string, added: Plan) => (): void =>
    send({ type: 'addPlan', name, plan: added });
  const newScript = (): void =>
    send({ type: 'loadBot', name: 'My script', modules: [{ name: 'main', code: EMPTY_SCRIPT }] });
  const reset = (): void => {
    send({ type: 'edit', edit: { type: 'replacePlan', plan: starter } });
    close();
  };
  const onPick = (files: readonly File[]): void => {
    host.importFiles(files);
    close();
  };
  return (
    <Dialog title="Saved plans" send={send}>
      <SavingHint state={state} />
      <ul class="plan-list">
        {plans.map(({ id, name }) => (
          <li key={id} aria-current={id === planId}>
            <Field
              look="text-box"
              label="Plan name"
              value={name}
              onCommit={(typed) => send({ type: 'renamePlan', id, name: typed })}
            />
            {id === planId ? (
              <span class="is-open">In use</span>
            ) : (
              <Button label={`Open ${name}`} onPress={() => send({ type: 'openPlan', id })}>
                Open
              </Button>
            )}
            <Button
              icon="bin"
              label={`Delete ${name}`}
              onPress={() => send({ type: 'deletePlan', id })}
            />
          </li>
        ))}
      </ul>
      <div class="row">
        <Button icon="plus" onPress={add('New plan', starter)}>
          New plan
        </Button>
        {allowsScripts(state) && (
          <Button icon="code" onPress={newScript}>
            New script
          </Button>
        )}
        <Button icon="copy" onPress={add(planName, plan)}>
          Save a copy
        </Button>
        <Button icon="restart" disabled={plan === starter && !state.typed} onPress={reset}>
          Reset to the starter
        </Button>
      </div>
      <h3 class="heading">Files</h3>
      <p class="hint">
        Importing adds to what you have. You can also drop a file, or a bot’s folder, on the game.
      </p>
      <div class="row">
        <Button icon="download" onPress={host.exportEverything}>
          Export everything
        </Button>
        <Button
          icon="download"
          onPress={() =>
            download(
              `${level.id}-plan.json`,
              `${JSON.stringify(plan, null, 2)}\n`,
              'application/json',
            )
          }
        >
          Download this plan
        </Button>
        <FilePicker onPick={onPick}>Import a file</FilePicker>
        <EraseButton send={send} />
      </div>
    </Dialog>
  );
}
