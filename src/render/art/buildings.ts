import type { Owner, StructureType } from '../../world/state/things.ts';
import { type Art, art, stepped } from './art.ts';
import { container } from './buildings/container.ts';
import { extension } from './buildings/extension.ts';
import { link } from './buildings/link.ts';
import { MATERIALS, type Painter } from './buildings/material.ts';
import { rampart } from './buildings/rampart.ts';
import { spawn } from './buildings/spawn.ts';
import { storage } from './buildings/storage.ts';
import { tower } from './buildings/tower.ts';
import { constructedWall } from './buildings/wall.ts';
import { paintRoadTile } from './road.ts';

const PAINTERS: Readonly<Record<StructureType, Painter>> = {
  spawn,
  extension,
  container,
  storage,
  tower,
  link,
  constructedWall,
  rampart,
  road: paintRoadTile,
};

export function buildingArt(type: StructureType, fullness: number, owner: Owner = 'me'): Art {
  const share = stepped(fullness, 12);
  return art(`${type} ${share} ${owner}`, 82, (pen) =>
    PAINTERS[type](pen, share, MATERIALS[owner]),
  );
}
