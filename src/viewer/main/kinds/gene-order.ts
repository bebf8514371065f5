import { type Figure, type Lane, type Numbering, space } from "../figure/figure";
import { BLUE, FAINT_INK, INK, ORANGE, REST, SKY, VERMILION } from "../figure/palette";
import { textWidth } from "../figure/pen";
import { Ranges } from "../figure/ranges";
import { RIBBON_HEIGHT, ribbon } from "../lanes/ribbons";
import { heading } from "../lanes/ruler";
import { counted, integer, shortened } from "../text";

const ARROW = 14;
const NAMES = 62;
const DOT_PLOT = 260;
const ROUND = [5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000];

/** Ribbons of so many pieces, the longest in sight, are drawn. */
const MOST_RIBBONS = 3000;

/** A genome as it is drawn, with an entry for each slot from left to right. */
interface Side {
  name: string;
  remark: string;
  genes: string[];
  /** Each gene's number in the genome as given, negative if it points left. */
  numbers: number[];
  chromosomes: [label: string, from: number, size: number][];
}

/** A block, or where a circle's cut goes through it, a part of it. */
interface Piece {
  upper: number[];
  lower: number[];
  inverted: boolean;
  block: number;
}

interface GeneOrderData {
  title: string;
  summary: string;
  note: string;
  sides: [Side, Side];
  /** The longest first. */
  pieces: Piece[];
}

/** Two genomes, with ribbons between their blocks. */
export function geneOrder(data: GeneOrderData): Figure {
  const [first, second] = data.sides;
  const owners = (["upper", "lower"] as const).map(
    (side) => new Map(data.pieces.flatMap((piece) => piece[side].map((slot) => [slot, piece]))),
  ) as [Map<number, Piece>, Map<number, Piece>];
  const [upper, lower] = owners;
  return {
    ...data,
    length: Math.max(first.genes.length, second.genes.length),
    cell: 22,
    legend: [
      { colour: BLUE, second: SKY, label: "Blocks in the same direction" },
      { colour: VERMILION, second: ORANGE, label: "Inverted blocks" },
      { colour: REST, label: "Gene in no block" },
    ],
    numberings: data.sides.map(numbering),
    differences: Ranges.where(
      first.genes.length,
      (slot) => !upper.has(slot) || (slot > 0 && upper.get(slot) !== upper.get(slot - 1)),
    ),
    places: data.pieces.map(({ upper: slots, inverted }) => {
      const [from = 0, last = 0] = [slots[0], slots.at(-1)];
      const genes = `${first.genes[from]} to ${first.genes[last]}`;
      const size = counted(slots.length, "gene");
      return { label: `${genes}: ${size}${inverted ? ", inverted" : ""}`, from, to: last + 1 };
    }),
    lanes: [
      heading(`${first.name}: ${first.remark}`),
      chromosomes(first),
      geneNumbers(first),
      names(first, true),
      genes(first, upper),
      ribbons(data.pieces),
      genes(second, lower),
      names(second, false),
      geneNumbers(second),
      chromosomes(second),
      heading(`${second.name}: ${second.remark}`),
      space(12),
      dotPlot(data.pieces, second.genes.length),
    ],
  };
}

/** Neighbouring blocks differ in lightness. */
function colour(piece: Piece | undefined): string {
  const shades = piece?.inverted ? [VERMILION, ORANGE] : [BLUE, SKY];
  return piece ? (shades[piece.block % 2] as string) : REST;
}

function numbering({ name, numbers }: Side): Numbering {
  const locate = (number: number) => numbers.findIndex((own) => Math.abs(own) === number);
  return { name, locate: (number) => (locate(number) < 0 ? undefined : locate(number)) };
}

function genes(side: Side, owners: Map<number, Piece>): Lane {
  return {
    height: ARROW + 2,
    say(slot) {
      const [number, piece] = [side.numbers[slot], owners.get(slot)];
      const block = piece ? `block ${integer(piece.block + 1)}` : "no block";
      return number
        ? `${side.name}: ${side.genes[slot]}, gene ${integer(Math.abs(number))}, in ${block}`
        : "";
    },
    draw(pen, view, top) {
      view.bars((slot, _, x, width) => {
        const [number, fill] = [side.numbers[slot], colour(owners.get(slot))];
        if (number && view.scale < 6) {
          pen.box(x, top + 1, width, ARROW, fill);
        } else if (number) {
          const ends = [view.edge(slot) + 0.5, view.edge(slot + 1) - 0.5];
          const [tail = 0, tip = 0] = number > 0 ? ends : ends.reverse();
          const neck = tip - Math.sign(number) * Math.min(6, view.scale / 2);
          const [high, low] = [top + 1, top + 1 + ARROW];
          const corners: [number, number][] = [
            [tail, high],
            [neck, high],
            [tip, (high + low) / 2],
            [neck, low],
            [tail, low],
          ];
          pen.polygon(corners, fill);
        }
      });
    },
  };
}

/** The round ones of the genes' numbers in their genome as given. */
function geneNumbers({ numbers }: Side): Lane {
  return {
    height: 14,
    draw(pen, view, top) {
      const every = ROUND.find((step) => step * view.scale >= 60) ?? numbers.length;
      let last = Number.NEGATIVE_INFINITY;
      for (let slot = view.from; slot < view.to; slot++) {
        const number = Math.abs(numbers[slot] ?? 0);
        const x = number > 0 && (number === 1 || number % every === 0) && view.middle(slot);
        if (x && x - last >= 30) {
          pen.text(x, top + 11, integer(number), { size: 10, anchor: "middle", colour: FAINT_INK });
          last = x;
        }
      }
    },
  };
}

/** The genes' names, upright; where they are close, every few. */
function names({ genes: all }: Side, above: boolean): Lane {
  return {
    height: NAMES,
    draw(pen, view, top) {
      const every = Math.ceil(9 / view.scale);
      const anchor = above ? "start" : "end";
      for (let slot = view.from - (view.from % every); slot < view.to; slot += every) {
        const [x, name] = [view.middle(slot), all[slot]];
        if (x !== undefined && name) {
          const style = { size: 10, anchor, transform: "rotate(-90)", colour: INK } as const;
          pen.text(x + 3, top + (above ? NAMES - 2 : 2), shortened(name, 11), style);
        }
      }
    },
  };
}

/** Each gene of a block, across at its slot in the first genome, and down at that in the second. */
function dotPlot(pieces: Piece[], slots: number): Lane {
  const tall = Math.min(DOT_PLOT, 12 * slots);
  const dots = new Map(
    pieces.flatMap((piece) =>
      piece.upper.map((slot, at) => [slot, { row: piece.lower[at] ?? 0, fill: colour(piece) }]),
    ),
  );
  return {
    height: tall + 22,
    draw(pen, view, top) {
      pen.text(view.left, top + 13, "Dot plot: the first genome across, the second down", {
        bold: true,
      });
      pen.box(view.left, top + 18, view.x(view.length) - view.left, tall + 2, "#f4f6f8");
      view.bars((slot, _, x, width) => {
        const dot = dots.get(slot);
        if (dot) {
          pen.box(
            x,
            top + 18 + (tall * dot.row) / slots,
            width,
            Math.max(2, tall / slots),
            dot.fill,
          );
        }
      });
    },
  };
}

function chromosomes(side: Side): Lane {
  const several = side.chromosomes.length > 1;
  return {
    height: several ? 18 : 0,
    draw(pen, view, top) {
      for (const [label, from, size] of several ? side.chromosomes : []) {
        const [x, width] = [view.x(from), view.x(from + size) - view.x(from)];
        pen.box(x + 1, top + 14, width - 2, 2, FAINT_INK);
        if (width > 6 && textWidth(label, { size: 10 }) < width) {
          pen.text(x + width / 2, top + 11, label, { size: 10, anchor: "middle" });
        }
      }
    },
  };
}

function ribbons(pieces: Piece[]): Lane {
  const all = pieces.map((piece) => {
    const { upper, lower, inverted } = piece;
    const [a = 0, b = 0, c = 0, d = 0] = [upper[0], upper.at(-1), lower[0], lower.at(-1)];
    const edges: [number, number, number, number] = inverted
      ? [a, b + 1, c + 1, d]
      : [a, b + 1, c, d + 1];
    return { edges, fill: colour(piece) };
  });
  return {
    height: RIBBON_HEIGHT,
    draw(pen, view, top) {
      const seen = (one: number, other: number) =>
        Math.max(one, other) > view.from && Math.min(one, other) < view.to;
      const shown = all.filter(({ edges: [a, b, c, d] }) => seen(a, b) || seen(c, d));
      for (const { edges, fill } of shown.slice(0, MOST_RIBBONS)) {
        ribbon(pen, view, top, edges, fill);
        pen.layer();
      }
    },
  };
}
