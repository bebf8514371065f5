import type { Pen } from "../figure/pen";
import type { Viewport } from "../figure/viewport";

export const RIBBON_HEIGHT = 64;

/** Corners further out than so many widths would only cost the renderer its precision. */
const FURTHEST = 50;

/** Joins the columns between two edges above with those between two edges below. */
export function ribbon(
  pen: Pen,
  view: Viewport,
  top: number,
  [a, b, c, d]: [number, number, number, number],
  colour: string,
): void {
  if (Math.max(a, b, c, d) <= view.from || Math.min(a, b, c, d) >= view.to) {
    return;
  }
  const reach = FURTHEST * (view.right - view.left);
  const x = (edge: number) => Math.max(-reach, Math.min(reach, view.edge(edge)));
  const bottom = top + RIBBON_HEIGHT;
  const corners: [number, number][] = [
    [x(a), top],
    [Math.max(x(b), x(a) + 0.5), top],
    [x(d), bottom],
    [x(c), bottom],
  ];
  pen.polygon(corners, colour, 0.65);
}
