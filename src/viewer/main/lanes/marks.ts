import type { Lane } from "../figure/figure";
import { FAINT_INK, inkOn, LINK, REST, tint } from "../figure/palette";
import { type Pen, textWidth } from "../figure/pen";
import type { Viewport } from "../figure/viewport";

const TAG = { size: 11, bold: true, anchor: "middle" } as const;
const ROW = 16;

/** A mark stays so many pixels wide at any length. */
const THINNEST = 3;

/** So many marks are tried for a tag in one view. */
const MOST_TAGS = 200;

/** A motif's place, a block or a locus, in columns. */
export interface Mark {
  label: string;
  from: number;
  to: number;
  /** Its parts; a pale one is every other copy of a unit. */
  pieces: { from: number; to: number; pale?: boolean }[];
  /** The columns of each copy of a unit. */
  spans?: [from: number, to: number][];
  /** None for a mark that chance would give too: it gets a grey tag, once there is room. */
  colour: string | undefined;
}

export function solid(label: string, from: number, to: number, colour: string): Mark {
  return { label, from, to, pieces: [{ from, to }], colour };
}

/** The marks along one track. */
export class Marks {
  /** @param ranked the most telling first, since those get their tags first */
  constructor(readonly ranked: Mark[]) {}

  at(column: number): string[] {
    return this.ranked.filter(({ from, to }) => from <= column && column < to).map((m) => m.label);
  }

  /** Returns the colours of the columns in a close-up. */
  colours(view: Viewport): Map<number, string> {
    const colours = new Map<number, string>();
    this.visit(view, (from, to, colour) => {
      for (let column = Math.max(from, view.from); column < Math.min(to, view.to); column++) {
        colours.set(column, colour);
      }
    });
    return colours;
  }

  paint(pen: Pen, view: Viewport, top: number, height: number): void {
    const painted = new Set<string>();
    this.visit(view, (from, to, colour) => {
      const width = Math.max(THINNEST, Math.round(view.x(to) - view.x(from)));
      const x = Math.min(Math.round(view.x(from)), view.right - width);
      const box = [x, width, colour].join();
      if (!painted.has(box)) {
        painted.add(box);
        pen.box(x, top, width, height, colour);
      }
    });
  }

  /** Returns the lane of the names, which stands above or below the track. */
  tags(above: boolean): Lane {
    const rows = Math.min(2, this.ranked.length);
    return {
      height: rows * (ROW + 2) + (rows > 0 ? 4 : 0),
      draw: (pen, view, top) => {
        const taken: [left: number, right: number][][] = Array.from({ length: rows }, () => []);
        const wide = (mark: Mark) => mark.colour || view.x(mark.to) - view.x(mark.from) > 16;
        for (const mark of this.seen(view).filter(wide).slice(0, MOST_TAGS)) {
          const [left, right] = [view.x(mark.from), view.x(mark.to)];
          const width = textWidth(mark.label, TAG) + 8;
          const x = Math.max(view.left, Math.min(view.right - width, (left + right - width) / 2));
          const row = taken.findIndex((all) => all.every(([a, b]) => x + width < a || x > b));
          if (row >= 0) {
            taken[row]?.push([x - 2, x + width + 2]);
            const y = top + (above ? (rows - 1 - row) * (ROW + 2) : 6 + row * (ROW + 2));
            const bracket = top + (above ? rows * (ROW + 2) : 1);
            underline(pen, view, bracket, mark);
            pen.box(x, y, width, ROW, mark.colour ?? REST);
            const colour = mark.colour ? inkOn(mark.colour) : FAINT_INK;
            pen.text(x + width / 2, y + 12, mark.label, { ...TAG, colour });
          }
        }
      },
    };
  }

  private seen(view: Viewport): Mark[] {
    return this.ranked.filter(({ from, to }) => to > view.from && from < view.to);
  }

  /** Visits the coloured pieces in sight, the most telling last. */
  private visit(view: Viewport, take: (from: number, to: number, colour: string) => void): void {
    for (const { pieces, colour } of this.seen(view).reverse()) {
      for (const { from, to, pale } of pieces) {
        if (colour && to > view.from && from < view.to) {
          take(from, to, pale && (to - from) * view.scale >= THINNEST ? tint(colour) : colour);
        }
      }
    }
  }
}

/** Draws a line along each copy of a mark, or along the whole where they are too close. */
function underline(pen: Pen, view: Viewport, y: number, mark: Mark): void {
  const { from, to, spans, colour = LINK } = mark;
  const apart = spans && (to - from) * view.scale >= 12 * spans.length;
  for (const [start, end] of apart ? spans : [[from, to] as const]) {
    if (end > view.from && start < view.to) {
      const width = view.x(end) - view.x(start) - (apart && end < to ? 4 : 1);
      pen.box(view.x(start), y, Math.max(THINNEST, width), 3, colour);
    }
  }
}
