/** The picture is drawn this wide, and stretched to fit. Heights are in pixels. */
export const WIDTH = 100;
/** All the ribbons of one side, where they meet in the middle. */
export const TRUNK = 64;

const LINE_HEIGHT = 14;
const GAP = 7;
/** A trickle can still be seen. */
const THINNEST = 1.5;

export interface Ribbon {
  /** Of its label's row. */
  readonly height: number;
  readonly path: string;
}

/** A label, and the share of all the energy that it stands for. */
export interface FlowRow {
  readonly share: number;
  readonly lines: number;
}

function rowHeight({ share, lines }: FlowRow): number {
  return Math.max(lines * LINE_HEIGHT, share * TRUNK) + GAP;
}

export function heightOf(rows: readonly FlowRow[]): number {
  return rows.reduce((sum, row) => sum + rowHeight(row), 0);
}

/** From a column of labels at `edge` to the middle. Both are centred in `height`. */
export function ribbonsOf(rows: readonly FlowRow[], edge: number, height: number): Ribbon[] {
  const middle = WIDTH / 2;
  const bend = (edge + middle) / 2;
  let top = (height - heightOf(rows)) / 2;
  let trunk = (height - TRUNK) / 2;
  return rows.map((row) => {
    const { share } = row;
    const thickness = share > 0 ? Math.max(THINNEST, share * TRUNK) : 0;
    const [outer, inner] = [top + (rowHeight(row) - thickness) / 2, trunk];
    top += rowHeight(row);
    trunk += share * TRUNK;
    const there = `M${edge} ${outer}C${bend} ${outer} ${bend} ${inner} ${middle} ${inner}`;
    const back = `C${bend} ${inner + thickness} ${bend} ${outer + thickness} ${edge} ${outer + thickness}`;
    return { height: rowHeight(row), path: `${there}v${thickness}${back}Z` };
  });
}
