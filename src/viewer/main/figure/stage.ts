import { pointer } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";
import { element } from "../dom";
import { visible } from "../text";
import type { Figure } from "./figure";
import { MEMBERS_ON_A_PAGE, Sheet } from "./sheet";
import { tools } from "./tools";
import { Viewport } from "./viewport";

const NARROWEST = 640;

const HINT =
  "Ctrl + wheel or a double click zooms; dragging moves. Keys: + − 0 zoom, arrows move the cursor (with Shift far)";

/** A figure to explore, by pointer or by keyboard. */
export class Stage {
  private readonly sheet: Sheet;
  private readonly zoom = zoom<SVGSVGElement, undefined>();
  private readonly readout = element("p", { class: "readout", "aria-live": "polite" });
  private view = new Viewport(0, 1, 0, 1, 0);
  private width = 0;
  private firstMember = 0;
  /** The cursor's column and height on the sheet; -1 until the user has pointed. */
  private column = -1;
  private y = -1;

  constructor(
    private readonly figure: Figure,
    private readonly parent: HTMLElement,
  ) {
    this.sheet = new Sheet(figure);
    const svg = this.sheet.svg.node() as SVGSVGElement;
    this.zoom
      .filter((event) => (event.type === "wheel" ? event.ctrlKey || event.metaKey : !event.button))
      .wheelDelta((event) => Math.max(-1, Math.min(1, -event.deltaY / 50)))
      .duration(0)
      .on("zoom", (event: D3ZoomEvent<SVGSVGElement, undefined>) => this.draw(event.transform));
    this.sheet.svg
      .attr("tabindex", 0)
      .attr("role", "application")
      .attr("aria-label", `${figure.title}. ${figure.summary}`)
      .call(this.zoom)
      .on("keydown", (event: KeyboardEvent) => this.press(event))
      .on("pointermove", (event: PointerEvent) => {
        const [x, y] = pointer(event, svg);
        this.point(Math.floor(this.view.edge.invert(x)), y);
      });
    const keys = HINT + (figure.differences?.count ? ", N and P find differences." : ".");
    const hint = element("p", { class: "hint" }, figure.length > 0 ? keys : "");
    parent.append(tools(this, figure, svg), svg, this.readout, hint);
    this.arrange();
    if (figure.opening && figure.opening < figure.length) {
      this.frame(figure.opening, figure.length);
    }
    const observer = new ResizeObserver(() => {
      if (!parent.contains(svg)) {
        observer.disconnect();
      } else if (parent.isConnected && this.room() !== this.width) {
        this.arrange();
      }
    });
    observer.observe(parent);
  }

  zoomBy(factor: number): void {
    const x = this.view.middle(this.column);
    this.zoom.scaleBy(this.sheet.svg, factor, x === undefined ? undefined : [x, 0]);
  }

  showAll(): void {
    this.frame(0, this.figure.length);
  }

  /** Zooms until the symbols can be read, around the cursor or the middle. */
  closeUp(): void {
    const seen = this.view.middle(this.column) !== undefined;
    const column = seen ? this.column : Math.floor((this.view.from + this.view.to) / 2);
    this.show(column, column + 1);
  }

  /** Shows some columns with their surroundings, and puts the cursor on the first. */
  show(from: number, to: number): void {
    const count = Math.max(1.2 * (to - from), this.span() / this.figure.cell);
    this.frame((from + to - count) / 2, (from + to + count) / 2);
    this.point(from, this.y);
  }

  /** Shows the place that the open row names, if the figure has such places. */
  follow(first: number, last: number): void {
    const numbering = this.figure.followsRows ? this.figure.numberings[0] : undefined;
    const [from, to] = [numbering?.locate(first), numbering?.locate(last)];
    if (from !== undefined && to !== undefined) {
      this.show(from, to + 1);
    }
  }

  /** Points out the member or the leaf that has one of the open row's names. */
  pointOut(names: string[]): void {
    const { members = [], places = [], namesRows } = this.figure;
    const named = ({ label = "" }: { label?: string }) => names.includes(label);
    const member = members.findIndex(named);
    const first = member - (member % MEMBERS_ON_A_PAGE);
    if (member >= 0 && first !== this.firstMember) {
      this.turn((first - this.firstMember) / MEMBERS_ON_A_PAGE);
    }
    this.sheet.underlay(members[member]);
    const leaf = namesRows ? places.find(named) : undefined;
    if (leaf && this.view.middle(leaf.from) === undefined) {
      this.show(leaf.from, leaf.to);
    } else if (leaf) {
      this.point(leaf.from, -1);
    }
  }

  /** Shows the next difference to the right of the cursor (1), or to its left (-1). */
  difference(step: number): void {
    const ranges = this.figure.differences;
    if (ranges?.count) {
      const here = ranges.from(this.column);
      const next = step < 0 ? here - 1 : here + Number(ranges.has(this.column));
      const index = (next + ranges.count) % ranges.count;
      this.show(ranges.start(index), ranges.end(index));
    }
  }

  /** Shows the next or the previous page of members. */
  turn(step: number): void {
    const first = this.firstMember + step * MEMBERS_ON_A_PAGE;
    if (first >= 0 && first < (this.figure.members?.length ?? 0)) {
      this.firstMember = first;
      this.arrange();
    }
  }

  tell(text: string): void {
    this.readout.textContent = visible(text);
  }

  private room(): number {
    return Math.max(NARROWEST, this.parent.clientWidth - 2);
  }

  private span(): number {
    return this.sheet.right - this.sheet.left;
  }

  /** The columns of the widest view; a few would else be drawn far too wide. */
  private whole(): number {
    return Math.max(this.figure.length, this.span() / (2 * this.figure.cell));
  }

  private arrange(): void {
    const zoomed = this.view.to - this.view.from < this.view.length;
    const [from = 0, to = this.figure.length] = zoomed ? this.view.edge.domain() : [];
    this.width = this.room();
    this.sheet.arrange(this.width, this.firstMember);
    const extent: [[number, number], [number, number]] = [
      [this.sheet.left, 0],
      [this.sheet.right, 0],
    ];
    const closest = (this.whole() * 2 * this.figure.cell) / this.span();
    this.zoom.extent(extent).translateExtent(extent).scaleExtent([1, closest]);
    this.frame(from, to);
  }

  private frame(from: number, to: number): void {
    const [whole, { left }] = [this.whole(), this.sheet];
    const count = to - from >= this.figure.length ? whole : to - from;
    const start = Math.max(0, Math.min(from, whole - count));
    const factor = whole / count;
    const shift = left - factor * (left + (start * this.span()) / whole);
    this.zoom.transform(this.sheet.svg, zoomIdentity.translate(shift, 0).scale(factor));
  }

  private draw(transform: typeof zoomIdentity): void {
    const { left, right } = this.sheet;
    const column = (x: number) => ((transform.invertX(x) - left) * this.whole()) / this.span();
    this.view = new Viewport(column(left), column(right), left, right, this.figure.length);
    this.sheet.draw(this.view);
    this.sheet.point(this.view, this.column);
  }

  private point(column: number, y: number): void {
    if (this.figure.length === 0) {
      return;
    }
    this.column = Math.max(this.view.from, Math.min(this.view.to - 1, column));
    this.y = y;
    const under = this.sheet.placed.find(({ top, lane }) => y >= top && y < top + lane.height);
    this.sheet.point(this.view, this.column, under?.member ? under : undefined);
    const said = this.sheet.placed
      .filter((placed) => !placed.member || placed === under)
      .map(({ lane, top }) => lane.say?.(this.column, (y - top) / lane.height));
    this.tell(said.filter(Boolean).join("  ·  "));
  }

  private move(bars: number): void {
    const { from, to, step } = this.view;
    const start = this.column >= from && this.column < to ? this.column + bars * step : from;
    const column = Math.max(0, Math.min(this.figure.length - 1, start));
    if (this.view.middle(column) === undefined) {
      this.zoom.translateBy(
        this.sheet.svg,
        ((this.column - column) * this.span()) / this.whole(),
        0,
      );
    }
    this.point(column, this.y);
  }

  /** Moves the cursor to the next member, or by a little within a tall lane. */
  private climb(step: number): void {
    const { placed } = this.sheet;
    const first = placed.find(({ member }) => member) ?? placed.at(-1);
    const last = placed.at(-1);
    if (first && last) {
      const y = this.y + step * (first.member ? first.lane.height : (first.lane.row ?? 8));
      this.point(this.column, Math.max(first.top, Math.min(last.top + last.lane.height - 0.5, y)));
    }
  }

  private press(event: KeyboardEvent): void {
    const far = Math.ceil((this.view.to - this.view.from) / this.view.step / 2);
    const bars = event.shiftKey ? far : 1;
    const keys: Record<string, () => void> = {
      "+": () => this.zoomBy(2),
      "=": () => this.zoomBy(2),
      "-": () => this.zoomBy(0.5),
      "0": () => this.showAll(),
      enter: () => this.closeUp(),
      arrowleft: () => this.move(-bars),
      arrowright: () => this.move(bars),
      arrowup: () => this.climb(-1),
      arrowdown: () => this.climb(1),
      pageup: () => this.turn(-1),
      pagedown: () => this.turn(1),
      n: () => this.difference(1),
      p: () => this.difference(-1),
    };
    const action = keys[event.key.toLowerCase()];
    if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action();
    }
  }
}
