import { scaleLinear } from "d3-scale";
import type { Figure, Key, Lane } from "../figure/figure";
import { FAINT_INK, inkOn, markColour, REST, SOLUTION } from "../figure/palette";
import { textWidth } from "../figure/pen";
import { decimal, distinguished, integer } from "../text";

const TREE = 150;
const NAME = { size: 10 };
const LONGEST_NAME = 30;

/** A name needs so many pixels, across or down. */
const PITCH = 11;

const TALLEST_MAP = 660;
const SHADES = 10;

interface TreeData {
  title: string;
  summary: string;
  unit: string;
  /** The leaves are the first nodes, and each further node comes after its two children. */
  names: string[];
  children: [left: number, right: number][];
  lengths: number[];
  /** The leaves from left to right. */
  order: number[];
  clusters: number[];
  grid: {
    measure: string;
    similarity: boolean;
    /** The lower triangle. Of n leaves, the one at place p lies in row p × rows / n. */
    cells: number[][];
  };
}

/** A tree above its heat map. The columns are the leaves. */
export function tree(data: TreeData): Figure {
  const names = data.order.map((leaf) => data.names[leaf] ?? "");
  const short = distinguished(names, LONGEST_NAME);
  const widest = short.reduce((most, name) => Math.max(most, textWidth(name, NAME)), 0);
  const { lane, legend } = heatMap(data.grid, names, short);
  const clusters = data.order.map((leaf) => data.clusters[leaf] ?? 0);
  const pooled = `Neighbours share a cell, which has the mean of their pairs.`;
  return {
    ...data,
    note: data.grid.cells.length < names.length ? pooled : "",
    length: names.length,
    cell: 18,
    gutter: Math.max(widest, 70),
    legend,
    numberings: [],
    namesRows: true,
    places: names
      .map((label, from) => ({ label, from, to: from + 1 }))
      .sort((a, b) => a.label.localeCompare(b.label, "en", { numeric: true })),
    lanes: [
      branches(data),
      ...(data.clusters.length > 0 ? [clusterBars(clusters)] : []),
      leafNames(short, widest),
      lane,
    ],
  };
}

function branches({ names, children, lengths, order, unit }: TreeData): Lane {
  const leaves = names.length;
  const nodes = lengths.map(() => ({ depth: 0, reach: 0, line: 0, from: 0, to: 0 }));
  const node = (index: number) => nodes[index] as (typeof nodes)[number];
  for (let inner = children.length - 1; inner >= 0; inner--) {
    for (const child of children[inner] ?? []) {
      node(child).depth = node(leaves + inner).depth + (lengths[child] ?? 0);
    }
  }
  order.forEach((leaf, place) => {
    Object.assign(node(leaf), {
      line: place + 0.5,
      from: place,
      to: place + 1,
      reach: node(leaf).depth,
    });
  });
  children.forEach(([left, right], inner) => {
    const [a, b] = [node(left), node(right)];
    const [from, to] = [Math.min(a.from, b.from), Math.max(a.to, b.to)];
    const reach = Math.max(a.reach, b.reach);
    Object.assign(node(leaves + inner), { line: (a.line + b.line) / 2, from, to, reach });
  });
  const root = nodes.length - 1;
  return {
    height: TREE + 26,
    draw(pen, view, top) {
      const y = scaleLinear([0, node(root).reach || 1], [top + 22, top + 22 + TREE]);
      pen.text(view.left, top + 10, `Distance from the root: ${unit}`, {
        ...NAME,
        colour: FAINT_INK,
      });
      for (const tick of y.ticks(4)) {
        pen.box(view.left - 8, y(tick), 4, 1, FAINT_INK);
        pen.text(view.left - 11, y(tick) + 4, y.tickFormat(4)(tick), { ...NAME, anchor: "end" });
      }
      const open = [root];
      for (let at = open.pop(); at !== undefined; at = open.pop()) {
        const parent = node(at);
        for (const index of children[at - leaves] ?? []) {
          const { depth, reach, line, from, to } = node(index);
          // A clade that is too thin to see is one line, down to its furthest leaf.
          const thin = (to - from) * view.scale < 2;
          const [x, start, level] = [view.edge(line), view.x(parent.line), y(parent.depth)];
          pen.line(
            [
              [start, level],
              [view.x(line), level],
            ],
            SOLUTION,
          );
          if (x >= view.left && x <= view.right) {
            pen.line(
              [
                [x, level],
                [x, y(thin ? reach : depth)],
              ],
              SOLUTION,
            );
          }
          if (!thin && to > view.from && from < view.to) {
            open.push(index);
          }
        }
      }
    },
  };
}

function clusterBars(clusters: number[]): Lane {
  const bars: { from: number; to: number; cluster: number }[] = [];
  clusters.forEach((cluster, place) => {
    const last = bars.at(-1);
    last?.cluster === cluster ? last.to++ : bars.push({ from: place, to: place + 1, cluster });
  });
  const several = bars.filter(({ from, to }) => to - from > 1);
  const colours = new Map(several.map(({ cluster }, at) => [cluster, markColour(at)]));
  return {
    height: 18,
    label: "Cluster",
    say: (place) => `Cluster ${integer((clusters[place] ?? 0) + 1)}`,
    draw(pen, view, top) {
      for (const { from, to, cluster } of bars) {
        const [x, width] = [view.x(from), view.x(to) - view.x(from) - 1];
        const [colour, number] = [colours.get(cluster) ?? REST, String(cluster + 1)];
        pen.box(x, top + 1, width, 15, colour);
        if (width > 6 * number.length) {
          pen.text(x + width / 2, top + 12, number, {
            ...NAME,
            anchor: "middle",
            colour: inkOn(colour),
          });
        }
      }
    },
  };
}

function leafNames(names: string[], widest: number): Lane {
  return {
    height: Math.ceil(widest) + 8,
    draw(pen, view, top) {
      if (view.scale < PITCH - 2) {
        pen.text(view.left, top + 16, "Zoom in for the names.", { colour: FAINT_INK });
        return;
      }
      view.bars((place) => {
        const x = view.middle(place);
        if (x !== undefined) {
          pen.text(x + 3, top + 4, names[place] ?? "", {
            ...NAME,
            anchor: "end",
            transform: "rotate(-90)",
          });
        }
      });
    },
  };
}

function heatMap(
  { measure, similarity, cells }: TreeData["grid"],
  names: string[],
  short: string[],
) {
  const [rows, leaves] = [cells.length, names.length];
  const value = (a: number, b: number) => cells[Math.max(a, b)]?.[Math.min(a, b)] ?? 0;
  const rowOf = (place: number) => Math.floor((place * rows) / leaves);
  const pairs = cells.flatMap((row) => row.slice(0, -1));
  const [low, high] = [Math.min, Math.max].map((pick) =>
    pairs.reduce((best, own) => pick(best, own), pairs[0] ?? 0),
  ) as [number, number];
  const closeness = scaleLinear(similarity ? [low, high] : [high, low], [0, SHADES - 1]).clamp(
    true,
  );
  const blend = scaleLinear([0, SHADES - 1], ["#f2f7fb", "#08306b"]);
  const shades = Array.from({ length: SHADES }, (_, shade) => blend(shade));
  const legend: Key[] = [0, 3, 6, 9].map((shade) => ({
    colour: blend(shade),
    label: `${shade === 0 ? `${measure} ` : ""}${decimal(closeness.invert(shade))}`,
  }));
  const pitch = Math.min(14, TALLEST_MAP / leaves);
  const tall = (pitch * leaves) / rows;
  const lane: Lane = {
    height: Math.ceil(pitch * leaves),
    row: pitch,
    say(place, height) {
      const other = Math.floor(height * leaves);
      const pair = decimal(value(rowOf(place), rowOf(other)));
      const mean = rows < leaves ? "about " : "";
      return names[other]
        ? `${names[place]} and ${names[other]}: ${measure} ${mean}${pair}`
        : (names[place] ?? "");
    },
    draw(pen, view, top) {
      view.bars((from, _, x, width) => {
        const shade = (row: number) => Math.round(closeness(value(row, rowOf(from))));
        for (let start = 0, row = 1; row <= rows; row++) {
          if (row === rows || shade(row) !== shade(start)) {
            const [y, end] = [Math.round(start * tall), Math.round(row * tall)];
            pen.box(x, top + y, width, end - y, shades[shade(start)] ?? REST);
            start = row;
          }
        }
      });
      for (let place = 0; place < leaves; place += Math.ceil(PITCH / pitch)) {
        pen.text(view.left - 6, top + (place + 0.5) * pitch + 4, short[place] ?? "", {
          ...NAME,
          anchor: "end",
        });
      }
    },
  };
  return { lane, legend };
}
