import type { Row, Table } from "../data";
import { choice, element, field } from "../dom";
import { cellOf, hasNumbers, isNumber } from "./columns";
import type { Selection } from "./selection";

type Filter = (row: Row) => boolean;

/** The controls that narrow a list. */
export class Filters {
  readonly controls: HTMLElement[];
  private readonly search = field("Search", "search");
  private readonly least = field("at least");
  private readonly most = field("at most");
  private readonly kinds: [label: string, filter?: Filter][] = [["All rows"]];
  private readonly numeric: number[];
  private readonly kind: HTMLSelectElement;
  private readonly column: HTMLSelectElement;
  private readonly bySelection: number;

  constructor(table: Table, selection: Selection, changed: () => void) {
    this.kinds.push(["Selected", (row) => selection.selected.has(row.number)]);
    if (selection.hilites) {
      this.kinds.push(["With a hilited sequence", (row) => selection.involved.has(row.number)]);
    }
    this.bySelection = this.kinds.length;
    for (const status of Object.keys(table.statuses)) {
      this.kinds.push([`Status: ${status}`, (row) => cellOf(table, row, "Status") === status]);
    }
    this.numeric = [...table.columns.keys()].filter((at) => hasNumbers(table, at));
    const labels = this.kinds.map(([label]) => label);
    const names = this.numeric.map((at) => table.columns[at]?.name ?? "");
    this.kind = choice("Rows to list", labels, changed);
    this.column = choice("Column to limit", names, changed);
    this.column.selectedIndex = Math.max(0, this.numeric.indexOf(table.ranking));
    for (const input of [this.search, this.least, this.most]) {
      input.addEventListener("input", changed);
    }
    for (const limit of [this.least, this.most]) {
      Object.assign(limit, { type: "number", step: "any" });
    }
    const limits = element("span", { class: "group" }, this.column, this.least, this.most);
    this.controls = [this.search, this.kind, ...(names.length > 0 ? [limits] : [])];
  }

  get followsSelection(): boolean {
    return this.kind.selectedIndex > 0 && this.kind.selectedIndex < this.bySelection;
  }

  current(): Filter[] {
    const filters: Filter[] = [];
    const kind = this.kinds[this.kind.selectedIndex]?.[1];
    if (kind) {
      filters.push(kind);
    }
    const words = this.search.value.toLowerCase().split(/\s+/).filter(Boolean);
    if (words.length > 0) {
      filters.push((row) => {
        const text = `${row.key}\n${row.cells.join("\n")}`.toLowerCase();
        return words.every((word) => text.includes(word));
      });
    }
    const [least, most] = [this.least.valueAsNumber, this.most.valueAsNumber];
    if (!Number.isNaN(least) || !Number.isNaN(most)) {
      const column = this.numeric[this.column.selectedIndex] ?? 0;
      filters.push(({ cells }) => {
        const value = Number(cells[column]);
        return isNumber(cells[column]) && !(value < least) && !(value > most);
      });
    }
    return filters;
  }
}
