import type { Overview, Table } from "./data";
import { button, complain, element } from "./dom";
import type { Host } from "./host/host";
import { KnimeHost } from "./host/knime";
import { ReportHost } from "./host/report";
import { List } from "./list/list";
import { Result } from "./result";
import { counted, integer, visible } from "./text";

const NOT_RUN =
  "There is nothing to show. Execute the node; if Subseq 1.0.0 has executed it, reset it first.";

interface Sheet {
  list: List;
  root: HTMLElement;
}

function show(host: Host, { tables, warnings }: Overview, main: Element): void {
  const sheets = new Map<Table, Sheet>();
  const shown = tables.filter((table) => table.rows > 0);
  const tabs = shown.map((table) => button(title(table), () => open(table)));
  const tally = element("span", { class: "tally" }, "There are no results.");
  const place = element("div");
  let current: Sheet | undefined;

  function open(table: Table): void {
    current = sheets.get(table) ?? sheet(host, table, tables);
    sheets.set(table, current);
    place.replaceChildren(current.root);
    tally.textContent = statuses(table);
    tabs.forEach((tab, at) => {
      tab.ariaPressed = String(shown[at] === table);
    });
    current.list.selection.refresh();
  }

  const items = warnings.map((warning) => element("li", {}, visible(warning)));
  main.replaceChildren(
    ...(items.length > 0 ? [element("ul", { class: "warnings warning" }, ...items)] : []),
    element("nav", { class: "tools", "aria-label": "Tables" }, ...tabs, tally),
    place,
  );
  host.onMarking(() => current?.list.selection.refresh());
  if (shown[0]) {
    open(shown[0]);
  }
}

function sheet(host: Host, table: Table, all: Table[]): Sheet {
  // Results without figures, such as a tree's clusters, show the one of the whole run.
  const single = all.find(({ rows, best }) => rows === 1 && best[0]?.figure)?.best[0]?.figure;
  const bare = !all[0]?.best.some((row) => row.figure);
  const result = new Result(host, table, bare ? single : undefined);
  const list = new List(host, table, (row) => result.show(row));
  const drawn = (bare && single) || table.best.some((row) => row.figure);
  return { list, root: element("div", { class: drawn ? "" : "plain" }, list.root, result.root) };
}

function title({ name }: Table): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

function statuses(table: Table): string {
  const parts = Object.entries(table.statuses).map(([word, rows]) => `${integer(rows)} ${word}`);
  return `${counted(table.rows, "row")}${parts.length > 0 ? ": " : ""}${parts.join(", ")}.`;
}

async function start(): Promise<void> {
  const main = document.querySelector("main") as Element;
  const embedded = document.getElementById("overview");
  const host = embedded ? new ReportHost(embedded) : new KnimeHost();
  const overview = await host.overview();
  if (overview) {
    show(host, overview, main);
  } else {
    main.replaceChildren(NOT_RUN);
  }
}

start().catch(complain);
