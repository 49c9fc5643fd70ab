/** The picture is drawn this wide, and stretched to fit. Heights are in pixels. */
export const WIDTH = 100;
/** All the ribbons of one side, where they meet in the middle. */
export const TRUNK = 64;

const LABEL_HEIGHT = 34;
const GAP = 8;
/** A trickle can still be seen. */
const THINNEST = 1.5;

export interface Ribbon {
  /** Of its label's row. */
  readonly height: number;
  readonly path: string;
}

function rowHeight(share: number): number {
  return Math.max(LABEL_HEIGHT, share * TRUNK + GAP);
}

export function heightOf(shares: readonly number[]): number {
  return shares.reduce((sum, share) => sum + rowHeight(share), 0);
}

/** From a column of labels at `edge` to the middle. Both are centred in `height`. */
export function ribbonsOf(shares: readonly number[], edge: number, height: number): Ribbon[] {
  const middle = WIDTH / 2;
  const bend = (edge + middle) / 2;
  let row = (height - heightOf(shares)) / 2;
  let trunk = (height - TRUNK) / 2;
  return shares.map((share) => {
    const thickness = share > 0 ? Math.max(THINNEST, share * TRUNK) : 0;
    const [outer, inner] = [row + (rowHeight(share) - thickness) / 2, trunk];
    row += rowHeight(share);
    trunk += share * TRUNK;
    const there = `M${edge} ${outer}C${bend} ${outer} ${bend} ${inner} ${middle} ${inner}`;
    const back = `C${bend} ${inner + thickness} ${bend} ${outer + thickness} ${edge} ${outer + thickness}`;
    return { height: rowHeight(share), path: `${there}v${thickness}${back}Z` };
  });
}
