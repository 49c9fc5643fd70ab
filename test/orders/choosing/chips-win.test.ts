import { describe, expect, it } from 'vitest';
import { building, design, play } from '../../run/sketch.ts';

const cargo = (is, value) => [{ test: 'cargo', is, value }];
const level = { controllerLevel: 7, goal: { type: 'sandbox' } } as const;

function worker(room, cards, ticks, legend = {}, body = 'WCMM') {
  return play(room, { designs: [design('Worker', body, cards)], legend, level }, ticks);
}

describe('a cargo chip on a card that gathers', () => {
  it.each(['harvest', 'take', 'pickup'])('starts %s with a third of a load', (action) => {
    const legend = { w: { energy: 50 }, B: { energy: 500 } };
    const cardOf = (when) =>
      worker('SB* .w. ..K', [{ action, when }, 'upgrade'], 0, legend, 'WCCCM').why('Worker 1')
        .current;
    expect(cardOf(cargo('below', 50))).toBe(0);
    expect(cardOf(cargo('below', 30))).toBe(1);
    expect(cardOf([])).toBe(1);
  });

  it.each([
    ['below', 50, 24],
    ['below', 100, 0],
    ['atLeast', 0, 0],
  ])('%s %i%% makes whole trips, between %i energy and full', (is, value, low) => {
    const cards = [{ action: 'harvest', when: cargo(is, value) }, 'upgrade'];
    const { moments, creep } = worker('Sw.......K', cards, 200);
    const loads = moments
      .map((_, tick) => creep('Worker 1', tick).energy)
      .filter((load, at, all) => load !== all[at - 1]);
    const turns = loads.filter((load, at) => (load - loads[at - 1]) * (loads[at + 1] - load) < 0);
    expect(new Set(turns)).toEqual(new Set([50, low]));
  });

  it('lets a creep spend a small load that it set off with', () => {
    const designs = [
      design('Worker', 'WCMM', [{ action: 'take', when: cargo('below', 50) }, 'upgrade']),
      design('Filler', 'CM', ['deliver']),
    ];
    const legend = { w: { energy: 20 }, f: { energy: 50 } };
    const { flows } = play('f...Bw....K', { designs, legend, level }, 15);
    expect(flows('transfer')).toHaveLength(1);
    expect(flows('withdraw')).toEqual([]);
  });
});

describe('a cargo chip on a card that spends', () => {
  it('interrupts a creep that began to fill up while it held', () => {
    const designs = [
      design('Worker', 'WCCCCM', [{ action: 'deliver', when: cargo('atLeast', 25) }, 'harvest']),
      { ...design('Late', 'WWM', [], 1), when: [{ test: 'tick', is: 'atLeast', value: 3 }] },
    ];
    const { flows } = play('SwH ...', { designs, legend: { w: { energy: 60 } }, level }, 10);
    expect(flows('transfer')).toHaveLength(1);
  });

  it('replaces a tower’s reserve, and the least that a link sends', () => {
    const spent = (type, room, card) =>
      [[], cargo('atLeast', 1)].map((when) => {
        const designs = [building(type, [{ ...card, when }])];
        const legend = { T: { energy: 300 }, W: { hits: 2000 }, '!': { type: 'link', energy: 40 } };
        return play(room, { designs, legend, level }, 0).why(`${type}@0,0`).current;
      });
    expect(spent('tower', 'T.W', { action: 'repair' })).toEqual([null, 0]);
    expect(spent('link', '!..LH', { action: 'send' })).toEqual([null, 0]);
  });
});

describe('a way of choosing', () => {
  const full = { w: { energy: 50 } };

  it('sends Deliver to the emptiest store, though the spawn has room', () => {
    const legend = { ...full, H: { energy: 100 } };
    const first = (choose) =>
      worker('H.w.B', [{ action: 'deliver', choose }], 5, legend).targets('transfer');
    expect(first('nearest')).toEqual(['spawn@0,0']);
    expect(first('emptiest')).toEqual(['container@4,0']);
  });

  it('sends Take to the fullest store, though the creep also fills it', () => {
    const legend = { B: { energy: 100 }, G: { energy: 900 } };
    const cards = [
      { action: 'take', choose: 'fullest' },
      'upgrade',
      { action: 'deliver', kind: 'storage' },
    ];
    expect(worker('B.w.G ..K..', cards, 5, legend).targets('withdraw')).toEqual(['storage@4,0']);
  });

  it('sends Repair to the weakest, wall or not', () => {
    const first = (hits) =>
      worker('W.w.=', [{ action: 'repair', choose: 'weakest' }], 1, {
        ...full,
        W: { hits },
        '=': { hits: 2500 },
      }).targets('repair');
    expect(first(7000)).toEqual(['constructedWall@0,0']);
    expect(first(21_000)).toEqual(['road@4,0']);
  });
});

describe('a target that the player named', () => {
  it('is delivered to, though it would fill itself', () => {
    const cardOf = (pin) =>
      worker('H........w', [{ action: 'deliver', pin }], 0, {
        w: { energy: 50 },
        H: { energy: 297 },
      }).why('Worker 1').current;
    expect(cardOf(undefined)).toBeNull();
    expect(cardOf({ type: 'spawn', x: 0, y: 0 })).toBe(0);
  });

  it('is picked up from, though the creep also drops there', () => {
    const pin = { type: 'tile', x: 0, y: 0 };
    const taken = (card) => worker('*..w', [card, { action: 'drop', pin }], 20).flows('pickup');
    expect(taken('pickup')).toHaveLength(0);
    expect(taken({ action: 'pickup', pin })).toHaveLength(1);
  });

  it('lets a creep carry from the spawn to the extensions', () => {
    const cards = [
      { action: 'take', pin: { type: 'spawn', x: 0, y: 0 } },
      { action: 'deliver', kind: 'extension' },
    ];
    expect(worker('H.w.X', cards, 10).energyIn('extension@4,0')).toBeGreaterThan(0);
  });
});
