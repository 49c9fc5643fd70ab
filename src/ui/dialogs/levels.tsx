import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { starsOnOffer } from '../../game/saves/progress.ts';
import type { LevelKey } from '../../game/saves/saved.ts';
import { CAMPAIGN_IDS, CHAPTERS, campaignLevel } from '../../levels/campaign.ts';
import type { Level } from '../../run/level.ts';
import { Button } from '../controls/button.tsx';
import { Icon } from '../controls/icon.tsx';
import { classes } from '../format.ts';
import type { View } from '../view.ts';
import { Dialog } from './dialog.tsx';
import { Drafts } from './drafts.tsx';
import { Sandbox } from './sandbox.tsx';
import { Thumbnail } from './thumbnail.tsx';

/** The level map. Every level is open, so that nobody is stuck behind one. */
export function Levels({ state, send }: View): JSX.Element {
  const { progress, levels: custom } = state.saved;
  const campaign = useMemo(
    () =>
      CHAPTERS.map(({ title, ids }) => ({ title, levels: ids.flatMap((key) => levelFor(key)) })),
    [],
  );
  const chapters =
    custom.length > 0 ? [...campaign, { title: 'From links and files', levels: custom }] : campaign;
  const stars = progress
    .filter((each) => CAMPAIGN_IDS.includes(each.level))
    .flatMap((each) => each.stars);
  const total = useRef<HTMLParagraphElement>(null);
  const reveal = (selector: string): void =>
    total.current?.parentElement?.querySelector<HTMLElement>(`${selector} button`)?.focus();
  return (
    <Dialog title="Levels" look="level-map" send={send}>
      <p ref={total} class="star-total">
        <span class="star earned">
          <Icon name="star" filled />
        </span>
        <b>{stars.length}</b> of{' '}
        {
          campaign.flatMap(({ levels }) => levels.flatMap(({ level }) => starsOnOffer(level)))
            .length
        }{' '}
        stars
      </p>
      <div class="row">
        <Button look="small" icon="down" onPress={() => reveal('.sandbox')}>
          Sandbox
        </Button>
        <Button look="small" icon="down" onPress={() => reveal('.drafts')}>
          Level editor
        </Button>
      </div>
      {chapters.map(({ title, levels }) => (
        <section key={title}>
          <h3 class="heading">{title}</h3>
          <ol class="level-list">
            {levels.map(({ key, level }) => (
              <li
                key={key}
                class={classes(state.saved.progress.some((each) => each.level === key) && 'passed')}
              >
                <LevelButton state={state} send={send} levelKey={key} level={level} />
              </li>
            ))}
          </ol>
        </section>
      ))}
      <Sandbox send={send} />
      <Drafts state={state} send={send} />
    </Dialog>
  );
}

function levelFor(key: LevelKey): { key: LevelKey; level: Level }[] {
  const level = campaignLevel(key);
  return level ? [{ key, level }] : [];
}

function LevelButton({
  state,
  send,
  levelKey: key,
  level,
}: View & { readonly levelKey: LevelKey; readonly level: Level }): JSX.Element {
  const progress = state.saved.progress.find((each) => each.level === key);
  const place = CAMPAIGN_IDS.indexOf(key) + 1;
  const isCurrent = key === state.levelKey;
  return (
    <button
      type="button"
      class="level"
      aria-current={isCurrent}
      data-level={key}
      onClick={() =>
        send(
          isCurrent
            ? { type: 'openDialog', dialog: null }
            : { type: 'visit', destination: { key, level } },
        )
      }
    >
      <Thumbnail level={level} />
      {place > 0 && <span class="place">{place}</span>}
      <b>{level.name}</b>
      <span
        class="level-stars"
        role="img"
        aria-label={
          progress
            ? `Passed, ${progress.stars.length} of ${starsOnOffer(level).length} stars`
            : 'Not passed yet'
        }
      >
        {progress && <Icon name="check" />}
        {starsOnOffer(level).map((name) => (
          <span key={name} class={classes('star', progress?.stars.includes(name) && 'earned')}>
            <Icon name="star" filled={progress?.stars.includes(name)} />
          </span>
        ))}
      </span>
    </button>
  );
}
