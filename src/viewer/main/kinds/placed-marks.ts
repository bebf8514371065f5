import type { Steps } from "../data";
import type { Key, Place } from "../figure/figure";
import { markColour } from "../figure/palette";
import { Ranges } from "../figure/ranges";
import type { Track } from "../figure/track";
import { type Mark, Marks } from "../lanes/marks";
import { shortened } from "../text";

const MOST_KEYS = 14;
const LONGEST_LABEL = 40;

export type MarkData = [label: string, positions: Steps, copy: number, chance: boolean];

/** The copies of a block, or a motif's place, in one track. */
interface Group {
  name: string;
  copies: Ranges[];
  /** Whether a shuffled sequence would have as good a block. */
  chance: boolean;
  /** Its longest unbroken stretch, which ranks blocks. */
  unbroken: number;
}

export interface PlacedMarks {
  marks: Marks[];
  legend: Key[];
  places: Place[];
}

/** Lays the motifs or blocks of each track along its columns, ranked and with their positions. */
export function placeMarks(tracks: Track[], data: MarkData[][]): PlacedMarks {
  const groups = data.map(grouped);
  const colours = new Map<string, string>();
  const where = new Map<string, { place: Place; numbers: string[] }>();
  const marks = tracks.map((track, index) => {
    const own = groups[index] ?? [];
    const blocks = tracks.length === 1;
    const ranked = blocks
      ? own.sort((a, b) => Number(a.chance) - Number(b.chance) || b.unbroken - a.unbroken)
      : own;
    return new Marks(
      ranked.map((group) => {
        if (!group.chance && !colours.has(group.name)) {
          colours.set(group.name, markColour(colours.size));
        }
        const colour = group.chance ? undefined : colours.get(group.name);
        const mark = placed(track, group, colour);
        const { from, to } = mark;
        const known = where.get(group.name) ?? { place: { label: "", from, to }, numbers: [] };
        known.numbers.push(track.numbers(from, to));
        where.set(group.name, known);
        return mark;
      }),
    );
  });
  const label = (name: string) => {
    const numbers = tracks.length <= 2 ? (where.get(name)?.numbers ?? []) : [];
    const some = numbers.slice(0, 2).join(" and ") + (numbers.length > 2 ? " and more" : "");
    return short(name) + (some && ` at ${some}`);
  };
  return {
    marks,
    legend: [...colours]
      .slice(0, MOST_KEYS)
      .map(([name, colour]) => ({ colour, label: label(name) })),
    places: [...where].map(([name, { place }]) => ({ ...place, label: label(name) })),
  };
}

function grouped(marks: MarkData[]): Group[] {
  const groups: Group[] = [];
  let [end, stretch] = [-1, 0];
  for (const [name, steps, number, chance] of marks) {
    const copy = Ranges.of(steps);
    if (groups.at(-1)?.name !== name || number === 0) {
      groups.push({ name, copies: [], chance, unbroken: 0 });
      end = -1;
    }
    const group = groups.at(-1) as Group;
    group.copies.push(copy);
    for (const [from, to] of copy) {
      stretch = (from === end ? stretch : 0) + to - from;
      end = to;
      group.unbroken = Math.max(group.unbroken, stretch);
    }
  }
  return groups;
}

function placed(track: Track, { name, copies }: Group, colour: string | undefined): Mark {
  const pieces = copies.flatMap((copy, at) =>
    [...copy]
      .flatMap(([start, end]) =>
        track.present.within(track.column(start), track.column(end - 1) + 1),
      )
      .map(([from, to]) => ({ from, to, pale: at % 2 === 1 })),
  );
  const [from, to] = [pieces[0]?.from ?? 0, pieces.at(-1)?.to ?? 0];
  const numbers = colour ? ` ${track.numbers(from, to)}` : "";
  const spans = copies.map((copy): [number, number] => [
    track.column(copy.start(0)),
    track.column(copy.end(copy.count - 1) - 1) + 1,
  ]);
  return { label: short(name) + numbers, from, to, pieces, spans, colour };
}

/** A block keeps its number of copies, however long its unit is. */
function short(name: string): string {
  const count = name.match(/\)\^\d+$/)?.[0] ?? "";
  return shortened(name.slice(0, name.length - count.length), LONGEST_LABEL) + count;
}
