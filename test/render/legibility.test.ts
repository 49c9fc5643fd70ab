import { expect, it } from 'vitest';
import { STOCK_FOES } from '../../src/game/editor/foes.ts';
import { CAMPAIGN_IDS, campaignLevel } from '../../src/levels/campaign.ts';
import { breedOf } from '../../src/render/art/breeds.ts';
import { clearSide } from '../../src/render/geometry/clear-side.ts';
import { coveredThings } from '../../src/render/motion/covered.ts';
import { startingWorld } from '../../src/run/setup/setup.ts';

const ROOM = { width: 10, height: 10 };
const GOAL = { x: 5, y: 5 };

it('gives each kind of foe in a level its own look', () => {
  for (const foes of [STOCK_FOES, ...CAMPAIGN_IDS.map((id) => campaignLevel(id).foes ?? [])]) {
    const looks = foes.filter(({ building }) => !building).map(({ body }) => breedOf(body));
    expect(new Set(looks.map(({ shell }) => shell)).size).toBe(looks.length);
    expect(new Set(looks.map(({ colour }) => colour)).size).toBe(looks.length);
  }
});

it('hangs a sign above its tile, unless a building or the room’s edge is there', () => {
  expect(clearSide(GOAL, 1.1, 0.3, [GOAL], ROOM).turn).toBe(0);
  const above = [4, 5, 6].map((x) => ({ x, y: 4 }));
  expect(clearSide(GOAL, 1.1, 0.3, [GOAL, ...above], ROOM).turn).toBe(Math.PI / 2);
  expect(clearSide({ x: 5, y: 0 }, 1.1, 0.3, [], ROOM).y).toBeGreaterThan(-0.2);
});

it('finds all that a creep hides by standing on it', () => {
  const level = campaignLevel('first-harvest');
  const { x, y } = level.objects.find(({ type }) => type === 'source');
  const [{ name, body }] = level.starter.designs;
  const objects = [
    { type: 'creep', design: name, body, x, y },
    { type: 'container', x, y },
    { type: 'road', x, y },
    { type: 'energy', energy: 10, x, y },
    { type: 'container', x: x + 1, y },
  ];
  const world = startingWorld({ ...level, objects }, level.starter, 0);
  expect(coveredThings(world).map(({ type }) => type)).toEqual(['container', 'energy']);
});
