import { badges } from './badges.ts';
import { buildings, canopy } from './buildings.ts';
import { creeps } from './creeps.ts';
import { dragGrid, pointer } from './drag.ts';
import { effects } from './effects.ts';
import { groundMarks, heat } from './ground-marks.ts';
import type { Layer } from './layer.ts';
import { light } from './light.ts';
import { ranges } from './ranges.ts';
import { roads } from './roads.ts';
import { burrows, signs } from './signs.ts';
import { fireflies, ripples } from './wildlife.ts';

/** From the ground up. */
export const LAYERS: readonly Layer[] = [
  ripples,
  roads,
  light,
  heat,
  dragGrid,
  groundMarks,
  ranges,
  burrows,
  buildings,
  creeps,
  canopy,
  fireflies,
  effects,
  badges,
  signs,
  pointer,
];
