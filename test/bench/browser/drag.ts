import { percentile, type Result, timesLine } from '../figures.ts';
import { DRAGS, openColony, openCrowd, whileDragging } from './crowd.ts';
import { frameTimes } from './frame-times.ts';

const CROWD = { name: '200 creeps', key: 'crowd', open: openCrowd, reach: 8 };
const COLONY = { name: 'new-hive', key: 'colony', open: openColony, reach: 4 };

export async function measure(site): Promise<Result> {
  const figures = {};
  const lines = [];
  for (const { name: room, key, open, reach } of [COLONY, CROWD]) {
    await site.withPage(async (page) => {
      await open(site, page);
      for (const pace of ['Paused', 'Playing']) {
        for (const [name, drag] of Object.entries(DRAGS)) {
          const times = await whileDragging(page, drag, pace === 'Playing', (circle) =>
            frameTimes(site, page, () => circle(3)),
          );
          figures[`${key}.${name}${pace}FrameMs`] = percentile(times, 95);
          lines.push(
            timesLine(`A frame, ${room}, ${name} held, ${pace.toLowerCase()}, 95th`, times, reach),
          );
        }
      }
    });
  }
  return { figures, lines };
}
