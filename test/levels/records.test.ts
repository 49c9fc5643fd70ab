import { expect, it } from 'vitest';
import { campaignLevel } from '../../src/levels/campaign.ts';
import { CAMPAIGN_IDS } from '../../src/levels/chapters.ts';
import { knownFront, recordOf } from '../../src/levels/records.ts';

it.each(CAMPAIGN_IDS)('has records for %s that make its pars', (id) => {
  for (const [name, par] of Object.entries(campaignLevel(id).par)) {
    expect(recordOf(knownFront(id), name) ?? Infinity).toBeLessThanOrEqual(par);
  }
});

it.each(['custom:mud-road', 'constructor'])('has none for %s', (id) => {
  expect(recordOf(knownFront(id), 'ticks')).toBeNull();
});
