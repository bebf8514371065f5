import type { Row, Table } from "../data";
import type { Host } from "../host/host";
import { Recent } from "../host/recent";
import { isNumber } from "./columns";

/** Which rows are listed, and in which order. */
export interface Query {
  /** A column, or -1 for the table's own order. */
  sort: number;
  descending: boolean;
  filters: ((row: Row) => boolean)[];
}

/** The rows that a query finds. */
export interface Found {
  count: number;
  slice(from: number, to: number): Promise<Row[]>;
  numbers(): Promise<number[]>;
}

/** Trades memory, about 200,000 rows, against reading a long table again for each query. */
const KEPT_CHUNKS = 400;

const WORDS = new Intl.Collator("en", { numeric: true });

/** A table's rows, which are loaded only when a page or a query needs them. */
export class Rows {
  private readonly chunks = new Recent<number, Row[]>(KEPT_CHUNKS);

  constructor(
    private readonly host: Host,
    private readonly table: Table,
  ) {}

  async find(query: Query): Promise<Found> {
    const { best, ranking, listed } = this.table;
    let order: Promise<number[]> | undefined;
    const numbers = () => {
      order ??= this.scan(query);
      return order;
    };
    const all = query.filters.length === 0;
    const asRanked = all && query.sort === ranking && query.descending === ranking >= 0;
    const count = all ? listed : (await numbers()).length;
    const slice = async (from: number, wanted: number) => {
      const to = Math.min(wanted, count);
      if (asRanked && to <= best.length) {
        return best.slice(from, to);
      }
      const page =
        all && query.sort < 0 && !query.descending
          ? Array.from({ length: to - from }, (_, at) => from + at)
          : (await numbers()).slice(from, to);
      return Promise.all(page.map((number) => this.row(number)));
    };
    return { count, slice, numbers };
  }

  private async scan({ sort, descending, filters }: Query): Promise<number[]> {
    const found: [number: number, key: number | string][] = [];
    for (let chunk = 0; chunk * this.table.chunk < this.table.listed; chunk++) {
      for (const row of await this.chunk(chunk)) {
        if (filters.every((filter) => filter(row))) {
          found.push([row.number, sort < 0 ? row.number : sortKey(row.cells[sort] ?? "")]);
        }
      }
    }
    const sign = descending ? -1 : 1;
    found.sort(([, a], [, b]) => Number(a === "") - Number(b === "") || sign * compare(a, b));
    return found.map(([number]) => number);
  }

  private async row(number: number): Promise<Row> {
    const { chunk } = this.table;
    return (await this.chunk(Math.floor(number / chunk)))[number % chunk] as Row;
  }

  private chunk(number: number): Promise<Row[]> {
    return this.chunks.get(number, async () => {
      const rows = await this.host.part<Row[]>(`rows-${this.table.number}`, number);
      if (!rows) {
        throw new Error("Some rows are gone: the file is incomplete, or the node was reset.");
      }
      return rows;
    });
  }
}

function sortKey(cell: string): number | string {
  return isNumber(cell) ? Number(cell) : cell;
}

/** Numbers come before words. */
function compare(a: number | string, b: number | string): number {
  if (typeof a === "number") {
    return typeof b === "number" ? a - b : -1;
  }
  return typeof b === "number" ? 1 : WORDS.compare(a, b);
}
