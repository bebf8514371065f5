import type { Spelled } from "../data";
import { countUpTo } from "./ranges";

export interface Run {
  name: string;
  start: number;
  end: number;
}

/** Letters, names or runs. A run is never expanded. */
export class Sequence {
  readonly length: number;
  /** The characters of its longest symbol. */
  readonly widest: number = 1;
  private readonly ends: number[] = [];

  constructor(private readonly spelled: Spelled) {
    if (typeof spelled === "string") {
      this.length = spelled.length;
      return;
    }
    const [names, items] = spelled;
    for (let at = 1; at < items.length; at += 2) {
      this.ends.push((this.ends.at(-1) ?? 0) + (items[at] as number));
    }
    this.length = this.ends.at(-1) ?? 0;
    this.widest = names.reduce((most, name) => Math.max(most, [...name].length), 1);
  }

  at(position: number): string {
    if (typeof this.spelled === "string") {
      return this.spelled.charAt(position);
    }
    const [names, items] = this.spelled;
    return names[items[2 * countUpTo(this.ends, position)] as number] ?? "";
  }

  /** Returns the stretches of one symbol, each as long as it can be. */
  runs(): Run[] {
    const runs: Run[] = [];
    for (let item = 0, start = 0; start < this.length; item++) {
      const [name, end, last] = [this.at(start), this.ends[item] ?? start + 1, runs.at(-1)];
      if (last?.name === name) {
        last.end = end;
      } else {
        runs.push({ name, start, end });
      }
      start = end;
    }
    return runs;
  }
}
