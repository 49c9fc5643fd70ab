// Apart from `campaign.ts`, so that the first load knows the order of the levels without their files.
export const CHAPTERS: readonly { readonly title: string; readonly ids: readonly string[] }[] = [
  {
    title: 'Gather',
    ids: ['first-harvest', 'windfall', 'mud-road', 'many-hands', 'made-to-measure', 'wrong-turn'],
  },
  {
    title: 'Haul',
    ids: ['dig-and-carry', 'full-load', 'rooted', 'room-service', 'spoilage', 'bucket-chain'],
  },
  {
    title: 'Build',
    ids: ['short-cut', 'dry-spell', 'room-to-grow', 'stitch-in-time', 'make-way', 'new-hive'],
  },
  {
    title: 'Defend',
    ids: ['first-guard', 'hungry-tower', 'bait', 'long-way-round', 'keep-away', 'back-door'],
  },
  { title: 'Script', ids: ['first-script', 'note-to-self', 'roll-call', 'pecking-order'] },
];

/** In playing order. */
export const CAMPAIGN_IDS: readonly string[] = CHAPTERS.flatMap((chapter) => chapter.ids);
