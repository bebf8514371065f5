import { element } from "../dom";

/** At 1,200 units across a page of 180 mm, this gives 500 dots to the inch. */
const PNG_ZOOM = 3;

/** Browsers give a larger canvas no pixels. */
const LONGEST_SIDE = 16_000;

export function saveSvg(svg: SVGSVGElement, title: string): void {
  offer(new Blob([source(svg)], { type: "image/svg+xml" }), title, "svg");
}

export async function savePng(svg: SVGSVGElement, title: string): Promise<void> {
  const image = element("img", { src: `data:image/svg+xml,${encodeURIComponent(source(svg))}` });
  await image.decode();
  const zoom = Math.min(PNG_ZOOM, LONGEST_SIDE / Math.max(image.width, image.height));
  const canvas = element("canvas");
  [canvas.width, canvas.height] = [image.width * zoom, image.height * zoom];
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const png = await new Promise<Blob | null>((done) => canvas.toBlob(done));
  if (!png) {
    throw new Error("The figure is too large for a PNG file; save it as SVG.");
  }
  offer(png, title, "png");
}

/** Returns the figure as it is zoomed, without what only serves the screen. */
function source(svg: SVGSVGElement): string {
  const copy = svg.cloneNode(true) as SVGSVGElement;
  for (const cursor of copy.querySelectorAll(".cursor")) {
    cursor.remove();
  }
  for (const name of ["tabindex", "role", "style", "aria-label"]) {
    copy.removeAttribute(name);
  }
  return new XMLSerializer().serializeToString(copy);
}

function offer(file: Blob, title: string, extension: string): void {
  const words = title.match(/[\p{L}\p{N}_]+/gu) ?? ["figure"];
  const href = URL.createObjectURL(file);
  element("a", { href, download: `${words.join("-").slice(0, 80)}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
