import type { Pen } from "./pen";
import type { Ranges } from "./ranges";
import type { Viewport } from "./viewport";

/** A strip across the figure. Drawing it takes time for the pixels, not for the columns. */
export interface Lane {
  height: number;
  /** Stands at its left. */
  label?: string;
  /** The height of one of its rows, if it has many. */
  row?: number;
  draw(pen: Pen, view: Viewport, top: number): void;
  /** Tells what it has in a column, at a height from 0 to 1. */
  say?(column: number, height: number): string;
}

/** An entry of the legend. */
export interface Key {
  colour: string;
  /** A further colour that means the same. */
  second?: string;
  label: string;
}

/** Columns that the user can jump to. */
export interface Place {
  label: string;
  from: number;
  to: number;
}

/** A way to number the columns, such as a sequence's positions. */
export interface Numbering {
  name: string;
  locate(number: number): number | undefined;
}

/** What each kind of scene becomes: lanes along one row of columns, which the user zooms. */
export interface Figure {
  title: string;
  summary: string;
  note?: string;
  length: number;
  /** The pixels that a column needs to be read. */
  cell: number;
  legend: Key[];
  lanes: Lane[];
  /** Lanes below the others, of which a page is drawn. */
  members?: Lane[];
  /** The room for labels, if the lanes draw their own. */
  gutter?: number;
  numberings: Numbering[];
  places?: Place[];
  differences?: Ranges;
  /** Whether a row's `Start` and `End`, or its `Column`, count in the first numbering. */
  followsRows?: boolean;
  /** Whether its places have the names of rows, as a tree's leaves do. */
  namesRows?: boolean;
  /** The column from which it is shown at first, since nothing lies before it. */
  opening?: number;
}

export function plainNumbering(name: string, length: number): Numbering {
  return { name, locate: (number) => (number >= 1 && number <= length ? number - 1 : undefined) };
}

export function space(height: number): Lane {
  return { height, draw() {} };
}
