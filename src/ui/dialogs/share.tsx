import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { DRAFTS } from '../../game/saves/saved.ts';
import type { GameState } from '../../game/state.ts';
import { causeOf } from '../../levels/format/bad-input.ts';
import { parseLevel } from '../../levels/format/level-format.ts';
import type { HostedView } from '../view.ts';
import { Dialog } from './dialog.tsx';
import { builtInId, elementCode, iframeCode } from './embed-code.ts';
import { Snippet } from './snippet.tsx';

export function Share({ state, send, host }: HostedView): JSX.Element {
  return (
    <Dialog title="Share" send={send}>
      {host.siteUrl === null ? (
        <Snippet
          title="Plan"
          help="Save it as a file. Any Hiveloop can import it, and gives the same run."
          text={JSON.stringify(state.plan)}
        />
      ) : (
        <Links state={state} siteUrl={host.siteUrl} />
      )}
    </Dialog>
  );
}

function Links({
  state,
  siteUrl,
}: {
  readonly state: GameState;
  readonly siteUrl: string;
}): JSX.Element | null {
  const { level, levelKey } = state;
  // A draft goes out with its starter plan, since its author's own would give the answer away.
  const plan = levelKey === DRAFTS ? level.starter : state.plan;
  const id = builtInId(state);
  const [fragment, setFragment] = useState<string | null>(null);
  const [problem, setProblem] = useState<string | null>(null);
  useEffect(() => {
    import('../../storage/links.ts')
      .then(({ writeLink }) => setFragment(writeLink({ level: id ?? parseLevel(level), plan })))
      .catch((thrown) => setProblem(causeOf(thrown)));
  }, [level, plan]);
  if (problem) return <p class="fault">No link could be made. {problem}</p>;
  if (!fragment) return null;
  const shown = { id, link: id && plan === level.starter ? null : fragment, title: level.name };
  return (
    <>
      <Snippet
        title="Link"
        help="It holds this plan, and gives the same run on any machine."
        text={`${siteUrl}#${fragment}`}
      />
      <Snippet
        title="Embed code"
        help="Paste it into a web page. Visitors start from this plan."
        text={elementCode(siteUrl, shown)}
      />
      <Snippet
        title="Iframe code"
        help="The same, for a blog or a course page that allows no scripts."
        text={iframeCode(siteUrl, shown)}
      />
    </>
  );
}
