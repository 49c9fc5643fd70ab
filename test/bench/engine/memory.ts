import assert from 'node:assert/strict';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { campaignLevel } from '../../../src/levels/campaign.ts';
import { search } from '../../search/running.ts';
import { rounded } from '../figures.ts';
import { report } from './report.ts';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

const megabytes = [];
function onProgress({ tries }) {
  if (tries !== 10_000 && tries !== 100_000) return;
  collect();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  megabytes.push((heapUsed + arrayBuffers) / 1e6);
}

const { front } = await search(campaignLevel('full-load'), { tries: 100_000, onProgress });
assert(front.length > 0);
const [early, late] = megabytes;
report({
  figures: { searchMemoryGrowth: late / early },
  lines: [
    {
      work: 'Live memory after 100,000 tries against 10,000',
      figure: `${rounded(late)} against ${rounded(early)} MB`,
      reach: 'within 5%',
      isMet: late <= 1.05 * early,
    },
  ],
});
