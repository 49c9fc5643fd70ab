const WARM_UP_TICKS = 2000;

/** Times `play`, after a warm-up, and hands each of its results to `verify` off the clock. */
export function ticksPerCpuSecond({ rounds, ticksPerRound, play, verify }) {
  let microseconds = 0;
  for (let round = -Math.ceil(WARM_UP_TICKS / ticksPerRound); round < rounds; round++) {
    const before = process.cpuUsage();
    const result = play();
    const { user, system } = process.cpuUsage(before);
    if (round >= 0) microseconds += user + system;
    verify(result);
  }
  return (rounds * ticksPerRound * 1e6) / microseconds;
}
