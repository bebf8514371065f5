import type { Steps } from "../data";

/** Returns how many of some rising numbers are at most a value. */
export function countUpTo(rising: ArrayLike<number>, value: number): number {
  let [low, high] = [0, rising.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((rising[middle] as number) <= value) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

/** A set of positions. Each question about it is one binary search, so a zoom step is quick. */
export class Ranges {
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  /** The positions in the ranges before each. */
  private readonly sums: number[] = [];
  size = 0;

  static of(steps: Steps): Ranges {
    const ranges = new Ranges();
    for (let at = 0, end = 0; at < steps.length; at += 2) {
      const start = end + (steps[at] as number);
      end = start + (steps[at + 1] as number);
      ranges.add(start, end);
    }
    return ranges;
  }

  /** Returns the positions below `length` that pass a test. */
  static where(length: number, test: (position: number) => boolean): Ranges {
    const ranges = new Ranges();
    for (let position = 0; position < length; position++) {
      if (test(position)) {
        ranges.add(position, position + 1);
      }
    }
    return ranges;
  }

  /** Joins ranges that come by their starts, and may overlap. */
  static union(all: [start: number, end: number][]): Ranges {
    const ranges = new Ranges();
    for (const [start, end] of all) {
      ranges.add(Math.max(start, ranges.ends.at(-1) ?? 0), end);
    }
    return ranges;
  }

  get count(): number {
    return this.starts.length;
  }

  start(index: number): number {
    return this.starts[index] as number;
  }

  end(index: number): number {
    return this.ends[index] as number;
  }

  /** Adds a range after all others. */
  add(start: number, end: number): this {
    if (end > start) {
      if (this.ends.at(-1) === start) {
        this.ends[this.count - 1] = end;
      } else {
        this.starts.push(start);
        this.ends.push(end);
        this.sums.push(this.size);
      }
      this.size += end - start;
    }
    return this;
  }

  /** Returns the index of the first range that ends after a position, or `count`. */
  from(position: number): number {
    return countUpTo(this.ends, position);
  }

  /** Returns how many of its positions lie before one. */
  before(position: number): number {
    const index = this.from(position);
    return index === this.count
      ? this.size
      : (this.sums[index] as number) + Math.max(0, position - this.start(index));
  }

  has(position: number): boolean {
    return this.start(this.from(position)) <= position;
  }

  /** Returns which part of a stretch it holds. */
  share(from: number, to: number): number {
    return (this.before(to) - this.before(from)) / (to - from);
  }

  /** Returns the position that has so many of the others before it. */
  nth(rank: number): number {
    const index = countUpTo(this.sums, rank) - 1;
    return this.start(index) + rank - (this.sums[index] as number);
  }

  /** Returns its ranges within a stretch. */
  within(from: number, to: number): [start: number, end: number][] {
    const parts: [number, number][] = [];
    for (let index = this.from(from); this.start(index) < to; index++) {
      parts.push([Math.max(from, this.start(index)), Math.min(to, this.end(index))]);
    }
    return parts;
  }

  complement(length: number): Ranges {
    const rest = new Ranges();
    for (let index = 0; index <= this.count; index++) {
      rest.add(this.ends[index - 1] ?? 0, this.starts[index] ?? length);
    }
    return rest;
  }

  *[Symbol.iterator](): Generator<[start: number, end: number]> {
    for (let index = 0; index < this.count; index++) {
      yield [this.start(index), this.end(index)];
    }
  }
}
