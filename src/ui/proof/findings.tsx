import type { ComponentChildren, JSX } from 'preact';
import { describeEdits } from '../../game/searches/describe-edits.ts';
import type { Plan } from '../../run/plan.ts';
import { scoreNames } from '../../run/scores/scores.ts';
import type { Proof } from '../../search/proof.ts';
import { type Message, msg, sentences } from '../../words/message.ts';
import { oneEditPasses, parsProposed, STARTER_PASSES, winnable } from '../../words/search/proof.ts';
import { describeScores } from '../../words/search/scores.ts';
import { Button } from '../controls/button.tsx';
import { Icon } from '../controls/icon.tsx';
import type { IconName } from '../controls/icons.ts';
import { useSay } from '../say.ts';
import type { View } from '../view.ts';

interface FindingProps {
  readonly icon: IconName;
  readonly look?: string;
  readonly text: Message;
  readonly children?: ComponentChildren;
}

export function Finding({ icon, look, text, children }: FindingProps): JSX.Element {
  const say = useSay();
  return (
    <li class={look}>
      <Icon name={icon} />
      <span class="spacer">{say(text)}</span>
      {children}
    </li>
  );
}

export function ProofFindings({
  state: { level },
  send,
  proof: { front, starterPasses, shortcut, pars },
}: View & { readonly proof: Proof }): JSX.Element {
  const say = useSay();
  const names = scoreNames(level);
  const [best] = front;
  const hasPars = names.every((name) => level.par[name] === pars[name]);
  const open = (plan: Plan): void => {
    send({ type: 'edit', edit: { type: 'replacePlan', plan } });
    send({ type: 'openTab', tab: 'plan' });
  };
  return (
    <>
      {best && (
        <Finding icon="check" look="is-well" text={winnable(describeScores(names, best.scores))}>
          <Button look="small" onPress={() => open(best.plan)}>
            {say(msg('Open the plan'))}
          </Button>
        </Finding>
      )}
      {starterPasses && <Finding icon="warning" look="is-warning" text={STARTER_PASSES} />}
      {shortcut && (
        <Finding
          icon="warning"
          look="is-warning"
          text={oneEditPasses(sentences(...describeEdits(level.starter, shortcut)))}
        />
      )}
      {best && (
        <Finding icon="star" text={parsProposed(describeScores(names, pars))}>
          <Button
            look="small"
            disabled={hasPars}
            onPress={() => send({ type: 'editLevel', changes: { par: pars } })}
          >
            {say(hasPars ? msg('Pars taken') : msg('Take these pars'))}
          </Button>
        </Finding>
      )}
    </>
  );
}
