import type { Lane } from "../figure/figure";
import { LINK } from "../figure/palette";
import type { Ranges } from "../figure/ranges";
import { percent } from "../text";

/** A value for each column, from 0 to 1 or none. A bar has the mean of its columns. */
export function profile(
  label: string,
  length: number,
  value: (column: number) => number | undefined,
  colour: string,
  height = 30,
  most = "100%",
): Lane {
  const [sums, counts] = [new Float64Array(length + 1), new Uint32Array(length + 1)];
  for (let column = 0; column < length; column++) {
    const own = value(column);
    sums[column + 1] = (sums[column] as number) + (own ?? 0);
    counts[column + 1] = (counts[column] as number) + (own === undefined ? 0 : 1);
  }
  const between = (all: ArrayLike<number>, from: number, to: number) =>
    (all[to] as number) - (all[from] as number);
  return {
    height: height + 6,
    label: `${label}, to ${most}`,
    say(column) {
      const own = value(column);
      return own === undefined ? "" : `${label} ${percent(own)}`;
    },
    draw(pen, view, top) {
      pen.box(view.left, top + 2, view.x(length) - view.left, 0.5, LINK);
      pen.box(view.left, top + 2 + height, view.x(length) - view.left, 0.5, LINK);
      view.bars((from, to, x, width) => {
        const tall = (height * between(sums, from, to)) / (between(counts, from, to) || 1);
        pen.box(x, top + 2 + height - tall, width, tall, colour);
      });
    },
  };
}

/** Where some columns lie. A bar grows with their share, and is seen even if it has only one. */
export function ticks(columns: Ranges, height: number, colour: string, least = 2): Lane {
  return {
    height: height + 4,
    draw(pen, view, top) {
      view.bars((from, to, x, width) => {
        const share = columns.share(from, to);
        const tall = share > 0 ? least + (height - least) * share : 0;
        pen.box(x, top + 2 + (height - tall) / 2, width, tall, colour);
      });
    },
  };
}
