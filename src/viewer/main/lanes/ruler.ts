import { scaleLinear } from "d3-scale";
import type { Lane } from "../figure/figure";
import { FAINT_INK, LINK } from "../figure/palette";
import { textWidth } from "../figure/pen";
import { Ranges } from "../figure/ranges";
import { Sequence } from "../figure/sequence";
import { Track } from "../figure/track";
import { integer, shortened } from "../text";

const HEIGHT = 19;
const NUMBER = { size: 10, colour: FAINT_INK, anchor: "middle" } as const;

/** A track's own positions, as round numbers. */
export function ruler(track: Track, above: boolean): Lane {
  return {
    height: HEIGHT,
    draw(pen, view, top) {
      const [first, end] = [track.position(view.from), track.position(view.to)];
      const line = top + (above ? HEIGHT - 2 : 1);
      // The numbers of a circle start again where it was joined.
      const seam =
        track.cut > 0 ? Math.max(first, Math.min(end, track.sequence.length - track.cut)) : end;
      let last = Number.NEGATIVE_INFINITY;
      for (const [from, to] of [
        [first, seam],
        [seam, end],
      ] as const) {
        if (from === to) {
          continue;
        }
        const ends = [track.number(from), track.number(to - 1)];
        const [low, high] = [Math.min(...ends), Math.max(...ends)];
        const [left, right] = [view.x(track.column(from)), view.x(track.column(to - 1) + 1)];
        const room = textWidth(integer(high), NUMBER) + 8;
        pen.box(left, line, right - left, 1, LINK);
        const round = scaleLinear([low, high], [0, 1]).ticks((right - left) / (room + 50));
        for (const number of [...(low === 1 || round.length < 2 ? [low] : []), ...round]) {
          const x = Number.isInteger(number) ? view.middle(track.locate(number) ?? -9) : undefined;
          if (x !== undefined && Math.abs(x - last) >= room) {
            const half = textWidth(integer(number), NUMBER) / 2 - 12;
            const middle = Math.max(view.left + half, Math.min(view.right - half, x));
            pen.box(Math.floor(x), above ? line - 3 : line, 1, 4, FAINT_INK);
            pen.text(middle, above ? line - 6 : line + 14, integer(number), NUMBER);
            last = x;
          }
        }
      }
    },
  };
}

/** The numbers of the columns themselves. */
export function columnRuler(name: string, length: number): Lane {
  const columns = new Track(name, new Sequence(""), new Ranges().add(0, length));
  return { ...ruler(columns, true), say: (column) => `${name} ${integer(column + 1)}` };
}

/** A name on a line of its own, where there is room for all of it. */
export function heading(text: string): Lane {
  return {
    height: 18,
    draw: (pen, view, top) => pen.text(view.left, top + 13, shortened(text, 180), { bold: true }),
  };
}

export function trackHeading({ name, reversed }: Track): Lane {
  return heading(reversed ? `${name} (reverse strand)` : name);
}
