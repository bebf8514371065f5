import type { Column, Row, Table } from "../data";
import { button, element } from "../dom";
import { integer, visible } from "../text";
import { arranged, isName, listed } from "./columns";
import type { Query } from "./rows";
import type { Selection } from "./selection";

/** A longer name takes several lines, so that the figures stay in sight. */
const LONGEST_UNWRAPPED = 32;

export interface GridActions {
  open(row: Row): void;
  sort(column: number): void;
  selectAll(selected: boolean): void;
  /** Goes to the next or the previous page. */
  turn(step: number): void;
}

/** One page of rows. It is one stop for the Tab key, and the arrow keys move within it. */
export class Grid {
  readonly root: HTMLElement;
  private readonly body = element("tbody");
  private readonly all = checkbox("Select all listed rows");
  private readonly headings = new Map<number, HTMLElement>();
  private readonly columns: number[];
  private rows: Row[] = [];
  private current = -1;

  constructor(
    private readonly table: Table,
    private readonly selection: Selection,
    private readonly actions: GridActions,
  ) {
    this.columns = arranged(table);
    for (const at of [-1, ...this.columns]) {
      const name = table.columns[at]?.name ?? (table.best[0]?.key ? "RowID" : "Row");
      const sort = button(visible(name), () => actions.sort(at), `Sort by ${name}`);
      this.headings.set(at, element("th", { scope: "col", class: this.style(at) }, sort));
    }
    this.all.addEventListener("change", () => actions.selectAll(this.all.checked));
    this.body.addEventListener("keydown", (event) => this.press(event));
    const first = element("th", { class: "tick" }, this.all);
    const head = element("thead", {}, element("tr", {}, first, ...this.headings.values()));
    const attributes = { role: "grid", "aria-label": table.name, "aria-multiselectable": "true" };
    this.root = element("div", { class: "rows" }, element("table", attributes, head, this.body));
  }

  /** Shows rows. The open row stays open if it is among them, and else the first is opened. */
  show(rows: Row[], { sort, descending }: Query): void {
    const focused = this.body.contains(document.activeElement);
    this.rows = rows;
    this.body.replaceChildren(...rows.map((row, at) => this.line(row, at)));
    for (const [at, heading] of this.headings) {
      heading.ariaSort = at === sort ? (descending ? "descending" : "ascending") : null;
    }
    this.root.scrollTop = 0;
    this.mark();
    const index = rows.findIndex((row) => row.number === this.current);
    this.open(Math.max(0, index), focused);
  }

  mark(): void {
    const { selected, involved } = this.selection;
    this.rows.forEach(({ number }, at) => {
      const line = this.body.rows[at] as HTMLElement;
      line.ariaSelected = String(selected.has(number));
      line.classList.toggle("involved", involved.has(number));
      (line.firstChild as HTMLElement).title = involved.has(number) ? "Has a hilited sequence" : "";
      (line.querySelector("input") as HTMLInputElement).checked = selected.has(number);
    });
    this.all.checked = this.rows.length > 0 && this.rows.every((row) => selected.has(row.number));
  }

  private line(row: Row, index: number): HTMLElement {
    const name = visible(row.key) || integer(row.number + 1);
    const tick = checkbox(`Select row ${name}`);
    tick.tabIndex = -1;
    tick.addEventListener("change", () => this.selection.set([row.number], tick.checked));
    const cells = this.columns.map((at) => {
      const cell = row.cells[at] ?? "";
      const text = listed(this.table.columns[at] as Column, cell);
      const wraps = isName(this.table.columns[at] as Column) && text.length > LONGEST_UNWRAPPED;
      return element("td", { class: wraps ? "long" : this.style(at), title: cell }, text);
    });
    const ticked = element("td", { class: "tick" }, tick);
    const line = element("tr", { tabindex: "-1" }, ticked, element("td", {}, name), ...cells);
    line.addEventListener("click", () => this.open(index, true));
    return line;
  }

  private style(at: number): string {
    return this.table.columns[at]?.type ?? "";
  }

  private open(index: number, focus: boolean): void {
    const row = this.rows[index];
    if (!row) {
      return;
    }
    [...this.body.rows].forEach((line, at) => {
      line.tabIndex = at === index ? 0 : -1;
      line.ariaCurrent = at === index ? "true" : null;
    });
    if (focus) {
      this.body.rows[index]?.focus();
    }
    if (row.number !== this.current) {
      this.current = row.number;
      this.actions.open(row);
    }
  }

  private press(event: KeyboardEvent): void {
    const index = this.rows.findIndex((row) => row.number === this.current);
    const keys: Record<string, () => void> = {
      ArrowDown: () => this.open(index + 1, true),
      ArrowUp: () => this.open(index - 1, true),
      Home: () => this.open(0, true),
      End: () => this.open(this.rows.length - 1, true),
      PageDown: () => this.actions.turn(1),
      PageUp: () => this.actions.turn(-1),
      " ": () => this.selection.set([this.current], !this.selection.selected.has(this.current)),
    };
    if (keys[event.key]) {
      event.preventDefault();
      keys[event.key]?.();
    }
  }
}

function checkbox(label: string): HTMLInputElement {
  return element("input", { type: "checkbox", "aria-label": label, title: label });
}
