/** What `org.subseq.picture.view` writes. */

export interface Overview {
  warnings: string[];
  tables: Table[];
}

export interface Table {
  number: number;
  name: string;
  columns: Column[];
  allColumns: number;
  rows: number;
  /** So many rows, from the first, are on the shelf. */
  listed: number;
  /** The rows in one part. */
  chunk: number;
  page: number;
  statuses: Record<string, number>;
  /** The column by which `best` is sorted, or -1. */
  ranking: number;
  best: Row[];
}

export interface Column {
  name: string;
  /** The name that the operation has for it; empty for an input's column. */
  key: string;
  type: "text" | "integer" | "decimal";
}

export interface Row {
  number: number;
  key: string;
  cells: string[];
  figure?: [table: number, scene: number];
  /** The part that has its long cells whole. */
  whole?: number;
}

/** A text of letters; or names, and for each item the index of its name and its count. */
export type Spelled = string | [names: string[], items: number[]];

/** For each range the distance from the one before, and its length. */
export type Steps = number[];

export interface Scene {
  kind: string;
  description: string;
  /** Each kind has its own type, in which a sequence is an index into `sequences`. */
  data: unknown;
  /** A number stands for the part that holds the sequence. */
  sequences: (Spelled | number)[];
}
