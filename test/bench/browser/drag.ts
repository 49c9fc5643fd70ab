import { percentile, type Result, timesLine } from '../figures.ts';
import { DRAGS, openCrowd, whileDragging } from './crowd.ts';
import { frameTimes } from './frame-times.ts';

export function measure(site): Promise<Result> {
  return site.withPage(async (page) => {
    await openCrowd(site, page);
    const figures = {};
    const lines = [];
    for (const pace of ['Paused', 'Playing']) {
      for (const [name, drag] of Object.entries(DRAGS)) {
        const times = await whileDragging(page, drag, pace === 'Playing', (circle) =>
          frameTimes(site, page, () => circle(3)),
        );
        figures[`${name}${pace}FrameMs`] = percentile(times, 95);
        const work = `A frame, 200 creeps, ${name} held, ${pace.toLowerCase()}, 95th`;
        lines.push(timesLine(work, times, 4));
      }
    }
    return { figures, lines };
  });
}
