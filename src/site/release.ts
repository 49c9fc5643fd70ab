/** What the build tells the service worker. Paths are relative to the site. */
export interface Release {
  /** Changes whenever any of the files does. */
  readonly id: string;
  /** The page's own script. */
  readonly entry: string;
  /** All that the site can ever ask for. */
  readonly files: readonly string[];
}
