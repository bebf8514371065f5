import type { Row, Scene, Spelled, Table } from "./data";
import { complain, element } from "./dom";
import { Stage } from "./figure/stage";
import type { Host } from "./host/host";
import { figureOf } from "./kinds/kinds";
import { cellOf, namesOf } from "./list/columns";
import { visible } from "./text";

/** The statuses of a row that has a result. */
const SOLVED = ["", "optimal", "aligned", "complete"];

const NO_FIGURE =
  "This figure is not stored: a report has room for 100 MB of them, and a node may have run in a later Subseq.";

/** The open row: why it has no result, its figure, and its values in full. */
export class Result {
  private readonly reason = element("p", { class: "reason warning", hidden: "" });
  private readonly figure = element("figure");
  private readonly values = element("table");
  private readonly details = element(
    "details",
    { class: "values" },
    element("summary", {}, "All values of this row, in full"),
    this.values,
  );
  readonly root = element("section", {}, this.reason, this.figure, this.details);
  private row: Row | undefined;
  private drawn = "";
  private stage: Stage | undefined;

  constructor(
    private readonly host: Host,
    private readonly table: Table,
    private readonly common: Row["figure"],
  ) {
    this.root.hidden = true;
    this.details.addEventListener("toggle", () => this.list().catch(complain));
  }

  show(row: Row): void {
    const figure = row.figure ?? this.common;
    this.row = row;
    this.root.hidden = false;
    const [status, note] = [cellOf(this.table, row, "Status"), cellOf(this.table, row, "Note")];
    this.reason.hidden = SOLVED.includes(status) && (note === "" || figure !== undefined);
    this.reason.textContent = visible([status, note].filter(Boolean).join(": "));
    this.details.open ||= !figure;
    this.list().catch(complain);
    this.draw(figure).catch(complain);
  }

  private async list(): Promise<void> {
    const row = this.row;
    if (!row || !this.details.open) {
      return;
    }
    const shelf = `values-${this.table.number}`;
    const whole =
      row.whole === undefined
        ? null
        : await this.host.part<Record<number, string>>(shelf, row.whole);
    if (row === this.row) {
      const lines = this.table.columns.flatMap(({ name }, at) => {
        const value = element("div", {}, visible(whole?.[at] ?? row.cells[at] ?? ""));
        const line = element("tr", {}, element("th", {}, visible(name)), element("td", {}, value));
        return row.cells[at] ? [line] : [];
      });
      this.values.replaceChildren(...lines);
    }
  }

  private async draw(figure: Row["figure"]): Promise<void> {
    const name = figure?.join() ?? "";
    if (name === this.drawn) {
      this.follow();
      return;
    }
    this.drawn = name;
    this.stage = undefined;
    this.figure.ariaBusy = "true";
    const scene = figure && (await this.host.part<Scene>(`scenes-${figure[0]}`, figure[1]));
    const sequences = await Promise.all((scene?.sequences ?? []).map((own) => this.spelled(own)));
    if (name === this.drawn) {
      this.figure.replaceChildren(figure && !scene ? NO_FIGURE : "");
      if (scene) {
        this.stage = new Stage(figureOf(scene, sequences), this.figure);
        this.follow();
      }
      this.figure.ariaBusy = null;
    }
  }

  private follow(): void {
    const { row, table } = this;
    if (row) {
      const number = (key: string) =>
        Number(cellOf(table, row, key) || cellOf(table, row, "Column"));
      this.stage?.follow(number("Start"), number("End"));
      this.stage?.pointOut(namesOf(table, row));
    }
  }

  private async spelled(sequence: Spelled | number): Promise<Spelled> {
    const found =
      typeof sequence === "number"
        ? await this.host.part<Spelled>("sequences", sequence)
        : sequence;
    if (found === null) {
      throw new Error("A sequence is gone: the file is incomplete.");
    }
    return found;
  }
}
