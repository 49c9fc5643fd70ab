import { isObject } from '../runtime/loose.ts';
import { lodash } from '../runtime/modules.ts';

/** A new list, narrowed by `options.filter`: a function, an object to match, or a property's name. */
export function applyFilter(list: readonly unknown[], options: unknown): unknown[] {
  const filter = isObject(options) ? options.filter : undefined;
  if (!filter) return list.slice();
  if (isPredicate(filter)) return list.filter(filter);
  if (isObject(filter) && !Object.values(filter).some(isObject)) {
    const keys = Object.keys(filter);
    return list.filter(
      (each) => isObject(each) && keys.every((key) => each[key] === filter[key] && key in each),
    );
  }
  const byLodash: (list: readonly unknown[], filter: unknown) => unknown[] = Object(
    lodash(),
  ).filter;
  return byLodash(list, filter);
}

function isPredicate(value: unknown): value is (each: unknown) => unknown {
  return typeof value === 'function';
}
