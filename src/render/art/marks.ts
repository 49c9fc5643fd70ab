import { CORAL, faded, INK, MINT, PAPER } from '../palette.ts';
import { type Art, art, stepped } from './art.ts';
import {
  arc,
  cord,
  downwards,
  fill,
  letter,
  mirrored,
  oval,
  placed,
  slab,
  solid,
  stroke,
  TURN,
} from './pen.ts';

/** A ring that fills clockwise. */
export function dialArt(progress: number, radius: number, colour: string): Art {
  const share = stepped(progress, 40);
  return art(`dial ${share} ${radius} ${colour}`, radius + 8, (pen) => {
    stroke(pen, oval(0, 0, radius), faded(INK, 0.55), 8);
    if (share > 0) stroke(pen, arc(radius, share), colour, 5);
  });
}

export function healthArt(health: number): Art {
  const share = stepped(health, 16);
  return art(`health ${share}`, 38, (pen) => {
    cord(pen, 'M-28 0H28', '#474462', 7);
    stroke(pen, `M-28 0h${56 * share}`, share > 0.4 ? '#a6ee8a' : CORAL, 7);
  });
}

export const SITE_STAKES = art('stakes', 56, (pen) => {
  pen.setLineDash([9, 10]);
  stroke(pen, slab(0, 0, 86, 86, 8), faded(PAPER, 0.85), 3.5);
  pen.setLineDash([]);
  for (const y of [-42, 42]) mirrored(pen, () => solid(pen, oval(42, y, 4.5), '#dcb48e', 4));
});

export const LOCK = art('lock', 26, (pen) => {
  cord(pen, 'M-8-2V-9A8 8 0 0 1 8-9V-2', '#c9cfe0', 4);
  solid(pen, slab(0, 7, 27, 21, 5), '#e4e8f2', 4);
  stroke(pen, 'M0 5V10', INK, 4.5);
});

export const IDLE_BUBBLE = art('idle', 34, (pen) => {
  solid(pen, oval(-19, 24, 3.5), PAPER, 3.5);
  solid(pen, slab(0, 0, 50, 36, 18), PAPER, 4);
  stroke(pen, 'M-15-1h9l-9 10h9M0-9h13l-13 14h13', '#474c7c', 3.8);
});

/** Hangs over a goal, and fills as the goal is met. */
export function goalArt(progress: number): Art {
  const share = stepped(progress, 40);
  return art(`goal ${share}`, 42, (pen) => {
    solid(pen, oval(0, 0, 27), share === 1 ? MINT : '#1b2a35', 4);
    stroke(pen, oval(0, 0, 23), faded(MINT, 0.4), 6);
    if (share > 0) stroke(pen, arc(23, share), MINT, 6);
    if (share === 1) return stroke(pen, 'M-11 1-3 9 12-8', INK, 7);
    const star = 'M0-14 4-5 14-4 7 3 9 13 0 8-9 13-7 3-14-4-4-5Z';
    stroke(pen, star, PAPER, 2);
    fill(pen, star, PAPER);
  });
}

export const GOAL_POINTER = art('goal pointer', 42, (pen) =>
  solid(pen, 'M-12 22 0 37 12 22Z', MINT, 4),
);

/** The top side of a tile at the edge of a range, with a glow on the inside. */
export function rangeArt(colour: string, isDashed: boolean): Art {
  return art(`range ${colour} ${isDashed}`, 56, (pen) => {
    fill(
      pen,
      'M-50-50H50V50H-50Z',
      downwards(pen, -50, 30, [faded(colour, 0.3), faded(colour, 0)]),
    );
    if (isDashed) cord(pen, 'M-38-50H-14M14-50H38', colour, 6);
    else stroke(pen, 'M-50-50H50', colour, 6);
  });
}

/** Behind the small copy of something that a creep stands on. */
export const INSET = art('inset', 34, (pen) => solid(pen, oval(0, 0, 30), PAPER, 5));

export const GOAL_RING = art('goal ring', 80, (pen) => {
  fill(pen, oval(0, 0, 72), faded(MINT, 0.1));
  pen.setLineDash([12, (72 * TURN) / 18 - 12]);
  stroke(pen, oval(0, 0, 72), faded(MINT, 0.85), 4);
});

/** Its point is at the centre. A broken pin is a warning triangle. */
export function pinArt(number: number | null, broken: boolean): Art {
  return art(`pin ${number} ${broken}`, 72, (pen) => {
    if (broken) {
      cord(pen, 'M0-16-5-10 3-6 0 0', CORAL, 3);
      solid(pen, 'M0-66 30-16H-30Z', CORAL);
    } else {
      solid(
        pen,
        'M0 0C-6-12-22-20-22-36A22 22 0 0 1 22-36C22-20 6-12 0 0Z',
        downwards(pen, -70, 0, [PAPER, MINT, '#3cb89c']),
      );
    }
    if (number === null) fill(pen, oval(0, -36, 8), INK);
    else letter(pen, String(number), 0, broken ? -32 : -36, number > 9 ? 22 : 30, INK);
  });
}

export const SELECTION = art('selection', 74, (pen) => {
  for (let quarter = 0; quarter < 4; quarter++) {
    placed(pen, { turn: (quarter * TURN) / 4 + 0.2 }, () => cord(pen, arc(64, 0.186), PAPER, 4.5));
  }
});

export const PATH_DOT = art('dot', 12, (pen) => solid(pen, oval(0, 0, 6.5), MINT, 4));

const HEAT_COLOURS = ['#4f7df0', '#7a6cf5', '#ae5ff0', '#e55ad0', '#ff7fb4', '#ffe0ee'];

/** Busier tiles are larger as well as hotter. */
export function heatArt(traffic: number): Art {
  const level = Math.min(HEAT_COLOURS.length - 1, Math.floor(traffic * HEAT_COLOURS.length));
  return art(`heat ${level}`, 50, (pen) => {
    const size = 42 + level * 10;
    solid(pen, slab(0, 0, size, size, 16), HEAT_COLOURS[level] ?? PAPER, 3);
  });
}
