/** What an embed is to show: a campaign level, the fragment of a share link, or both. */
export interface Shown {
  readonly id: string | null;
  readonly link: string | null;
  readonly title: string;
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
    ' width="100%" height="720" style="border: 0; border-radius: 16px" loading="lazy"',
    // The referrer is how the frame keeps one article's saved work apart from another's.
    ' allow="fullscreen; clipboard-write" referrerpolicy="no-referrer-when-downgrade"',
  ];
  return `<iframe${attributes.join('')}></iframe>`;
}
