import type { JSX } from 'preact';
import { allowsScripts } from '../../game/editing/script.ts';
import { DRAFTS } from '../../game/saves/saved.ts';
import { describeThrown } from '../../levels/format/bad-input.ts';
import { msg, sentences } from '../../words/message.ts';
import { Button } from '../controls/button.tsx';
import type { View } from '../view.ts';

/** Opens the plan's cards as a script, in a plan of its own. */
export function ShowAsCode({ state, send }: View): JSX.Element | null {
  const { level, plan, planName, levelKey } = state;
  const convert = async (): Promise<void> => {
    try {
      const { asCode } = await import('../../levels/as-code/as-code.ts');
      const coded = { ...plan, designs: [], script: { modules: asCode(level, plan) } };
      send(
        levelKey === DRAFTS
          ? { type: 'edit', edit: { type: 'replacePlan', plan: coded } }
          : { type: 'addPlan', name: `${planName} as code`, plan: coded },
      );
      const text =
        levelKey === DRAFTS
          ? msg('This is a copy as code. Undo brings the cards back.')
          : msg('This is a copy as code. To return, press “Back to cards”.');
      send({ type: 'notify', tone: 'info', text });
    } catch (thrown) {
      send({
        type: 'notify',
        tone: 'error',
        text: sentences(msg('The plan could not be shown as code.'), describeThrown(thrown)),
      });
    }
  };
  if (!allowsScripts(state)) return null;
  return (
    <Button icon="code" look="small as-code" onPress={convert}>
      Show as code
    </Button>
  );
}
