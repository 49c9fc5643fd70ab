import type { JSX } from 'preact';
import { PART_LABELS } from '../../words/labels.ts';
import { msg } from '../../words/message.ts';
import { type Body, countParts, MAX_BODY_SIZE, type Part } from '../../world/stats/body.ts';
import { useSay } from '../say.ts';
import { type FormProps, NumberRow } from './form.tsx';

/** The order that keeps a creep useful for longest, since damage takes parts from the front. */
const PART_ORDER: readonly Part[] = [
  'tough',
  'work',
  'carry',
  'attack',
  'ranged_attack',
  'move',
  'heal',
];

interface BodyRowsProps extends Pick<FormProps, 'refuse'> {
  readonly body: Body;
  readonly onChange: (body: Body) => void;
}

export function BodyRows({ body, onChange, refuse }: BodyRowsProps): JSX.Element {
  const say = useSay();
  const withCount = (part: Part, count: number): Body =>
    PART_ORDER.flatMap((each) =>
      Array.from(
        { length: each === part ? Math.min(count, MAX_BODY_SIZE + 1) : countParts(body, each) },
        () => each,
      ),
    );
  return (
    <div class="body-rows">
      {PART_ORDER.map((part) => (
        <NumberRow
          key={part}
          label={say(PART_LABELS[part])}
          value={countParts(body, part)}
          onChange={(count) =>
            Number.isNaN(count)
              ? refuse(msg('A count of parts is a whole number.'))
              : onChange(withCount(part, count))
          }
        />
      ))}
    </div>
  );
}
