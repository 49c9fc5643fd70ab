import type { JSX } from 'preact';
import { isAboutCreep } from '../../game/drag/conditions.ts';
import type { Condition } from '../../orders/order.ts';
import { describeCondition } from '../../words/cards/conditions.ts';
import { TEST_LABELS } from '../../words/labels.ts';
import { Field, readNumber } from '../controls/field.tsx';
import { Icon } from '../controls/icon.tsx';
import { source } from '../hand/marks.ts';
import { useSay } from '../say.ts';
import type { View } from '../view.ts';

interface ConditionsProps extends View {
  readonly conditions: readonly Condition[];
  /** Null for the design's own conditions. */
  readonly card: number | null;
}

export function Conditions({ state, send, conditions, card }: ConditionsProps): JSX.Element {
  const say = useSay();
  return (
    <>
      {conditions.map((condition, index) => {
        const { test, is, value } = condition;
        const label = say(TEST_LABELS[test]);
        const change = (changes: Partial<Condition>): void =>
          send({
            type: 'edit',
            edit: {
              type: 'setCondition',
              place: { card, index },
              condition: { ...condition, ...changes },
            },
          });
        return (
          <span key={index} class="condition">
            <span
              {...source(
                state,
                `when:${card ?? 'design'}.${index}`,
                `${index === 0 ? 'if' : 'and'} ${label.toLowerCase()}: ${say(describeCondition(condition))}`,
                'condition-name',
              )}
            >
              <Icon name="condition" />
              {index === 0 ? 'if' : 'and'} {label.toLowerCase()}
            </span>
            <button
              type="button"
              disabled={state.readOnly}
              title="Switch the comparison"
              onClick={() => change({ is: is === 'below' ? 'atLeast' : 'below' })}
            >
              {is === 'below' ? 'below' : 'at least'}
            </button>
            <Field
              look="condition-value"
              label={`${label} value`}
              numeric
              readOnly={state.readOnly}
              value={String(value)}
              onCommit={(typed) => change({ value: readNumber(typed) })}
            />
            {isAboutCreep(test) && '%'}
          </span>
        );
      })}
    </>
  );
}
