/** Displays time their frames only to about a millisecond, and an early one must still count. */
const JITTER_MS = 1;

/**
 * Says which frames to use under a cap. It keeps to a schedule rather than timing each frame from
 * the last, which would round a cap of 60 on a 144 Hz display down to 48.
 */
export function createFrameCap(): (now: number, frameMs: number) => boolean {
  let lastDue = Number.NEGATIVE_INFINITY;
  return (now, frameMs) => {
    const due = lastDue + frameMs;
    if (now < due - JITTER_MS) return false;
    // A schedule that has fallen a whole frame behind starts again.
    lastDue = now - due > frameMs ? now : due;
    return true;
  };
}
