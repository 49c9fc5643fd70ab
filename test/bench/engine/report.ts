import type { Result } from '../figures.ts';

/** Hands a row's result to `main.js`, which started this process. */
export function report(result: Result) {
  console.log(JSON.stringify(result));
}
