import { describe, expect, it } from 'vitest';
import { run } from '../../../src/engine/engine.ts';
import { CAMPAIGN_IDS, campaignLevel } from '../../../src/levels/campaign.ts';
import { storedPlan } from '../../solutions/stored-plans.ts';

import { scriptOf } from './script-of.ts';

describe('a card plan shown as code', () => {
  it.each(CAMPAIGN_IDS.filter((id) => !storedPlan(id).script))('passes %s', async (id) => {
    const level = campaignLevel(id);
    const plan = scriptOf(level, storedPlan(id));
    expect(await run(level, plan)).toMatchObject({ outcome: 'won', errors: [] });
    expect(plan.script.modules[0].code.split('\n').length).toBeLessThan(60);
  });
});
