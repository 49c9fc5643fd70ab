import type { Owner, StructureType } from '../../world/things.ts';
import { AMBER, faded, INK } from '../palette.ts';
import { type Art, art, type Pen, stepped } from './art.ts';
import { gauge, HOLLOW, nugget } from './energy.ts';
import {
  ball,
  cord,
  downwards,
  fill,
  halo,
  hexagon,
  mirrored,
  oval,
  shadow,
  slab,
  solid,
  stroke,
  within,
} from './pen.ts';
import { paintRoadTile } from './road.ts';

/** What a side builds with. */
interface Material {
  readonly wax: readonly [light: string, middle: string, dark: string];
  readonly trim: readonly [light: string, dark: string];
}

const MATERIALS: Readonly<Record<Owner, Material>> = {
  me: { wax: ['#fff6e4', '#dcc3ae', '#8b6c80'], trim: ['#7ff0cc', '#22907f'] },
  foe: { wax: ['#96728c', '#5a3a58', '#2c1c36'], trim: ['#ff6b6b', '#a01f44'] },
};

type Painter = (pen: Pen, share: number, material: Material) => void;

/** A coiled hive with a window and a door. */
const spawn: Painter = (pen, share, { wax, trim }) => {
  shadow(pen, 7, 33, 70, 30);
  solid(pen, oval(0, 31, 55, 19), downwards(pen, 14, 50, [wax[1], wax[2]]));
  cord(pen, 'M0-54Q0-63 3-67', trim[1], 3);
  solid(
    pen,
    'M2-64Q6-79 23-75 19-60 2-64ZM0-62Q-5-74-18-70-14-59 0-62Z',
    downwards(pen, -78, -56, trim),
    4,
  );
  const coils = [
    [23, 49],
    [7, 50],
    [-9, 46],
    [-24, 38],
    [-37, 27],
    [-48, 14],
  ] as const;
  const shapes = coils.map(([y, across]) => oval(0, y, across, 6 + across * 0.3));
  for (const coil of shapes) stroke(pen, coil, INK, 5);
  for (const [index, coil] of shapes.entries()) {
    if (index > 0)
      within(pen, shapes[index - 1] ?? coil, () => stroke(pen, coil, faded(wax[2], 0.75), 5));
    fill(pen, coil, ball(pen, -2, -6, 56, wax));
  }
  const door = 'M-12 44V37A12 11 0 0 1 12 37V44Q0 46-12 44Z';
  solid(pen, door, downwards(pen, 26, 46, HOLLOW), 3);
  solid(pen, hexagon(0, -4, 29, 26), downwards(pen, -30, 22, trim), 4);
  gauge(pen, hexagon(0, -4, 22, 19.5), -24, 16, share);
  stroke(pen, 'M-15-7-9-17', '#ffffff90', 3);
};

/** One cell of a honeycomb. */
const extension: Painter = (pen, share, { wax }) => {
  shadow(pen, 5, 20, 46, 26);
  solid(pen, 'M-36-7-18-34H18L36-7V7L18 34H-18L-36 7Z', wax[1]);
  fill(pen, 'M18 20 36-7V7L18 34Z', wax[2]);
  fill(pen, 'M-18 20H18V34H-18Z', faded(wax[2], 0.55));
  fill(pen, hexagon(0, -7, 36, 31), downwards(pen, -34, 40, [wax[0], wax[1]]));
  gauge(pen, hexagon(0, -7, 24, 20.5), -25, 11, share);
  stroke(pen, 'M-16-9-10-18', '#ffffff80', 3);
};

/** A low wicker tray, wide enough to show round a creep that stands in it. */
const container: Painter = (pen, share) => {
  shadow(pen, 4, 12, 60, 50);
  solid(pen, slab(0, 5, 86, 76, 20), '#6a4540');
  for (let x = -30; x <= 30; x += 12) stroke(pen, `M${x} 32V40`, '#3e2733', 2.5);
  const rim = slab(0, -3, 86, 72, 20);
  fill(pen, rim, downwards(pen, -40, 34, ['#dcb48e', '#a97a5e']));
  pen.setLineDash([1, 9]);
  stroke(pen, slab(0, -3, 77, 63, 16), '#6a454090', 4);
  pen.setLineDash([]);
  const bed = slab(0, -3, 66, 52, 12);
  solid(pen, bed, downwards(pen, -30, 24, ['#251c2c', '#4d3640']), 3);
  halo(pen, 0, 0, 56, AMBER, share * 0.7);
  const count = Math.ceil(share * 12);
  for (let index = count - 1; index >= 0; index--) {
    const row = Math.floor(index / 4);
    nugget(
      pen,
      ([-7.5, 7.5, -22, 22][index % 4] ?? 0) + (row % 2) * 2 - 1,
      12 - row * 15 - (index % 2) * 2,
      8.5,
    );
  }
};

/** A great lidded honey pot. */
const storage: Painter = (pen, share, { wax, trim }) => {
  shadow(pen, 7, 35, 62, 26);
  mirrored(pen, () => cord(pen, 'M32-28C58-36 62-4 44 4', wax[1], 6));
  const pot = 'M-24-40C-26-28-48-24-48 6-48 32-28 46 0 46S48 32 48 6C48-24 26-28 24-40Z';
  solid(pen, pot, ball(pen, 0, 2, 50, wax));
  within(pen, pot, () => stroke(pen, 'M-50 24Q0 54 50 24M-40-32Q0-14 40-32', trim[1], 5));
  solid(pen, oval(0, -41, 31, 10), downwards(pen, -50, -30, [wax[0], wax[1]]), 4);
  solid(pen, 'M-24-44Q0-70 24-44Q0-35-24-44Z', ball(pen, 0, -46, 22, trim), 4);
  solid(pen, oval(0, -59, 6), wax[0], 4);
  gauge(pen, slab(0, 7, 52, 44, 18), -15, 29, share);
  stroke(pen, 'M-19 4Q-19-7-10-9', '#ffffff80', 3);
};

/** A stalk with a thorny bud. */
const tower: Painter = (pen, share, { wax, trim }) => {
  shadow(pen, 8, 32, 52, 22);
  solid(
    pen,
    'M-17-30C-17 0-20 20-38 33-30 42-20 39-14 38-6 46 6 46 14 38 20 39 30 42 38 33 20 20 17 0 17-30Z',
    ball(pen, 0, 6, 42, wax),
  );
  gauge(pen, slab(0, 12, 17, 38, 8), -7, 31, share);
  solid(pen, 'M0-76C8-62 21-54 21-38H-21C-21-54-8-62 0-76Z', ball(pen, 0, -50, 24, trim));
  solid(
    pen,
    'M-35-54-17-40-9-50 0-38 9-50 17-40 35-54C35-26 20-16 0-16S-35-26-35-54Z',
    ball(pen, 0, -36, 34, wax),
  );
};

/** A lantern between two horns. */
const link: Painter = (pen, share, { wax, trim }) => {
  shadow(pen, 5, 30, 44, 20);
  solid(pen, oval(0, 29, 27, 12), downwards(pen, 14, 42, trim));
  mirrored(pen, () =>
    solid(pen, 'M0 32C30 32 50 0 28-36 34-6 22 16 0 17Z', downwards(pen, -36, 44, wax), 4),
  );
  fill(pen, slab(0, 24.5, 8, 14, 0), downwards(pen, -36, 44, wax));
  gauge(pen, 'M0-48 19-17 0 12-19-17Z', -48, 12, share);
  stroke(pen, 'M0-48 19-17 0 12-19-17Z', trim[0], 2.5);
  stroke(pen, 'M-10-19-3-31', '#ffffff90', 2.5);
};

const constructedWall: Painter = (pen, _share, { wax }) => {
  shadow(pen, 5, 26, 62, 34);
  solid(pen, slab(0, 0, 94, 92, 11), wax[2]);
  stroke(pen, 'M-16 28V45M16 28V45', faded(INK, 0.5), 3);
  const bricks = [
    [-23.5, -34, 44],
    [23.5, -34, 44],
    [-35, -10, 21],
    [0, -10, 44],
    [35, -10, 21],
    [-23.5, 14, 44],
    [23.5, 14, 44],
  ] as const;
  for (const [x, y, width] of bricks) {
    fill(pen, slab(x, y, width, 21, 6), downwards(pen, y - 20, y + 12, [wax[0], wax[1]]));
  }
};

/** A see-through shield, so that what it guards stays in view. */
const rampart: Painter = (pen, _share, { trim }) => {
  const pane = slab(0, 0, 92, 92, 22);
  fill(
    pen,
    pane,
    ball(pen, 0, 0, 56, [faded(trim[0], 0.3), faded(trim[0], 0.08), faded(trim[1], 0.5)]),
  );
  stroke(pen, pane, faded(INK, 0.5), 7);
  stroke(pen, pane, trim[0], 3);
  stroke(pen, 'M-36-14Q-38-37-14-37', '#ffffffa0', 4);
  for (const y of [-39, 39]) mirrored(pen, () => solid(pen, hexagon(39, y, 8), trim[0], 3));
};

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
