/**
 * The oldest browsers that the game runs in, on phones too. The build lowers syntax and CSS to
 * them, and `test/build/oldest-browsers` refuses whatever else they lack.
 */
export const OLDEST_BROWSERS = { safari: '16.4', chrome: '111', firefox: '115' } as const;

export const TARGET: string[] = Object.entries({
  ...OLDEST_BROWSERS,
  ios: OLDEST_BROWSERS.safari,
}).map(([browser, version]) => browser + version);
