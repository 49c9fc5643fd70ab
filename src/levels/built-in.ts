import type { Level } from '../run/level.ts';
import { campaignLevel } from './campaign.ts';
import { sandboxLevel, sandboxSeed } from './sandbox/sandbox.ts';

/** A level that needs no file: one of the campaign's, or a sandbox. */
export function builtInLevel(id: string): Level | undefined {
  const seed = sandboxSeed(id);
  return seed === null ? campaignLevel(id) : sandboxLevel(seed);
}
