import { type Figure, type Lane, plainNumbering, space } from "../figure/figure";
import { FAINT_INK, markColour, ORANGE, REST, SKY, SOLUTION, VERMILION } from "../figure/palette";
import { Ranges } from "../figure/ranges";
import { Sequence } from "../figure/sequence";
import { Track } from "../figure/track";
import { Marks, solid } from "../lanes/marks";
import { ticks } from "../lanes/profile";
import { columnRuler, heading } from "../lanes/ruler";
import { cellFor, symbols } from "../lanes/symbols";
import { integer, range, shortened } from "../text";

interface MapData {
  title: string;
  summary: string;
  note: string;
  length: number;
  loci: [start: number, end: number, period: number, unit: string][];
}

/** Equal copies in a row. */
interface Copies {
  start: number;
  count: number;
  firstColumn: number;
  letters: string;
  /** `=` fits its column, `X` does not, `I` is inserted, and `D` is a column that is lacking. */
  steps: string;
  /** Whether copies are left out between the row above and this one. */
  afterGap: boolean;
}

interface LocusData {
  title: string;
  summary: string;
  start: number;
  end: number;
  unit: string;
  /** The differences from the unit in each of some equal parts of the locus. */
  changes: number[];
  rows: Copies[];
  leftOut: number;
}

const PERIODS: [label: string, longest: number][] = [
  ["Period 1", 1],
  ["Period 2", 2],
  ["Period 3", 3],
  ["Period 4 to 6", 6],
  ["Period 7 to 100", 100],
  ["Period over 100", Number.POSITIVE_INFINITY],
];

/** Where a sequence's loci lie, with a row for each range of periods. */
export function locusMap(data: MapData): Figure {
  const kind = (period: number) => PERIODS.findIndex(([, longest]) => period <= longest);
  const ranked = data.loci
    .map(([start, end, period, unit]) =>
      solid(
        `${shortened(unit, 20)} ${range(start + 1, end)}`,
        start,
        end,
        markColour(kind(period)),
      ),
    )
    .sort((a, b) => b.to - b.from - (a.to - a.from));
  const marks = new Marks(ranked);
  const rows = PERIODS.flatMap(([label], index): Lane[] => {
    const own = data.loci.filter(([, , period]) => kind(period) === index);
    const covered = Ranges.union(own.map(([start, end]) => [start, end]));
    const lane = ticks(covered, 20, markColour(index), 10);
    return covered.size > 0 ? [{ ...lane, label }] : [];
  });
  const tags = { ...marks.tags(true), say: (column: number) => marks.at(column).join(", ") };
  return {
    ...data,
    cell: 4,
    legend: [],
    numberings: [plainNumbering("the sequence", data.length)],
    places: ranked,
    lanes: [columnRuler("Position", data.length), tags, ...rows],
  };
}

/** One locus: its copies, stacked under the unit. */
export function locus(data: LocusData): Figure {
  const { unit, rows, leftOut } = data;
  // The columns for inserted letters, before each of the unit's and after its last.
  const inserted = new Array<number>(unit.length + 1).fill(0);
  for (const row of rows) {
    walk(row, (step, column, run) => {
      inserted[column] = Math.max(inserted[column] ?? 0, step === "I" ? run + 1 : 0);
    });
  }
  let length = -1;
  const own = inserted.map((count) => {
    length += count + 1;
    return length;
  });
  const letters = new Ranges();
  for (const column of own.slice(0, -1)) {
    letters.add(column, column + 1);
  }
  const model = new Track("Unit", new Sequence(unit), letters);
  const members = rows.flatMap((row) => {
    const [present, changed, added] = [new Ranges(), new Ranges(), new Ranges()];
    walk(row, (step, column, run) => {
      const at = (own[column] ?? 0) + (step === "I" ? run - (inserted[column] ?? 0) : 0);
      present.add(at, at + Number(step !== "D"));
      changed.add(at, at + Number(step === "X"));
      added.add(at, at + Number(step === "I"));
    });
    const label = integer(row.start + 1) + (row.count > 1 ? ` × ${integer(row.count)}` : "");
    const track = new Track(`Copy at ${label}`, new Sequence(row.letters), present);
    const shades = [
      { columns: changed, colour: ORANGE },
      { columns: added, colour: SKY },
    ];
    const gap = row.afterGap ? [{ ...space(16), label: "⋮" }] : [];
    return [...gap, { ...symbols(track, 16, shades), label }];
  });
  return {
    ...data,
    note: leftOut > 0 ? `${integer(leftOut)} more copies are only in the table Details.` : "",
    length,
    cell: cellFor([model]),
    legend: [
      { colour: REST, label: "As in the unit" },
      { colour: ORANGE, label: "Changed" },
      { colour: SKY, label: "Inserted" },
    ],
    numberings: [model],
    lanes: [
      ...(data.changes.some(Boolean) ? [heading("Differences along the locus"), along(data)] : []),
      heading("Copies, by their first position"),
      { ...symbols(model, 18, [{ columns: letters, colour: SOLUTION }]), label: "Unit" },
      space(3),
    ],
    members,
  };
}

/** Visits a copy's steps, each with its column of the unit and the insertions just before it. */
function walk(row: Copies, visit: (step: string, column: number, run: number) => void): void {
  let [column, run] = [row.firstColumn, 0];
  for (const step of row.steps) {
    visit(step, column, run);
    [column, run] = step === "I" ? [column, run + 1] : [column + 1, 0];
  }
}

/** A profile of the whole locus, which does not follow the zoom. */
function along({ changes, start, end }: LocusData): Lane {
  const most = Math.max(...changes);
  return {
    height: 42,
    draw(pen, { left, right }, top) {
      pen.text(left, top + 35, integer(start + 1), { size: 10, colour: FAINT_INK });
      pen.text(right, top + 35, integer(end), { size: 10, colour: FAINT_INK, anchor: "end" });
      const width = (right - left) / changes.length;
      pen.box(left, top, right - left, 24, REST);
      changes.forEach((count, at) => {
        pen.box(
          left + at * width,
          top + 24 - (24 * count) / most,
          width,
          (24 * count) / most,
          VERMILION,
        );
      });
    },
  };
}
