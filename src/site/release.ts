/** What the build tells the service worker. Paths are relative to the site. */
export interface Release {
  /** Changes whenever any of the files does. */
  readonly id: string;
  /** The page's own script. */
  readonly entry: string;
  /** All that playing needs, fetched at the first visit. */
  readonly precached: readonly string[];
  /** Kept once they have been used. */
  readonly onDemand: readonly string[];
}
