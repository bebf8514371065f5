import { complain } from "../dom";
import type { Host, Marked } from "../host/host";

/** The selected rows of a table. The host has the last word. */
export class Selection {
  readonly hilites: boolean;
  selected = new Set<number>();
  involved = new Set<number>();
  private latest: Promise<unknown> = Promise.resolve();
  private asked = 0;

  constructor(
    private readonly host: Host,
    private readonly table: number,
    private readonly changed: () => void,
  ) {
    this.hilites = host.hilites;
  }

  refresh(): void {
    this.ask(() => this.host.marked(this.table));
  }

  set(rows: Iterable<number>, selected: boolean): void {
    for (const row of [...rows]) {
      selected ? this.selected.add(row) : this.selected.delete(row);
    }
    const all = [...this.selected];
    this.changed();
    this.ask(() => this.host.select(this.table, all));
  }

  /** Requests go one after the other, and only the last one's answer counts. */
  private ask(request: () => Promise<Marked>): void {
    const turn = ++this.asked;
    this.latest = this.latest
      .then(request)
      .then(({ selected, involved }) => {
        const same = equal(this.selected, selected) && equal(this.involved, involved);
        if (turn === this.asked && !same) {
          this.selected = new Set(selected);
          this.involved = new Set(involved);
          this.changed();
        }
      })
      .catch(complain);
  }
}

function equal(set: Set<number>, list: number[]): boolean {
  return set.size === list.length && list.every((row) => set.has(row));
}
