import { type Figure, type Lane, plainNumbering } from "../figure/figure";
import { markColour } from "../figure/palette";
import { Ranges } from "../figure/ranges";
import type { Sequence } from "../figure/sequence";
import { Track } from "../figure/track";
import { Marks, solid } from "../lanes/marks";
import { ticks } from "../lanes/profile";
import { columnRuler } from "../lanes/ruler";
import { cellFor, symbols } from "../lanes/symbols";
import { range, shortened } from "../text";

/** So many motifs have a row of their own. */
const MOST_ROWS = 30;

interface HitsData {
  title: string;
  summary: string;
  length: number;
  /** The sequence, unless it is too long to keep. */
  letters: number[];
  /** From left to right. */
  hits: [motif: string, start: number, end: number, reverse: boolean, index: number][];
}

/** Where motifs lie in a sequence, with a row for each motif. */
export function hits(data: HitsData, all: Sequence[]): Figure {
  const { title, length } = data;
  const motifs = new Map(data.hits.map(([motif, , , , index]) => [motif, index]));
  const places = data.hits.map(([motif, start, end, reverse]) => {
    const label = `${shortened(motif, 40)} ${range(start + 1, end)}${reverse ? " reverse" : ""}`;
    return solid(label, start, end, markColour(motifs.get(motif) ?? 0));
  });
  const marks = new Marks(places);
  const tracks = data.letters.map(
    (sequence) => new Track(title, all[sequence] as Sequence, new Ranges().add(0, length)),
  );
  const listed = [...motifs].sort(([, a], [, b]) => a - b).slice(0, MOST_ROWS);
  const rows = listed.map(([label, at]): Lane => {
    const own = data.hits.filter(([motif]) => motif === label);
    const covered = Ranges.union(own.map(([, start, end]) => [start, end]));
    return { ...ticks(covered, 12, markColour(at), 12), label };
  });
  const tags = marks.tags(true);
  return {
    ...data,
    cell: cellFor(tracks),
    legend: [],
    numberings: [plainNumbering(title, length)],
    places,
    followsRows: true,
    lanes: [
      columnRuler("Position", length),
      tracks.length > 0 ? tags : { ...tags, say: (column) => marks.at(column).join(", ") },
      ...tracks.map((track) => symbols(track, 26, [], marks)),
      ...rows,
    ],
  };
}
