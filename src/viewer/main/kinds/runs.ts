import type { Figure, Lane } from "../figure/figure";
import { inkOn, LINK, MARKS, REST, SOLUTION, tint } from "../figure/palette";
import { textWidth } from "../figure/pen";
import { countUpTo, Ranges } from "../figure/ranges";
import type { Run, Sequence } from "../figure/sequence";
import { Track } from "../figure/track";
import type { Marks } from "../lanes/marks";
import { RIBBON_HEIGHT, ribbon } from "../lanes/ribbons";
import { ruler, trackHeading } from "../lanes/ruler";
import { apart, integer } from "../text";
import { placeMarks } from "./placed-marks";
import type { SubsequenceData } from "./subsequence";

/** Each of so many states, the commonest, has a row of its own with its name. */
const MOST_STATES = 25;
const MOST_RIBBONS = 400;
const BAND = 34;

/** What a BED file's track has where it has no segment. */
const NO_STATE = "no_state";

/** The colours only help: a state's name stands in its runs, and at its row. */
const COLOURS = [...MARKS, ...MARKS.map(tint), "#332288", "#882255", "#117733", "#999933"];

interface State {
  name: string;
  colour: string;
  /** Where each track has it. */
  places: [Ranges, Ranges];
}

/** Two tracks of runs, each in its own coordinates, so that a position is a genome's. */
export function runTracks(
  data: SubsequenceData,
  sequences: Sequence[],
  solution: Ranges[],
): Figure {
  const tracks = apart(data.tracks).map(({ name, reversed, cut }, at) => {
    const sequence = sequences[at] as Sequence;
    return new Track(name, sequence, new Ranges().add(0, sequence.length), reversed, 0, cut);
  });
  const [first, second] = tracks as [Track, Track];
  const [upper, lower] = solution as [Ranges, Ranges];
  const runs = sequences.map((sequence) => sequence.runs());
  const states = commonStates(runs);
  const { marks, legend, places } = placeMarks(
    tracks,
    data.tracks.map((track) => track.marks),
  );
  const length = Math.max(first.sequence.length, second.sequence.length);
  const inexact = length > Number.MAX_SAFE_INTEGER ? " Positions this large are rounded here." : "";
  return {
    ...data,
    note: data.note + inexact,
    length,
    cell: Math.max(14, first.sequence.widest * 8),
    legend: [
      { colour: SOLUTION, label: "Shared" },
      { colour: REST, label: "Not shared" },
      { colour: LINK, label: "Ribbons join what is shared" },
      ...legend,
    ],
    opening: Math.min(...runs.map(([run]) => (run?.name === NO_STATE ? run.end : 0))),
    numberings: tracks,
    places,
    differences: upper.size > 0 ? upper.complement(first.sequence.length) : new Ranges(),
    lanes: [
      trackHeading(first),
      ruler(first, true),
      (marks[0] as Marks).tags(true),
      band(first, runs[0] ?? [], states, 0),
      sharing(first, upper),
      ribbons(upper, lower),
      sharing(second, lower),
      band(second, runs[1] ?? [], states, 1),
      (marks[1] as Marks).tags(false),
      ruler(second, false),
      trackHeading(second),
      {
        height: 30,
        draw: (pen, view, top) =>
          pen.text(
            view.left,
            top + 24,
            "Each state, in the first track (above) and the second (below)",
          ),
      },
      ...states.map(stateRow),
    ],
  };
}

function commonStates(runs: Run[][]): State[] {
  const places = new Map<string, [Ranges, Ranges]>();
  runs.forEach((own, track) => {
    for (const { name, start, end } of own.filter((run) => run.name !== NO_STATE)) {
      const both = places.get(name) ?? [new Ranges(), new Ranges()];
      places.set(name, both);
      both[track]?.add(start, end);
    }
  });
  const size = ([one, other]: [Ranges, Ranges]) => one.size + other.size;
  const common = [...places].sort(([, a], [, b]) => size(b) - size(a)).slice(0, MOST_STATES);
  // Where there are many, the commonest is a background, such as quiescent chromatin.
  const background = common.length > MARKS.length ? common[0]?.[0] : undefined;
  return common
    .sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true }))
    .map(([name, both], at) => ({
      name,
      places: both,
      colour: name === background ? "#cfd4db" : (COLOURS[at % COLOURS.length] as string),
    }));
}

/** A track's runs. Where they are too thin to see, a bar has each state's share. */
function band(track: Track, runs: Run[], states: State[], side: 0 | 1): Lane {
  const ends = runs.map((run) => run.end);
  const colours = new Map(states.map(({ name, colour }) => [name, colour]));
  return {
    height: BAND + 1,
    label: "States",
    say(column) {
      const run = runs[countUpTo(ends, column)];
      const at = integer(track.number(column));
      return run
        ? `${track.name}: ${run.name} at ${at}, in the run ${track.numbers(run.start, run.end)}`
        : "";
    },
    draw(pen, view, top) {
      const [first, last] = [countUpTo(ends, view.from), countUpTo(ends, view.to - 1)];
      pen.box(view.left, top, view.x(track.sequence.length) - view.left, BAND, REST);
      if (last - first > (view.right - view.left) / 3) {
        view.bars((from, to, x, width) => {
          let y = top;
          for (const { places, colour } of states) {
            const tall = BAND * places[side].share(from, to);
            pen.box(x, y, width, tall, colour);
            y += tall;
          }
        });
        return;
      }
      for (const { name, start, end } of runs.slice(first, last + 1)) {
        const [x, width, colour] = [
          view.x(start),
          view.x(end) - view.x(start),
          colours.get(name) ?? REST,
        ];
        pen.box(x, top, width, BAND, colour);
        const fits = (text: string) => width > 8 && textWidth(text) < width - 2;
        const text = [`${name} × ${integer(end - start)}`, name].find(fits);
        if (text) {
          pen.text(x + width / 2, top + 21, text, { anchor: "middle", colour: inkOn(colour) });
        }
      }
    },
  };
}

function sharing(track: Track, shared: Ranges): Lane {
  return {
    height: 15,
    label: "Shared",
    draw(pen, view, top) {
      pen.box(view.left, top, view.x(track.sequence.length) - view.left, 14, REST);
      view.bars((from, to, x, width) => {
        const tall = 14 * shared.share(from, to);
        pen.box(x, top + 14 - tall, width, tall, SOLUTION);
      });
    },
  };
}

/** Ribbons for the stretches in sight that are unbroken in both. */
function ribbons(upper: Ranges, lower: Ranges): Lane {
  return {
    height: RIBBON_HEIGHT + 1,
    draw(pen, view, top) {
      for (const side of [upper, lower]) {
        const [first, end] = [side.before(view.from), side.before(view.to)];
        for (let rank = first; rank < end; ) {
          const [a, c] = [upper.nth(rank), lower.nth(rank)];
          const stretch = Math.min(upper.end(upper.from(a)) - a, lower.end(lower.from(c)) - c);
          const next = Math.min(end, rank + Math.ceil((end - first) / MOST_RIBBONS));
          const last = Math.max(rank + stretch, next) - 1;
          const [b, d] = [upper.nth(last) + 1, lower.nth(last) + 1];
          // Stretches share a ribbon only if what lies between them is too thin to see.
          const joined = (Math.max(b - a, d - c) - (last + 1 - rank)) * view.scale < 8;
          ribbon(pen, view, top, joined ? [a, b, c, d] : [a, a + stretch, c, c + stretch], LINK);
          rank = last + 1;
        }
      }
    },
  };
}

function stateRow({ name, colour, places }: State): Lane {
  return {
    height: 19,
    label: name,
    draw(pen, view, top) {
      pen.box(view.left, top + 9, view.x(view.length) - view.left, 0.5, LINK);
      view.bars((from, to, x, width) => {
        const [above = 0, below = 0] = places.map((own) => 8 * Math.sqrt(own.share(from, to)));
        pen.box(x, top + 9 - above, width, above, colour);
        pen.box(x, top + 9.5, width, below, colour);
      });
    },
  };
}
