import type { JSX } from 'preact';
import { levelProblems } from '../../levels/checks/level-problems.ts';
import { writeLevel } from '../../levels/format/write-level.ts';
import { msg, sentences, verbatim } from '../../words/message.ts';
import { Button } from '../controls/button.tsx';
import { sentence } from '../format.ts';
import { download } from '../page/download.ts';
import { useSay } from '../say.ts';
import type { View } from '../view.ts';

/** The ways in which a level leaves the editor, and the way in which a room enters it. */
export function Exits({ state: { level }, send }: View): JSX.Element {
  const say = useSay();
  const save = (): void => {
    const [fault] = levelProblems(level);
    if (fault)
      send({
        type: 'notify',
        tone: 'refusal',
        text: sentences(
          msg('The game could not open this level yet.'),
          verbatim(sentence(say(fault.text))),
        ),
      });
    else download(`${level.id}.json`, writeLevel(level), 'application/json');
  };
  return (
    <div class="row">
      <Button icon="download" onPress={save}>
        Download the level
      </Button>
      <Button icon="share" onPress={() => send({ type: 'openDialog', dialog: 'share' })}>
        Link or embed code
      </Button>
      <Button icon="upload" onPress={() => send({ type: 'openDialog', dialog: 'import' })}>
        Import a room
      </Button>
    </div>
  );
}
