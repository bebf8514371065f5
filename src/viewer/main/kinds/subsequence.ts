import type { Steps } from "../data";
import type { Figure, Lane } from "../figure/figure";
import { REST, SOLUTION, VERMILION } from "../figure/palette";
import { Ranges } from "../figure/ranges";
import type { Sequence } from "../figure/sequence";
import { Track } from "../figure/track";
import { Marks } from "../lanes/marks";
import { ticks } from "../lanes/profile";
import { ruler, trackHeading } from "../lanes/ruler";
import { cellFor, symbols } from "../lanes/symbols";
import { type MarkData, placeMarks } from "./placed-marks";
import { runTracks } from "./runs";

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
  const tracks = data.tracks.map(
    ({ name, reversed, cut }, at) =>
      new Track(name, sequences[at] as Sequence, present[at] as Ranges, reversed, 0, cut),
  );
  const { marks, legend, places } = placeMarks(
    tracks,
    data.tracks.map((track) => track.marks),
  );
  const shades = [{ columns: shared, colour: SOLUTION }];
  const row = (at: number, height: number) =>
    symbols(tracks[at] as Track, height, shades, marks[at]);
  const figure: Figure = {
    ...data,
    length,
    cell: cellFor(tracks),
    legend: [
      { colour: SOLUTION, label: tracks.length > 1 ? "Shared" : "In the solution" },
      { colour: REST, label: tracks.length > 1 ? "Not shared" : "Left out" },
      ...legend,
    ],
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
    figure.members = tracks.map(({ name }, at) => ({ ...row(at, 15), label: name }));
    return figure;
  }
  const tags = (at: number): Lane => (marks[at] as Marks).tags(at === 0);
  figure.lanes = [trackHeading(first), ruler(first, true), tags(0), row(0, 32)];
  if (second) {
    figure.differences = shared.size > 0 ? shared.complement(length) : new Ranges();
    figure.legend.splice(2, 0, { colour: VERMILION, label: "Differences" });
    figure.lanes.push(ticks(figure.differences, 9, VERMILION), row(1, 32), tags(1));
    figure.lanes.push(ruler(second, false), trackHeading(second));
  }
  return figure;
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
