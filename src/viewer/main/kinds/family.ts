import { type Figure, type Lane, plainNumbering, space } from "../figure/figure";
import {
  BLUE,
  GREEN,
  INK,
  LINK,
  markColour,
  ORANGE,
  REST,
  SOLUTION,
  VERMILION,
} from "../figure/palette";
import { Ranges } from "../figure/ranges";
import { Sequence } from "../figure/sequence";
import { Track } from "../figure/track";
import { Marks, solid } from "../lanes/marks";
import { profile } from "../lanes/profile";
import { columnRuler } from "../lanes/ruler";
import { symbols } from "../lanes/symbols";
import { integer, range, shortened } from "../text";
import type { MotifColumns } from "./alignment";

const CELL = 13.3;
const LOGO = 56;

/** A letter that at least this share of the members have is dark. */
const CONSERVED = 0.8;

/** The letters that share each colour of a logo. */
const BASES = ["A", "C", "G", "TU"];
const AMINO_ACIDS = ["STNQCY", "KRH", "GP", "DE"];
const COLOURS = [GREEN, BLUE, ORANGE, VERMILION];

interface ColumnData {
  /** The commonest first. */
  letters: string;
  counts: number[];
  bits: number;
  /** Negative if it is not known. */
  confidence: number;
}

interface Member {
  name: string;
  aligned: string;
  reversed: boolean;
  /** The indices of the motifs that anchor it. */
  motifs: number[];
}

interface FamilyData {
  summary: string;
  note: string;
  family: {
    title: string;
    members: number;
    alphabetSize: number;
    columns: ColumnData[];
    motifs: MotifColumns[];
  };
  rows: Member[];
}

/** A family's alignment under its conservation and its logo; without rows, only those. */
export function family(data: FamilyData): Figure {
  const { title, members, alphabetSize, columns } = data.family;
  const { length } = columns;
  const conservation = (column: number) => (columns[column]?.counts[0] ?? 0) / members;
  const confidence = (column: number) => {
    const value = columns[column]?.confidence ?? -1;
    return value < 0 ? undefined : value;
  };
  const motifs = data.family.motifs.map(([label, from, to], at) =>
    solid(shortened(label, 40), from, to, markColour(at)),
  );
  const places = motifs.map(({ label, from, to }, at) => ({
    label: `${label} in columns ${range(from + 1, to)}`,
    colour: markColour(at),
    from,
    to,
  }));
  // A letter that only one member has, as in an insertion, is not common.
  const commonest = columns.map(({ letters, counts }) => (counts[0] === 1 ? "" : [...letters][0]));
  const rows = data.rows.map((row) =>
    once(() => {
      const letters = [...row.aligned];
      const present = Ranges.where(length, (at) => letters[at] !== "-");
      const track = new Track(row.name, spelled(letters), present, row.reversed);
      const usual = (strong: boolean) =>
        Ranges.where(
          length,
          (at) => letters[at] === commonest[at] && conservation(at) >= CONSERVED === strong,
        );
      const shades = [
        { columns: usual(true), colour: SOLUTION },
        { columns: usual(false), colour: LINK },
      ];
      const anchors = new Marks(motifs.filter((_, at) => row.motifs.includes(at)));
      return { track, lane: symbols(track, 15, shades, anchors) };
    }),
  );
  const sampled = rows.length > 0 && rows.length < members;
  const sample = `The rows are ${integer(rows.length)} of the ${integer(members)} members. `;
  const shading = [
    { colour: SOLUTION, label: "The commonest letter, in 80% or more" },
    { colour: LINK, label: "The commonest letter" },
    { colour: REST, label: "Another letter" },
  ];
  return {
    title,
    summary: data.summary,
    note: (sampled ? sample : "") + data.note,
    length,
    cell: CELL,
    legend: [...(rows.length > 0 ? shading : []), ...places],
    places,
    followsRows: true,
    differences: Ranges.where(length, (column) => conservation(column) < 1),
    numberings: [
      plainNumbering("the alignment", length),
      ...data.rows.map(({ name }, at) => ({
        name,
        locate: (number: number) => rows[at]?.().track.locate(number),
      })),
    ],
    lanes: [
      columnRuler("Column", length),
      new Marks(motifs).tags(true),
      logo(columns, alphabetSize),
      profile("Conservation", length, conservation, SOLUTION),
      ...(columns.some((column) => column.confidence >= 0)
        ? [profile("Confidence", length, confidence, BLUE)]
        : []),
      space(4),
    ],
    members: rows.map((row, at) => ({
      height: 15,
      label: data.rows[at]?.name,
      draw: (pen, view, top) => row().lane.draw(pen, view, top),
      say: (column) => row().track.say(column),
    })),
  };
}

/** Of a large family, only the members on the page are laid out. */
function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => {
    made ??= make();
    return made;
  };
}

function spelled(aligned: string[]): Sequence {
  const letters = aligned.filter((letter) => letter !== "-");
  const text = letters.join("");
  return new Sequence(
    text.length === letters.length ? text : [letters, letters.flatMap((_, at) => [at, 1])],
  );
}

/** A stack is as high as its column's information. Where letters would be too thin, it is a bar. */
function logo(columns: ColumnData[], alphabetSize: number): Lane {
  const most = Math.log2(Math.max(2, alphabetSize));
  const share = (column: number) => (columns[column]?.bits ?? 0) / most;
  const bars = profile("Logo", columns.length, share, LINK, LOGO, `${most.toFixed(1)} bits`);
  const classes = alphabetSize <= BASES.length ? BASES : AMINO_ACIDS;
  return {
    ...bars,
    say: (column) => `${columns[column]?.bits.toFixed(2)} bits`,
    draw(pen, view, top) {
      if (view.scale < 6) {
        bars.draw(pen, view, top);
        return;
      }
      view.bars((column) => {
        const { letters, counts, bits } = columns[column] as ColumnData;
        const all = counts.reduce((sum, count) => sum + count, 0);
        const x = view.middle(column);
        let y = top + 2 + LOGO - (LOGO * bits) / most;
        [...letters].forEach((letter, at) => {
          const tall = (LOGO * bits * (counts[at] ?? 0)) / most / all;
          y += tall;
          if (x !== undefined && tall >= 1.5) {
            // A capital of size 10 is about 7.3 high and at most 9 wide.
            const transform = `scale(${(view.scale / 9).toFixed(2)},${(tall / 7.5).toFixed(2)})`;
            const colour = COLOURS[classes.findIndex((own) => own.includes(letter))] ?? INK;
            pen.text(x, y, letter, { size: 10, bold: true, anchor: "middle", colour, transform });
          }
        });
      });
    },
  };
}
