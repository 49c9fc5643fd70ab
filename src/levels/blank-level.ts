import type { Level } from '../run/level.ts';
import { parseLevel } from './format/level-format.ts';

/** Where a new level starts: a small room that can already be won. */
export function blankLevel(): Level {
  const open = `#${'.'.repeat(16)}#`;
  const corner = `##${'.'.repeat(14)}##`;
  const rock = '#'.repeat(18);
  return parseLevel({
    version: 1,
    id: 'my-level',
    name: 'My level',
    terrain: [rock, corner, ...Array.from({ length: 8 }, () => open), corner, rock],
    controllerLevel: 4,
    objects: [
      { type: 'source', x: 3, y: 4 },
      { type: 'spawn', x: 9, y: 3, energy: 300 },
      { type: 'storage', x: 14, y: 7 },
    ],
    goal: { type: 'deliver', amount: 300, to: { x: 14, y: 7 } },
    tickLimit: 1000,
    offer: {
      parts: ['work', 'carry', 'move'],
      cards: ['harvest', 'deliver'],
      pins: true,
      designs: 2,
      creeps: 4,
    },
    starter: {
      version: 1,
      designs: [
        { name: 'Worker', body: ['work', 'carry', 'move'], orders: [{ action: 'harvest' }] },
      ],
    },
  });
}
