import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { describeThrown } from '../../levels/format/bad-input.ts';
import { importRoom } from '../../levels/import/import-room.ts';
import type { Message } from '../../words/message.ts';
import { Button } from '../controls/button.tsx';
import { FilePicker } from '../controls/file-picker.tsx';
import { Dialog } from '../dialogs/dialog.tsx';
import { useSay } from '../say.ts';
import type { HostedView } from '../view.ts';

export function Import({ send, host }: HostedView): JSX.Element {
  const say = useSay();
  const [text, setText] = useState('');
  const [problem, setProblem] = useState<Message | null>(null);
  const take = (): void => {
    try {
      const { level, notes } = importRoom(text);
      send({ type: 'startDraft', level, plan: level.starter, notes });
    } catch (thrown) {
      setProblem(describeThrown(thrown));
    }
  };
  return (
    <Dialog title="Import a room" send={send}>
      <p class="hint">
        Paste a Screeps room: its terrain as digits or as rows of . ~ #, a reply of the terrain API,
        or a building planner’s export. It opens in the editor as a new draft.
      </p>
      <div class="snippet">
        <textarea
          class="text-box"
          aria-label="The room"
          rows={8}
          spellcheck={false}
          value={text}
          onInput={(event) => setText(event.currentTarget.value)}
        />
      </div>
      <p class="fault" role="alert">
        {problem && say(problem)}
      </p>
      <div class="row">
        <Button look="primary" onPress={take}>
          Import
        </Button>
        <FilePicker onPick={host.importFiles}>Choose a file</FilePicker>
      </div>
    </Dialog>
  );
}
