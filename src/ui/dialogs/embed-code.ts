import { DRAFTS } from '../../game/saves/saved.ts';
import type { GameState } from '../../game/state.ts';

/** What an embed is to show: a campaign level, the fragment of a share link, or both. */
export interface Shown {
  readonly id: string | null;
  readonly link: string | null;
  readonly title: string;
}

/** The id by which every Hiveloop knows the level on show; null if a link has to carry it whole. */
export function builtInId({ level, levelKey }: GameState): string | null {
  return levelKey === level.id && levelKey !== DRAFTS ? levelKey : null;
}

function attribute(name: string, value: string | null): string {
  const escaped = value?.replace(/[&<>"'\p{Cc}]/gu, (sign) => `&#${sign.codePointAt(0)};`);
  return escaped === undefined ? '' : ` ${name}="${escaped}"`;
}

/** The classic loader works whether or not the site's host sends CORS headers. */
export function elementCode(siteUrl: string, { id, link }: Shown): string {
  const script = new URL('lib/classic/hiveloop.js', siteUrl).href;
  return [
    `<script${attribute('src', script)} async></script>`,
    `<hive-loop${attribute('level', id ?? link)}${attribute('plan', id && link)}></hive-loop>`,
  ].join('\n');
}

export function iframeCode(siteUrl: string, { id, link, title }: Shown): string {
  const page = new URL('embed.html', siteUrl);
  if (id) page.searchParams.set('level', id);
  page.hash = link ?? '';
  const attributes = [
    attribute('src', page.href),
    attribute('title', `Hiveloop: ${title}`),
    // The style fits the window. The attribute is for the editors that strip styles.
    ' width="100%" height="600" loading="lazy"',
    ' style="height: clamp(480px, 100svh - 32px, 720px); border: 0; border-radius: 16px"',
    // The referrer is how the frame keeps one article's saved work apart from another's.
    ' allow="fullscreen; clipboard-write" referrerpolicy="no-referrer-when-downgrade"',
  ];
  return `<iframe${attributes.join('')}></iframe>`;
}
