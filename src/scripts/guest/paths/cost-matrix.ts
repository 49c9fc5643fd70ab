import { cellOf, IMPASSABLE, SIZE } from '../../protocol.ts';

export class CostMatrix {
  /** Scripts read and replace this by name. */
  _bits = new Uint8Array(SIZE * SIZE);

  static deserialize(data: ArrayLike<number>): CostMatrix {
    const matrix = new CostMatrix();
    matrix._bits = new Uint8Array(new Uint32Array(data).buffer);
    return matrix;
  }

  set(x: number, y: number, cost: number): void {
    this._bits[cellOf(x | 0, y | 0)] = Math.min(IMPASSABLE, Math.max(0, cost));
  }

  get(x: number, y: number): number | undefined {
    return this._bits[cellOf(x | 0, y | 0)];
  }

  clone(): CostMatrix {
    const matrix = new CostMatrix();
    matrix._bits = this._bits.slice();
    return matrix;
  }

  serialize(): number[] {
    return [...new Uint32Array(this._bits.buffer)];
  }
}
