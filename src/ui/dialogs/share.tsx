import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { causeOf } from '../../levels/bad-input.ts';
import { CAMPAIGN_IDS } from '../../levels/campaign.ts';
import { Button } from '../icon.tsx';
import type { HostedView } from '../view.ts';
import { Dialog } from './dialog.tsx';

export function Share({ state, send, host }: HostedView): JSX.Element {
  const { level, levelKey, plan } = state;
  const [fragment, setFragment] = useState<string | null>(null);
  const [problem, setProblem] = useState<string | null>(null);
  useEffect(() => {
    const shared = { level: CAMPAIGN_IDS.includes(levelKey) ? levelKey : level, plan };
    import('../../storage/links.ts')
      .then(({ writeLink }) => setFragment(writeLink(shared)))
      .catch((thrown) => setProblem(causeOf(thrown)));
  }, [level, plan]);
  return (
    <Dialog title="Share" send={send}>
      {problem && <p class="fault">No link could be made. {problem}</p>}
      {fragment && (
        <Snippet
          title="Link"
          help="It holds this plan, and gives the same run on any machine."
          text={`${host.siteUrl}#${fragment}`}
        />
      )}
    </Dialog>
  );
}

function Snippet({
  title,
  help,
  text,
}: {
  readonly title: string;
  readonly help: string;
  readonly text: string;
}): JSX.Element {
  const box = useRef<HTMLTextAreaElement>(null);
  const [outcome, setOutcome] = useState('');
  const copy = async (): Promise<void> => {
    box.current?.select();
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('Copied.');
    } catch {
      setOutcome('This page may not use the clipboard. The text is selected for you to copy.');
    }
  };
  return (
    <section class="snippet">
      <h3 class="heading">{title}</h3>
      <p class="hint">{help}</p>
      <textarea ref={box} class="text-box" aria-label={title} readOnly rows={3} value={text} />
      <div class="row">
        <Button icon="copy" onPress={copy}>
          Copy the {title.toLowerCase()}
        </Button>
        <small role="status">{outcome}</small>
      </div>
    </section>
  );
}
