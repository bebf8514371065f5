import { type Figure, plainNumbering } from "../figure/figure";
import { BLUE, LINK, markColour, REST, SOLUTION, VERMILION } from "../figure/palette";
import { Ranges } from "../figure/ranges";
import type { Sequence } from "../figure/sequence";
import { Track } from "../figure/track";
import { Marks, solid } from "../lanes/marks";
import { profile, ticks } from "../lanes/profile";
import { ruler, trackHeading } from "../lanes/ruler";
import { cellFor, symbols } from "../lanes/symbols";
import { apart, shortened } from "../text";

export type MotifColumns = [label: string, from: number, to: number];

interface AlignmentData {
  title: string;
  summary: string;
  note: string;
  sequences: { name: string; sequence: number; reversed: boolean; start: number }[];
  /** `|` identical, `:` similar, `.` different, `1` or `2` only in that sequence. */
  columns: string;
  /** A digit or `*` for the tenths of each pair's probability; or empty. */
  confidence: string;
  motifs: MotifColumns[];
}

/** A scored alignment of two sequences. */
export function alignment(data: AlignmentData, all: Sequence[]): Figure {
  const { length } = data.columns;
  const among = (kinds: string) =>
    Ranges.where(length, (at) => kinds.includes(data.columns.charAt(at)));
  const tracks = apart(data.sequences).map(
    ({ name, sequence, reversed, start }, at) =>
      new Track(name, all[sequence] as Sequence, among(`|:.${at + 1}`), reversed, start),
  );
  const [first, second] = tracks as [Track, Track];
  const shades = [
    { columns: among("|"), colour: SOLUTION },
    { columns: among(":"), colour: LINK },
  ];
  const differences = among(":.12");
  const motifs = data.motifs.map(([name, from, to], at) => {
    const label = shortened(name, 40);
    const numbers = tracks.map((track) => track.numbers(from, to));
    return {
      name: label,
      numbers,
      label: `${label} at ${numbers.join(" and ")}`,
      from,
      to,
      colour: markColour(at),
    };
  });
  const [upper, lower] = [0, 1].map(
    (side) =>
      new Marks(
        motifs.map(({ name, numbers, from, to, colour }) =>
          solid(`${name} ${numbers[side]}`, from, to, colour),
        ),
      ),
  ) as [Marks, Marks];
  const probability = (column: number) => {
    const tenths = "0123456789*".indexOf(data.confidence.charAt(column));
    return tenths < 0 ? undefined : tenths / 10;
  };
  const lanes = [
    trackHeading(first),
    ruler(first, true),
    upper.tags(true),
    symbols(first, 32, shades, upper),
    ticks(differences, 9, VERMILION),
    symbols(second, 32, shades, lower),
    lower.tags(false),
    ruler(second, false),
    trackHeading(second),
    ...(data.confidence ? [profile("Confidence", length, probability, BLUE)] : []),
  ];
  const legend = [
    { colour: SOLUTION, label: "Identical" },
    ...(data.columns.includes(":") ? [{ colour: LINK, label: "Similar" }] : []),
    { colour: REST, label: "Different, or opposite a gap" },
    { colour: VERMILION, label: "Differences" },
    ...motifs,
  ];
  return {
    ...data,
    length,
    cell: cellFor(tracks),
    legend: length > 0 ? legend : [],
    lanes: length > 0 ? lanes : [],
    numberings: [...tracks, plainNumbering("the alignment", length)],
    places: motifs,
    differences,
  };
}
