/** The colours of `Palette.java`: marks take Okabe and Ito's, which colour-blind readers tell apart. */
export const PAPER = "#ffffff";
export const INK = "#1a1f26";
export const FAINT_INK = "#555e69";
export const SOLUTION = "#434c59";
export const REST = "#e6e9ed";
export const LINK = "#aeb6c1";

export const ORANGE = "#e69f00";
export const SKY = "#56b4e9";
export const GREEN = "#009e73";
export const VERMILION = "#d55e00";
export const BLUE = "#0072b2";
export const MARKS = [ORANGE, SKY, "#cc79a7", "#f0e442", GREEN, VERMILION, BLUE];

export function markColour(index: number): string {
  return MARKS[index % MARKS.length] as string;
}

/** Returns a colour halfway to white. */
export function tint(colour: string): string {
  return `#${(((Number.parseInt(colour.slice(1), 16) >> 1) & 0x7f7f7f) + 0x808080).toString(16)}`;
}

/** Returns the colour of text that can be read on a background. */
export function inkOn(background: string): string {
  const rgb = Number.parseInt(background.slice(1), 16);
  return 0.3 * (rgb >> 16) + 0.59 * ((rgb >> 8) & 255) + 0.11 * (rgb & 255) < 100 ? PAPER : INK;
}
