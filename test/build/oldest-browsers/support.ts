import { createRequire } from 'node:module';
import { OLDEST_BROWSERS } from '../../../src/build/oldest-browsers.ts';

export const mdn = createRequire(import.meta.url)('@mdn/browser-compat-data');

const { safari, chrome } = OLDEST_BROWSERS;
const OLDEST = { ...OLDEST_BROWSERS, safari_ios: safari, chrome_android: chrome };

/** A feature of MDN's data, by a path such as `api.URL.canParse_static`. */
function featureAt(path: string) {
  return path.split('.').reduce((node, key) => node?.[key], mdn)?.__compat;
}

const isAtMost = (version, limit) =>
  /^≤?\d/.test(version) &&
  version.replace('≤', '').localeCompare(limit, 'en', { numeric: true }) <= 0;

/** Those of the oldest browsers that lack a feature. `prefixes` are those that the code also gives. */
export function browsersLacking(path: string, prefixes: string[] = []) {
  const support = featureAt(path)?.support;
  if (!support) return [];
  const has = (way, oldest) =>
    !way.flags &&
    !way.alternative_name &&
    (!way.prefix || prefixes.includes(way.prefix)) &&
    isAtMost(way.version_added, oldest) &&
    !isAtMost(way.version_removed, oldest);
  return Object.entries(OLDEST)
    .filter(([name, oldest]) => ![support[name]].flat().some((way) => has(way, oldest)))
    .map(([name]) => name);
}

/** A use in `file`, as a list of one, unless some feature that it may stand for is old enough. */
export function tooNew(file: string, paths: string[], prefixes: string[] = []) {
  const known = paths.filter(featureAt);
  const lacking = known.map((path) => browsersLacking(path, prefixes));
  if (known.length === 0 || lacking.some((names) => names.length === 0)) return [];
  return [{ file, feature: known[0], lacking: lacking[0].join(', ') }];
}
