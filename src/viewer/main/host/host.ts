import type { Overview } from "../data";

/** The numbers of a table's rows. */
export interface Marked {
  selected: number[];
  /** Those that come from a hilited sequence. */
  involved: number[];
}

/** What surrounds the viewer: a report, or KNIME. */
export interface Host {
  /** Whether selections are KNIME's hiliting. */
  readonly hilites: boolean;
  overview(): Promise<Overview | null>;
  /** Returns a part, or null if there is none. */
  part<T>(shelf: string, number: number): Promise<T | null>;
  marked(table: number): Promise<Marked>;
  select(table: number, rows: number[]): Promise<Marked>;
  /** Calls back whenever others may have changed what is marked. */
  onMarking(listener: () => void): void;
}
