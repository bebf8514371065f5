import { create } from "d3-selection";
import { distinguished, shortened } from "../text";
import type { Figure, Lane } from "./figure";
import { BLUE, FAINT_INK, PAPER, REST, VERMILION } from "./palette";
import { CLIP, FONT, Pen, type TextStyle, textWidth } from "./pen";
import type { Viewport } from "./viewport";

export const MARGIN = 16;
export const MEMBERS_ON_A_PAGE = 60;

const LONGEST_LABEL = 36;
const LONGEST_PARAGRAPH = 1000;
const LOCATOR = 12;
const OPEN_ROW = "#b9ddf3";

/** A lane as it lies on the sheet. */
export interface Placed {
  lane: Lane;
  top: number;
  label: string;
  member: boolean;
}

/** A figure as SVG: its caption and legend, which stay, and its lanes, which follow the zoom. */
export class Sheet {
  readonly svg = create("svg");
  private readonly paper = this.svg.append("rect").attr("fill", PAPER);
  private readonly clip = this.svg.append("clipPath").attr("id", CLIP).append("rect");
  private readonly band = this.svg.append("rect").attr("class", "cursor").attr("fill", OPEN_ROW);
  private readonly caption = this.svg.append("g");
  private readonly lanes = this.svg.append("g").attr("class", "lanes");
  private readonly cursor = this.svg.append("rect").attr("class", "cursor");
  private readonly labels: string[];
  private head = 0;
  private underlaid: Lane | undefined;
  placed: Placed[] = [];
  left = MARGIN;
  right = MARGIN;

  constructor(private readonly figure: Figure) {
    this.svg.attr("font-family", FONT);
    this.cursor.attr("fill", "none").attr("stroke", VERMILION);
    this.labels = distinguished(
      (figure.members ?? []).map((lane) => lane.label ?? ""),
      LONGEST_LABEL,
    );
  }

  /** Lays the sheet out for a width, with the members from one on. */
  arrange(width: number, firstMember: number): void {
    const { title, summary, note = "", lanes, members = [], gutter = 0 } = this.figure;
    const pen = new Pen();
    this.right = width - MARGIN;
    let y = this.paragraph(pen, 10, title, { size: 16, bold: true });
    y = this.paragraph(pen, y, summary, { size: 13 });
    y = this.paragraph(pen, y, note, { colour: FAINT_INK });
    const page = members.slice(firstMember, firstMember + MEMBERS_ON_A_PAGE);
    if (page.length < members.length) {
      const shown = `Rows ${firstMember + 1} to ${firstMember + page.length} of ${members.length}`;
      y = this.paragraph(pen, y, shown, { colour: FAINT_INK });
    }
    this.head = this.legend(pen, y);
    y = this.head + LOCATOR;
    this.placed = [...lanes, ...page].map((lane, at) => {
      const member = at >= lanes.length;
      const label = member ? this.labels[firstMember + at - lanes.length] : lane.label;
      y += lane.height;
      return { lane, top: y - lane.height, member, label: shortened(label ?? "", LONGEST_LABEL) };
    });
    const widest = Math.max(gutter, ...this.placed.map(({ label }) => textWidth(label)));
    this.left = MARGIN + (widest > 0 ? Math.ceil(widest) + 8 : 0);
    for (const { lane, top, label } of this.placed.filter(({ label }) => label)) {
      pen.text(this.left - 8, top + lane.height / 2 + 4, label, { anchor: "end" });
    }
    pen.paint(this.caption);
    const height = Math.ceil(y) + MARGIN;
    this.svg.attr("width", width).attr("height", height).attr("viewBox", [0, 0, width, height]);
    this.paper.attr("width", width).attr("height", height);
    this.clip
      .attr("x", this.left)
      .attr("width", this.right - this.left)
      .attr("height", height);
    this.underlay(this.underlaid);
  }

  /** Tints the label of a member, or of none. */
  underlay(member: Lane | undefined): void {
    const placed = this.placed.find(({ lane }) => lane === member);
    this.underlaid = member;
    this.band
      .attr("y", placed?.top ?? 0)
      .attr("width", placed ? this.left - 4 : 0)
      .attr("height", placed?.lane.height ?? 0);
  }

  draw(view: Viewport): void {
    const pen = new Pen();
    if (view.to - view.from < view.length) {
      const unit = (this.right - this.left - 3) / view.length;
      pen.box(this.left, this.head + 2, this.right - this.left, 4, REST);
      pen.box(
        this.left + view.from * unit,
        this.head + 2,
        (view.to - view.from) * unit + 3,
        4,
        BLUE,
      );
    }
    for (const { lane, top } of this.placed) {
      pen.layer();
      lane.draw(pen, view, top);
    }
    pen.paint(this.lanes);
  }

  /** Frames a column, in one lane or in all. */
  point(view: Viewport, column: number, only?: Placed): void {
    const last = this.placed.at(-1);
    const top = only?.top ?? this.head + LOCATOR;
    const seen = last && column >= view.from && column < view.to;
    this.cursor
      .attr("x", view.x(column))
      .attr("y", top)
      .attr("width", seen ? Math.max(0.1, view.x(column + 1) - view.x(column)) : 0)
      .attr("height", seen ? (only?.lane.height ?? last.top + last.lane.height - top) : 0);
  }

  /** Wraps a text at spaces, and within a word that fills a line, so that nothing is cut. */
  private paragraph(pen: Pen, top: number, text: string, style: TextStyle): number {
    let [y, line] = [top, ""];
    const flush = () => {
      y += (style.size ?? 12) + 6;
      pen.text(MARGIN, y - 4, line.trimEnd(), style);
      line = "";
    };
    for (const word of shortened(text, LONGEST_PARAGRAPH).match(/\S{1,30}\s*/gu) ?? []) {
      if (line && textWidth(line + word, style) > this.right - MARGIN) {
        flush();
      }
      line += word;
    }
    if (line) {
      flush();
    }
    return y;
  }

  private legend(pen: Pen, top: number): number {
    let [x, y] = [MARGIN, top + 4];
    for (const { colour, second, label } of this.figure.legend) {
      const width = 16 + textWidth(label);
      if (x > MARGIN && x + width > this.right) {
        [x, y] = [MARGIN, y + 17];
      }
      pen.box(x, y + 1, second ? 6 : 11, 11, colour);
      pen.box(x + 6, y + 1, second ? 6 : 0, 11, second ?? colour);
      pen.text(x + 16, y + 11, label);
      x += width + 18;
    }
    return this.figure.legend.length > 0 ? y + 17 : top;
  }
}
