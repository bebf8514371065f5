import type { Lane } from "../figure/figure";
import { inkOn, LINK, REST } from "../figure/palette";
import type { Ranges } from "../figure/ranges";
import type { Track } from "../figure/track";
import { shortened } from "../text";
import type { Marks } from "./marks";

/** The pixels of one character of a symbol. */
const CHARACTER = 7.3;
const LONGEST_NAME = 24;

/** Columns that share a colour. Those of two shades never overlap. */
export interface Shade {
  columns: Ranges;
  colour: string;
  /** Whether a bar that has any of them is filled, as suits columns that are few and far apart. */
  sparse?: boolean;
}

/** Returns the pixels that a column needs for the symbols of some tracks. */
export function cellFor(tracks: Track[]): number {
  const widest = tracks.reduce((most, { sequence }) => Math.max(most, sequence.widest), 1);
  return Math.min(widest, LONGEST_NAME) * CHARACTER + 6;
}

/**
 * A track's symbols. Where they are too thin to see, each bar shows by its heights which share of
 * its columns has each shade.
 */
export function symbols(track: Track, height: number, shades: Shade[], marks?: Marks): Lane {
  const widest = Math.min(track.sequence.widest, LONGEST_NAME);
  const tall = height - 1;
  return {
    height,
    say: (column) => [track.say(column), ...(marks?.at(column) ?? [])].join(", "),
    draw(pen, view, top) {
      const { present } = track;
      if (present.size > 0) {
        const [left, right] = [view.x(present.start(0)), view.x(present.end(present.count - 1))];
        pen.box(left, top + Math.floor(tall / 2), right - left, 1, LINK);
        pen.layer();
      }
      if (view.scale < widest * CHARACTER) {
        view.bars((from, to, x, width) => {
          const all = Math.ceil(tall * present.share(from, to));
          let y = top + tall;
          pen.box(x, y - all, width, all, REST);
          for (const { columns, colour, sparse } of all > 0 ? shades : []) {
            const share = columns.share(from, to);
            const part = sparse && share > 0 ? tall : Math.min(all, tall * share);
            y -= part;
            pen.box(x, y, width, part, colour);
          }
        });
        pen.layer();
        marks?.paint(pen, view, top, tall);
        return;
      }
      const marked = marks?.colours(view);
      view.bars((column, _, x, width) => {
        const middle = view.middle(column);
        if (present.has(column)) {
          const shade = shades.find(({ columns }) => columns.has(column));
          const colour = marked?.get(column) ?? shade?.colour ?? REST;
          pen.box(x, top, width - (widest > 1 ? 1 : 0), tall, colour);
          if (middle !== undefined && width > view.scale - 5) {
            const symbol = shortened(track.sequence.at(track.position(column)), LONGEST_NAME);
            pen.symbol(middle, top + Math.floor(tall / 2) + 4, symbol, inkOn(colour));
          }
        }
      });
    },
  };
}
