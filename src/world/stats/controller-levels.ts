export const MAX_CONTROLLER_LEVEL = 8;

/** The energy that takes a controller from each level to the next. */
export const CONTROLLER_PROGRESS: Readonly<Record<number, number>> = {
  1: 200,
  2: 45_000,
  3: 135_000,
  4: 405_000,
  5: 1_215_000,
  6: 3_645_000,
  7: 10_935_000,
};

const DOWNGRADE_TICKS = [0, 20_000, 10_000, 20_000, 40_000, 80_000, 120_000, 150_000, 200_000];

/** How long a controller with a full timer keeps its level without an upgrade. */
export function downgradeTicks(level: number): number {
  return DOWNGRADE_TICKS[level] ?? 0;
}
