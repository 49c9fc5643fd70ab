import assert from 'node:assert/strict';

function markFrames() {
  performance.mark('frame');
  window.marking = requestAnimationFrame(markFrames);
}

/**
 * The main thread's CPU time in each frame during `work`, in ms, from Chromium's trace. It is that of
 * all its tasks: input, scripts, style, layout, paint and garbage collection.
 */
export async function frameTimes({ browser }, page, work) {
  await browser.startTracing(page, { categories: ['toplevel', 'blink.user_timing'] });
  await page.evaluate(`void requestAnimationFrame(${markFrames})`);
  await work();
  await page.evaluate('cancelAnimationFrame(marking)');
  const events = JSON.parse(await browser.stopTracing()).traceEvents;

  const marks = events.filter(({ name }) => name === 'frame').sort((a, b) => a.ts - b.ts);
  const { pid, tid } = marks[0];
  const tasks = events.filter(
    (event) => event.pid === pid && event.tid === tid && event.name.endsWith('::RunTask'),
  );
  // A frame is the task that draws it, and all since the one that drew the last.
  const times = marks.map(() => 0);
  for (const { ts, tdur = 0 } of tasks) {
    const frame = marks.findIndex((mark) => mark.ts >= ts);
    if (frame > 0) times[frame] += tdur / 1000;
  }
  assert(Math.min(...times.slice(1)) > 0, 'The trace lacks the CPU time of a frame.');
  return times.slice(1);
}
