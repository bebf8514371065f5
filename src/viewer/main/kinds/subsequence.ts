import type { Steps } from "../data";
import type { Figure, Key, Lane } from "../figure/figure";
import { FAINT_INK, INK, REST, SOLUTION, VERMILION } from "../figure/palette";
import { textWidth } from "../figure/pen";
import { Ranges } from "../figure/ranges";
import type { Sequence } from "../figure/sequence";
import { Track } from "../figure/track";
import { Marks } from "../lanes/marks";
import { ticks } from "../lanes/profile";
import { ruler, trackHeading } from "../lanes/ruler";
import { cellFor, symbols } from "../lanes/symbols";
import { apart, shortened } from "../text";
import { type MarkData, placeMarks } from "./placed-marks";
import { runTracks } from "./runs";

/** If a family shares no more symbols than these, each stays in sight in the overview. */
const MOST_SPARSE = 150;

const FURTHEST_SHIFT = 50;

export interface SubsequenceData {
  title: string;
  summary: string;
  note: string;
  runs: boolean;
  tracks: { name: string; sequence: number; reversed: boolean; cut: number; marks: MarkData[] }[];
  /** The solution in each track; empty if there is none. */
  positions: Steps[];
}

/** A subsequence in one sequence, a pair or a family. Shared symbols stand above each other. */
export function subsequence(data: SubsequenceData, all: Sequence[]): Figure {
  const sequences = data.tracks.map((track) => all[track.sequence] as Sequence);
  const solution = sequences.map((_, at) => Ranges.of(data.positions[at] ?? []));
  if (data.runs && sequences.length === 2) {
    return runTracks(data, sequences, solution);
  }
  const { length, shared, present } = columns(sequences, solution);
  const tracks = apart(data.tracks).map(
    ({ name, reversed, cut }, at) =>
      new Track(name, sequences[at] as Sequence, present[at] as Ranges, reversed, 0, cut),
  );
  const { marks, legend, places } = placeMarks(
    tracks,
    data.tracks.map((track) => track.marks),
  );
  const sparse = tracks.length > 2 && shared.size <= MOST_SPARSE;
  const shades = [{ columns: shared, colour: SOLUTION, sparse }];
  const row = (at: number, height: number) =>
    symbols(tracks[at] as Track, height, shades, marks[at]);
  const figure: Figure = {
    ...data,
    length,
    cell: cellFor(tracks),
    legend: data.positions.length > 0 ? [...shading(tracks.length), ...legend] : [],
    lanes: [],
    numberings: tracks,
    places,
    followsRows: tracks.length === 1,
  };
  const [first, second] = tracks as [Track, Track | undefined];
  if (tracks.length > 2) {
    const names = new Marks(
      (marks[0]?.ranked ?? []).map((mark) => ({ ...mark, label: mark.label.replace(/ \S+$/, "") })),
    );
    figure.lanes = [{ ...ruler(first, true), label: "In the first" }, names.tags(true)];
    figure.lanes.push(...(sparse && shared.size > 0 ? [sharedSymbols(first, shared)] : []));
    figure.members = tracks.map(({ name }, at) => ({ ...row(at, 15), label: name }));
    return figure;
  }
  const tags = (at: number): Lane => (marks[at] as Marks).tags(at === 0);
  figure.lanes = [trackHeading(first), ruler(first, true), tags(0), row(0, 32)];
  if (second) {
    figure.differences = shared.size > 0 ? shared.complement(length) : new Ranges();
    figure.lanes.push(ticks(figure.differences, 9, VERMILION), row(1, 32), tags(1));
    figure.lanes.push(ruler(second, false), trackHeading(second));
  }
  return figure;
}

function shading(tracks: number): Key[] {
  return [
    { colour: SOLUTION, label: tracks > 1 ? "Shared" : "In the solution" },
    { colour: REST, label: tracks > 1 ? "Not shared" : "Left out" },
    ...(tracks === 2 ? [{ colour: VERMILION, label: "Differences" }] : []),
  ];
}

/** What a family shares, above its columns. Symbols make way for each other, but not far. */
function sharedSymbols(track: Track, shared: Ranges): Lane {
  return {
    height: 18,
    label: "Shared",
    draw(pen, view, top) {
      const placed: [x: number, symbol: string][] = [];
      let free = Number.NEGATIVE_INFINITY;
      for (let rank = shared.before(view.from); rank < shared.before(view.to); rank++) {
        const column = shared.nth(rank);
        const symbol = shortened(track.sequence.at(track.position(column)), 24);
        const half = Math.max(4, textWidth(symbol) / 2);
        const own = view.edge(column + 0.5);
        const x = Math.max(own, free + half);
        if (x - own > FURTHEST_SHIFT) {
          // To leave one out would spell something that is not shared.
          pen.text(view.left, top + 13, "Zoom in to read them.", { colour: FAINT_INK });
          return;
        }
        placed.push([x, symbol]);
        free = x + half;
      }
      for (const [x, symbol] of placed) {
        pen.symbol(x, top + 13, symbol, INK);
      }
    },
  };
}

/** Gives each shared symbol a column, and what lies between two as many as the longest needs. */
function columns(sequences: Sequence[], solution: Ranges[]) {
  const shared = new Ranges();
  const cursors = sequences.map(({ length }, at) => ({
    length,
    ranges: solution[at] as Ranges,
    present: new Ranges(),
    index: 0,
    position: 0,
  }));
  let column = 0;
  for (let left = solution[0]?.size ?? 0, last = false; !last; ) {
    last = left === 0;
    let [widest, stretch] = [0, left];
    for (const cursor of cursors) {
      const { ranges, index, position } = cursor;
      cursor.position = last ? cursor.length : Math.max(position, ranges.start(index));
      cursor.present.add(column, column + cursor.position - position);
      widest = Math.max(widest, cursor.position - position);
      stretch = last ? 0 : Math.min(stretch, ranges.end(index) - cursor.position);
    }
    column += widest;
    shared.add(column, column + stretch);
    for (const cursor of cursors) {
      cursor.present.add(column, column + stretch);
      cursor.position += stretch;
      cursor.index += Number(cursor.position === cursor.ranges.end(cursor.index));
    }
    column += stretch;
    left -= stretch;
  }
  return { length: column, shared, present: cursors.map((cursor) => cursor.present) };
}
