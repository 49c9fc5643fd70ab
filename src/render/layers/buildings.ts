import { REFILL_TICKS } from '../../world/mechanics/energy/harvest.ts';
import { groundAt } from '../../world/state/terrain.ts';
import {
  type Controller,
  isStore,
  type Site,
  type Source,
  type Spawn,
  type Structure,
} from '../../world/state/things.ts';
import { CONTROLLER_PROGRESS } from '../../world/stats/controller-levels.ts';
import type { Stamp } from '../art/art.ts';
import { buildingArt } from '../art/buildings.ts';
import { pileArt, sourceArt } from '../art/energy.ts';
import { controllerArt, EGG, flagArt, RUIN, TOMBSTONE } from '../art/landmarks.ts';
import { dialArt, LOCK, SITE_STAKES } from '../art/marks.ts';
import { sparkArt } from '../art/specks.ts';
import { hash } from '../geometry/noise.ts';
import { bounceAt } from '../motion/effect.ts';
import type { Frame } from '../motion/frame.ts';
import { AMBER, MINT, PAPER } from '../palette.ts';
import { isLifted, pieceArt } from './drag.ts';
import { fullness } from './fullness.ts';
import type { Layer } from './layer.ts';

const LIFTED_ALPHA = 0.3;

/** All that stands on the ground and lies under the creeps. */
export const buildings: Layer = {
  draw(stamp, frame): void {
    const { world, waiting } = frame.scene;
    for (const piece of waiting) {
      const alpha = isLifted(frame.scene, piece.type, piece) ? 0.1 : 0.36;
      stamp(pieceArt(piece.type), piece.x, piece.y, { alpha, scale: 0.9 });
      stamp(LOCK, piece.x + 0.24, piece.y + 0.22, { scale: 0.9 });
    }
    for (const site of world.sites) drawSite(stamp, frame, site);
    if (world.controller) drawController(stamp, frame, world.controller);
    const standing = world.structures.filter(({ type }) => type !== 'road' && type !== 'rampart');
    for (const thing of [...standing, ...world.sources].sort((a, b) => a.y - b.y)) {
      if (thing.type === 'source') drawSource(stamp, frame, thing);
      else drawStructure(stamp, frame, thing);
    }
    for (const { type, x, y, energy } of world.remains) {
      stamp(type === 'tombstone' ? TOMBSTONE : RUIN, x, y);
      if (energy > 0) stamp(pileArt(energy), x + 0.2, y + 0.2, { scale: 0.6 });
    }
    for (const { x, y, energy } of world.piles) stamp(pileArt(energy), x, y + 0.08);
  },
};

/** What stands above the creeps. */
export const canopy: Layer = {
  draw(stamp, frame): void {
    const { structures, flags } = frame.scene.world;
    for (const each of structures) if (each.type === 'rampart') drawStructure(stamp, frame, each);
    for (const flag of flags) {
      stamp(flagArt(flag.name), flag.x, flag.y, {
        alpha: isLifted(frame.scene, 'flag', flag) ? LIFTED_ALPHA : 1,
        squash: bounceAt(frame, flag),
        turn: Math.sin(frame.clock * 2) * 0.03,
      });
    }
  },
};

function drawStructure(stamp: Stamp, frame: Frame, structure: Structure): void {
  const { type, x, y } = structure;
  const owner = 'owner' in structure ? structure.owner : 'me';
  const squash = bounceAt(frame, structure);
  stamp(
    buildingArt(type, isStore(structure) ? fullness(structure) : 0, owner),
    x,
    y + squash * 0.35,
    {
      squash,
      alpha: isLifted(frame.scene, type, structure) ? LIFTED_ALPHA : 1,
    },
  );
  if (structure.type === 'spawn') drawHatching(stamp, frame, structure);
}

function drawHatching(stamp: Stamp, { scene, clock }: Frame, { x, y, spawning }: Spawn): void {
  if (!spawning) return;
  const progress = Math.min(1, 1 - (spawning.doneAt - scene.world.tick) / spawning.needTime);
  stamp(dialArt(progress, 23, MINT), x + 0.36, y + 0.32);
  stamp(EGG, x + 0.36, y + 0.32, {
    scale: 0.6 + progress * 0.3,
    turn: Math.sin(clock * 16) * 0.25 * progress,
  });
}

function drawSource(stamp: Stamp, frame: Frame, source: Source): void {
  const { scene, clock } = frame;
  const { x, y, refillsAt } = source;
  const share = fullness(source);
  stamp(sourceArt(share), x, y, { squash: bounceAt(frame, source) });
  if (refillsAt !== null) {
    const waited = 1 - (refillsAt - scene.world.tick) / REFILL_TICKS;
    stamp(dialArt(waited, 11, AMBER), x + 0.36, y + 0.34, { scale: share === 0 ? 1.3 : 0.9 });
  }
  if (share === 0) return;
  const time = clock * 0.8 + 0.3 + hash(x, y, 0) * 0.3;
  const turn = Math.floor(time);
  const glintY = y + 0.1 - (0.2 + hash(turn, x, 2) * 0.35) * share;
  stamp(sparkArt(PAPER), x + (hash(turn, x, 1) - 0.5) * 0.5, glintY, {
    scale: Math.sin((time - turn) * Math.PI) * 0.8,
  });
}

function drawController(stamp: Stamp, frame: Frame, controller: Controller): void {
  const { x, y, level, progress } = controller;
  const needed = CONTROLLER_PROGRESS[level];
  const scale = 1 + bounceAt(frame, controller);
  stamp(controllerArt(level), x, y, { scale });
  stamp(dialArt(needed ? progress / needed : Math.sign(level), 23, AMBER), x, y, { scale });
}

function drawSite(stamp: Stamp, frame: Frame, site: Site): void {
  const { x, y, structureType } = site;
  const progress = site.progress / site.progressTotal;
  const presence = isLifted(frame.scene, structureType, site) ? LIFTED_ALPHA : 1;
  // Roads come by the dozen, so their stakes are quiet. A tunnel has to show against the rock.
  const isQuiet = structureType === 'road' && groundAt(frame.scene.world.terrain, site) !== 'wall';
  stamp(SITE_STAKES, x, y, { alpha: presence * (isQuiet ? 0.55 : 1), scale: isQuiet ? 0.8 : 1 });
  stamp(pieceArt(structureType, site.owner), x, y, {
    alpha: presence * (0.58 + progress * 0.3),
    scale: 0.85,
    squash: bounceAt(frame, site),
  });
  if (progress > 0) stamp(dialArt(progress, 23, MINT), x, y);
}
