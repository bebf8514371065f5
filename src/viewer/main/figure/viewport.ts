import { type ScaleLinear, scaleLinear } from "d3-scale";

/** A bar is at least so many pixels wide. */
const THINNEST = 2;

/** The columns that are in sight, and where they lie on the sheet. */
export class Viewport {
  /** Pixels for each column. */
  readonly scale: number;
  /** The columns that are at least partly in sight; the end is exclusive. */
  readonly from: number;
  readonly to: number;
  /** The columns in one bar. */
  readonly step: number;
  /** Where a column begins, which may be out of sight. */
  readonly edge: ScaleLinear<number, number>;

  constructor(
    start: number,
    end: number,
    readonly left: number,
    readonly right: number,
    readonly length: number,
  ) {
    this.edge = scaleLinear([start, end], [left, right]);
    this.scale = (right - left) / (end - start);
    this.from = Math.max(0, Math.floor(start + 1e-6));
    this.to = Math.min(length, Math.ceil(end - 1e-6));
    this.step = Math.ceil(THINNEST / this.scale);
  }

  /** Returns where a column begins, or the nearer border. */
  x(column: number): number {
    return Math.max(this.left, Math.min(this.right, this.edge(column)));
  }

  /** Returns the middle of a column, if that is in sight. */
  middle(column: number): number | undefined {
    const x = this.edge(column + 0.5);
    return x >= this.left && x <= this.right ? x : undefined;
  }

  /** Visits the bars. They start at multiples of `step`, so that they stay alike when moved. */
  bars(visit: (from: number, to: number, x: number, width: number) => void): void {
    for (let from = this.from - (this.from % this.step); from < this.to; from += this.step) {
      const to = Math.min(from + this.step, this.length);
      const x = Math.round(this.x(from));
      visit(from, to, x, Math.round(this.x(to)) - x);
    }
  }
}
