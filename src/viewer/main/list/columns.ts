import type { Column, Row, Table } from "../data";
import { decimal, integer, shortened, visible } from "../text";

/** A text column is long if a cell of the first page has more characters. */
const SHORT = 24;

/** Columns that spell a result out, and follow its figures even where they are short. */
const SPELLED = /^(Solution|Positions|Alignment|Aligned|Method|Note)\b/;

export function isName({ name }: Column): boolean {
  return /^(row)?id( \d)?$/i.test(name);
}

/** Returns the columns as they are listed: names, rank and status first, and long texts last. */
export function arranged(table: Table): number[] {
  const place = (at: number) => {
    const column = table.columns[at] as Column;
    if (isName(column) || at === table.ranking || column.key === "Status") {
      return isName(column) ? 0 : at === table.ranking ? 1 : 2;
    }
    const long = table.best.some((row) => (row.cells[at]?.length ?? 0) > SHORT);
    if (column.key === "Note") {
      return long ? 4 : 6;
    }
    return column.type === "text" && (long || SPELLED.test(column.key)) ? 5 : 3;
  };
  return [...table.columns.keys()].sort((a, b) => place(a) - place(b));
}

/** Returns a cell as the list shows it. Names and whole numbers are never shortened. */
export function listed(column: Column, cell: string): string {
  if (cell === "" || isName(column)) {
    return visible(cell);
  }
  if (column.type === "text") {
    return visible(shortened(cell, column.key === "Note" ? 60 : SHORT));
  }
  return column.type === "integer" ? integer(BigInt(cell)) : decimal(Number(cell));
}

/** Returns a row's cell in one of the operation's own columns, or an empty text. */
export function cellOf(table: Table, row: Row, key: string): string {
  return row.cells[table.columns.findIndex((column) => column.key === key)] ?? "";
}

/** Returns what may name a row's sequence: its RowID, and its ids or else its input's cells. */
export function namesOf({ columns }: Table, row: Row): string[] {
  const naming = columns.some(isName) ? isName : ({ key }: Column) => key === "";
  const names = row.cells.filter((_, at) => naming(columns[at] as Column));
  return [...names, row.key].filter(Boolean);
}

export function isNumber(cell = ""): boolean {
  return cell.trim() !== "" && !Number.isNaN(Number(cell));
}

/** An input's column comes as text, so its cells on the first page tell. */
export function hasNumbers({ columns, best }: Table, at: number): boolean {
  const column = columns[at] as Column;
  if (column.key !== "" || isName(column)) {
    return column.type !== "text";
  }
  const cells = best.map((row) => row.cells[at]).filter(Boolean);
  return cells.length > 0 && cells.every((cell) => isNumber(cell));
}
