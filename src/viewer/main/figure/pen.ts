import type { BaseType, Selection } from "d3-selection";
import { visible } from "../text";
import { INK } from "./palette";

export const FONT = "Arial, Helvetica, 'Liberation Sans', sans-serif";

/** The id of the path that keeps slanted shapes within the lanes. */
export const CLIP = "lanes";

export interface TextStyle {
  size?: number;
  bold?: boolean;
  colour?: string;
  anchor?: "start" | "middle" | "end";
  /** An SVG transform about the text's own point. */
  transform?: string;
}

type Point = [x: number, y: number];

type Parent<E extends BaseType> = Selection<E, undefined, null, undefined>;

interface Mark {
  tag: string;
  attributes: Record<string, string | number>;
  text?: string;
  spans?: Mark[];
}

const ruler = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;

export function textWidth(text: string, { size = 12, bold = false }: TextStyle = {}): number {
  ruler.font = `${bold ? "bold " : ""}${size}px ${FONT}`;
  return ruler.measureText(text).width;
}

/**
 * Gathers shapes as SVG that stands alone. Within a layer, shapes of one colour become one path and
 * lie below all text, so that a figure has few elements however much it shows.
 */
export class Pen {
  private readonly marks: Mark[] = [];
  private readonly shapes = new Map<string, Mark>();
  private readonly rows = new Map<number, Mark[]>();
  private texts: Mark[] = [];

  box(x: number, y: number, width: number, height: number, fill: string): void {
    if (width > 0 && height > 0) {
      const across = round(width);
      this.path({ fill }, `M${round(x)},${round(y)}h${across}v${round(height)}h-${across}z`);
    }
  }

  polygon(corners: Point[], fill: string, opacity = 1): void {
    const style = { fill, "fill-opacity": opacity, "clip-path": `url(#${CLIP})` };
    this.path(style, `${outline(corners)}z`);
  }

  line(points: Point[], stroke: string): void {
    this.path({ fill: "none", stroke, "clip-path": `url(#${CLIP})` }, outline(points));
  }

  text(x: number, y: number, text: string, style: TextStyle = {}): void {
    const { size = 12, bold, colour = INK, anchor = "start", transform } = style;
    const attributes = {
      ...(transform
        ? { transform: `translate(${round(x)},${round(y)}) ${transform}` }
        : { x: round(x), y: round(y) }),
      ...(bold && { "font-weight": "bold" }),
      "font-size": size,
      "text-anchor": anchor,
      fill: colour,
    };
    this.texts.push({ tag: "text", attributes, text: visible(text) });
  }

  /** Adds a symbol, centred on x. The plain letters of a row are one text, which can be searched. */
  symbol(x: number, y: number, symbol: string, fill: string): void {
    const look = { y, "font-family": "monospace", "font-size": 12, "text-anchor": "middle" };
    if (!/^[!-~]$/.test(symbol)) {
      this.texts.push({
        tag: "text",
        attributes: { x: round(x), fill, ...look },
        text: visible(symbol),
      });
      return;
    }
    const spans = this.rows.get(y) ?? [];
    const last = spans.at(-1);
    if (!last) {
      this.rows.set(y, spans);
      this.texts.push({ tag: "text", attributes: look, spans });
    }
    if (last?.attributes.fill === fill) {
      last.attributes.x += ` ${round(x)}`;
      last.text += symbol;
    } else {
      spans.push({ tag: "tspan", attributes: { x: round(x), fill }, text: symbol });
    }
  }

  /** Adds an SVG document as a picture, in which nothing can run. */
  image(x: number, y: number, width: number, height: number, svg: string): void {
    const href = `data:image/svg+xml,${encodeURIComponent(svg)}`;
    this.marks.push({ tag: "image", attributes: { x, y, width, height, href } });
  }

  /** Lets all that follows cover what is there. */
  layer(): void {
    for (const mark of [...this.shapes.values(), ...this.texts]) {
      this.marks.push(mark);
    }
    this.shapes.clear();
    this.rows.clear();
    this.texts = [];
  }

  /** Replaces what a group holds. */
  paint(group: Parent<SVGGElement>): void {
    this.layer();
    group.selectChildren().remove();
    append(group, this.marks);
  }

  private path(style: Mark["attributes"], data: string): void {
    const key = Object.values(style).join();
    const shape = this.shapes.get(key) ?? { tag: "path", attributes: { ...style, d: "" } };
    shape.attributes.d += data;
    this.shapes.set(key, shape);
  }
}

function append<E extends BaseType>(parent: Parent<E>, marks: Mark[]): void {
  for (const { tag, attributes, text = "", spans = [] } of marks) {
    const shape = parent.append(tag).text(text);
    for (const [name, value] of Object.entries(attributes)) {
      shape.attr(name, value);
    }
    append(shape, spans);
  }
}

function round(value: number): number {
  return Math.round(value * 10) / 10;
}

function outline(points: Point[]): string {
  return `M${points.map(([x, y]) => `${round(x)},${round(y)}`).join(" ")}`;
}
