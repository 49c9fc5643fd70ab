import type { Level } from '../../run/level.ts';
import type { Module, Plan } from '../../run/plan.ts';
import type { ScoreName } from '../../run/scores/scores.ts';

/** A campaign level's id, or `custom:` and more for any other level, so that the two never meet. */
export type LevelKey = string;

/** The key of the editor. Each plan saved under it holds a draft level, and is that level's test plan. */
export const DRAFTS: LevelKey = 'drafts';

export interface SavedPlan {
  /** Unique across tabs and machines. */
  readonly id: string;
  readonly level: LevelKey;
  readonly name: string;
  readonly plan: Plan;
  readonly draft?: Level;
  /** Code that was typed but not applied. */
  readonly typed?: readonly Module[];
}

export const SCORE_NAMES: readonly ScoreName[] = ['ticks', 'damage', 'cost', 'cards'];

/** A score holds only for the rules version and the level revision that gave it. */
export interface Best {
  readonly score: number;
  readonly plan: Plan;
  readonly rules: number;
  readonly revision: number;
}

/** What the player has earned in a level that they passed. */
export interface Progress {
  readonly level: LevelKey;
  readonly stars: readonly ScoreName[];
  readonly bests: Readonly<Partial<Record<ScoreName, Best>>>;
}

/** A level that came in a link or a file. */
export interface SavedLevel {
  readonly key: LevelKey;
  readonly level: Level;
}

/** The plan that was last open in a level. */
export interface Bookmark {
  readonly level: LevelKey;
  readonly plan: string;
}

export const THEMES = ['dark', 'light'] as const;

export interface Settings {
  readonly forecast: boolean;
  /** Null until the player has chosen. */
  readonly sound: boolean | null;
  /** Frames a second; null for as many as the display shows. */
  readonly frameCap: number | null;
  readonly theme: (typeof THEMES)[number];
  /** JSON has no Infinity. */
  readonly speed: number | 'max';
  readonly lastLevel: LevelKey | null;
}

/** All that outlives the tab. */
export interface Saved {
  readonly plans: readonly SavedPlan[];
  readonly progress: readonly Progress[];
  readonly levels: readonly SavedLevel[];
  readonly bookmarks: readonly Bookmark[];
  readonly settings: Settings;
}

export const NOTHING_SAVED: Saved = {
  plans: [],
  progress: [],
  levels: [],
  bookmarks: [],
  settings: {
    forecast: true,
    sound: null,
    frameCap: null,
    theme: 'dark',
    speed: 1,
    lastLevel: null,
  },
};
