/** What a row gives: `figures` for `--json`, and `lines` for the table. */
export interface Result {
  readonly figures: Record<string, number>;
  readonly lines: readonly { work: string; figure: string; reach: string; isMet: boolean }[];
}

export function percentile(values: readonly number[], rank: number) {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * rank) / 100) - 1];
}

export const median = (values: readonly number[]) => percentile(values, 50);

export function rounded(value: number) {
  return value.toLocaleString('en', { maximumFractionDigits: Math.abs(value) < 100 ? 1 : 0 });
}

/** The line for times in ms that are judged by their 95th percentile. */
export function timesLine(work: string, times: readonly number[], reach: number) {
  const slow = percentile(times, 95);
  return {
    work,
    figure: `${rounded(slow)} ms (median ${rounded(median(times))}, of ${times.length})`,
    reach: `${reach} ms`,
    isMet: slow <= reach,
  };
}

/** The line for two speeds in ticks a second. */
export function peerLine(work: string, ours: number, theirs: number, reach: number) {
  return {
    work,
    figure: `${rounded(ours / theirs)}×: ${rounded(ours)} against ${rounded(theirs)} ticks/s`,
    reach: `${reach}× the peer`,
    isMet: ours >= reach * theirs,
  };
}
