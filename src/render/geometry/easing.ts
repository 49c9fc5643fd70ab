export function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

export function clamp(value: number, low = 0, high = 1): number {
  return Math.min(high, Math.max(low, value));
}

export function smoothStep(share: number): number {
  const within = clamp(share);
  return within * within * (3 - 2 * within);
}

export function easeOut(share: number): number {
  return 1 - (1 - share) ** 3;
}

/** Moves a value towards a goal by at most `step`, and lands on it exactly. */
export function approach(value: number, goal: number, step: number): number {
  return Math.abs(goal - value) <= step ? goal : value + Math.sign(goal - value) * step;
}

/** As `approach`, for angles in radians, the short way round. */
export function turnTowards(angle: number, goal: number, step: number): number {
  if (angle === goal) return goal;
  const gap = Math.atan2(Math.sin(goal - angle), Math.cos(goal - angle));
  return Math.abs(gap) <= step ? goal : angle + Math.sign(gap) * step;
}
