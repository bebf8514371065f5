import type { Row, Table } from "../data";
import { button, choice, complain, element } from "../dom";
import type { Host } from "../host/host";
import { counted, integer, range } from "../text";
import { Filters } from "./filters";
import { Grid } from "./grid";
import { type Found, type Query, Rows } from "./rows";
import { Selection } from "./selection";

const LONG_PAGE = 1000;

/** A table's rows, to sort, filter, search and select. */
export class List {
  readonly root: HTMLElement;
  readonly selection: Selection;
  private readonly rows: Rows;
  private readonly filters: Filters;
  private readonly grid: Grid;
  private readonly state = element("span", { role: "status", class: "state" });
  private readonly ticked = element("span", { class: "ticked" });
  private readonly size: HTMLSelectElement;
  private readonly query: Query;
  private found: Promise<Found> | undefined;
  private page = 0;
  private shown = 0;

  constructor(
    host: Host,
    private readonly table: Table,
    open: (row: Row) => void,
  ) {
    this.rows = new Rows(host, table);
    this.query = { sort: table.ranking, descending: table.ranking >= 0, filters: [] };
    this.selection = new Selection(host, table.number, () => this.mark());
    this.filters = new Filters(table, this.selection, () => this.find());
    this.grid = new Grid(table, this.selection, {
      open,
      sort: (column) => this.sort(column),
      turn: (step) => this.show(this.page + step),
      selectAll: (selected) => this.selectAll(selected).catch(complain),
    });
    const sizes = [table.page, LONG_PAGE].map((size) => `${integer(size)} a page`);
    this.size = choice("Rows on a page", sizes, () => this.show(0));
    const pager = element(
      "span",
      { class: "group end" },
      this.state,
      button("‹", () => this.show(this.page - 1), "Previous page"),
      button("›", () => this.show(this.page + 1), "Next page"),
      this.size,
    );
    const tools = element("div", { class: "tools" }, ...this.filters.controls, this.ticked, pager);
    this.root = element("section", {}, tools, this.grid.root, ...shortfalls(table));
    this.find();
  }

  private sort(column: number): void {
    const numeric = (this.table.columns[column]?.type ?? "text") !== "text";
    this.query.descending = column === this.query.sort ? !this.query.descending : numeric;
    this.query.sort = column;
    this.find();
  }

  private find(): void {
    this.found = this.rows.find({ ...this.query, filters: this.filters.current() });
    this.show(0);
  }

  private show(page: number): void {
    this.root.ariaBusy = "true";
    this.state.textContent = "Reading the rows …";
    this.load(page, ++this.shown).catch(complain);
  }

  private async load(wanted: number, turn: number): Promise<void> {
    const found = (await this.found) as Found;
    const size = this.size.selectedIndex === 0 ? this.table.page : LONG_PAGE;
    const page = Math.max(0, Math.min(wanted, Math.ceil(found.count / size) - 1));
    const rows = await found.slice(page * size, (page + 1) * size);
    if (turn === this.shown) {
      this.page = page;
      this.grid.show(rows, this.query);
      const span = range(page * size + 1, page * size + rows.length);
      this.state.textContent = rows.length > 0 ? `${span} of ${integer(found.count)}` : "No rows";
      this.root.ariaBusy = null;
    }
  }

  private async selectAll(selected: boolean): Promise<void> {
    this.selection.set((await (await this.found)?.numbers()) ?? [], selected);
  }

  private mark(): void {
    const { selected } = this.selection;
    const clear = button("Clear", () => this.selection.set(selected, false), "Clear the selection");
    this.ticked.replaceChildren(
      ...(selected.size > 0 ? [`${integer(selected.size)} selected `, clear] : []),
    );
    this.grid.mark();
    if (this.filters.followsSelection) {
      this.find();
    }
  }
}

function shortfalls({ rows, listed, columns, allColumns }: Table): HTMLElement[] {
  return [
    listed < rows &&
      `The first page ranks all ${counted(rows, "row")}; all else covers the first ${integer(listed)}.`,
    columns.length < allColumns &&
      `${columns.length} of ${counted(allColumns, "column")} are listed: the first and the last.`,
  ].flatMap((text) => (text ? [element("p", { class: "remark" }, text)] : []));
}
