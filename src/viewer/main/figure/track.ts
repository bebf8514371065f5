import { integer, range } from "../text";
import type { Ranges } from "./ranges";
import type { Sequence } from "./sequence";

/** A sequence laid along a figure's columns, with gaps. */
export class Track {
  /**
   * @param present the columns that hold its symbols
   * @param reversed whether it is the other strand of what the user gave
   * @param first the position of its first symbol in the figure, from 0
   * @param cut how many symbols of a circle were moved from its start to its end
   */
  constructor(
    readonly name: string,
    readonly sequence: Sequence,
    readonly present: Ranges,
    readonly reversed = false,
    readonly first = 0,
    readonly cut = 0,
  ) {}

  /** Returns the position in a column, or after a gap the next one. */
  position(column: number): number {
    return this.first + this.present.before(column);
  }

  column(position: number): number {
    return this.present.nth(position - this.first);
  }

  /** Returns the number by which the user knows a position: from 1, on the strand as given. */
  number(position: number): number {
    const uncut = this.cut > 0 ? (position + this.cut) % this.sequence.length : position;
    return this.reversed ? this.sequence.length - uncut : uncut + 1;
  }

  /** Returns the column of the symbol with such a number, if the figure has it. */
  locate(number: number): number | undefined {
    const { length } = this.sequence;
    const uncut = this.reversed ? length - number : number - 1;
    const turned = this.cut > 0 && uncut >= 0 && uncut < length;
    const position = turned ? (uncut + length - this.cut) % length : uncut;
    const within = position >= this.first && position < this.first + this.present.size;
    return within ? this.column(position) : undefined;
  }

  /** Returns the numbers of the symbols in some columns, in the order of the strand as given. */
  numbers(from: number, to: number): string {
    const [left, right] = [this.number(this.position(from)), this.number(this.position(to) - 1)];
    return this.reversed ? range(right, left) : range(left, right);
  }

  say(column: number): string {
    const position = this.position(column);
    return this.present.has(column)
      ? `${this.name}: ${this.sequence.at(position)} at ${integer(this.number(position))}`
      : `${this.name}: gap`;
  }
}
