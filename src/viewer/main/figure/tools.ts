import { button, choice, complain, element, field } from "../dom";
import { shortened, visible } from "../text";
import type { Figure } from "./figure";
import { savePng, saveSvg } from "./save";
import { MEMBERS_ON_A_PAGE } from "./sheet";
import type { Stage } from "./stage";

/** Longer drop-down lists are slow to build and of no use. */
const MOST_CHOICES = 1000;

/** A position or a range. A genome browser puts the chromosome before it: `chr1:100-200`. */
const STRETCH = /^(?:.*:)?\s*(\d+)(?:\s*(?:-|–|\.\.|to|\s)\s*(\d+))?\s*$/;

/** Returns the controls above a figure. */
export function tools(stage: Stage, figure: Figure, svg: SVGSVGElement): HTMLElement {
  const group = (...controls: HTMLElement[]) => element("span", { class: "group" }, ...controls);
  const bar = element("div", { class: "tools", role: "toolbar", "aria-label": "Figure" });
  if (figure.length > 0) {
    bar.append(
      group(
        button("+", () => stage.zoomBy(2), "Zoom in"),
        button("−", () => stage.zoomBy(0.5), "Zoom out"),
        button("All", () => stage.showAll(), "Show all"),
        button("Close-up", () => stage.closeUp()),
      ),
      group(...goTo(stage, figure), ...places(stage, figure)),
    );
  }
  if (figure.differences?.count) {
    bar.append(
      group(
        button("‹", () => stage.difference(-1), "Previous difference"),
        button("Difference ›", () => stage.difference(1), "Next difference"),
      ),
    );
  }
  if ((figure.members?.length ?? 0) > MEMBERS_ON_A_PAGE) {
    bar.append(
      group(
        button("▲", () => stage.turn(-1), "Previous rows"),
        button("More rows ▼", () => stage.turn(1), "Next rows"),
      ),
    );
  }
  const saving = group(
    button("Save SVG", () => saveSvg(svg, figure.title)),
    button("Save PNG", () => savePng(svg, figure.title).catch(complain)),
  );
  saving.classList.add("end");
  bar.append(saving);
  return bar;
}

function goTo(stage: Stage, figure: Figure): HTMLElement[] {
  const numberings = figure.numberings.slice(0, MOST_CHOICES);
  const input = field("Go to position");
  const go = () => {
    const [, start = "0", end = start] = input.value.replaceAll(",", "").match(STRETCH) ?? [];
    const [first, last] = [Number(start), Number(end)];
    const numbering = numberings[which.selectedIndex];
    const [from, to] = [numbering?.locate(first), numbering?.locate(last)];
    if (from !== undefined && to !== undefined) {
      stage.show(Math.min(from, to), Math.max(from, to) + 1);
    } else if (input.value) {
      stage.tell(`The figure has no position ${input.value} of ${numbering?.name}.`);
    }
  };
  const names = numberings.map(({ name }) => visible(name));
  const which = choice("Positions count in", names, go);
  input.addEventListener("keydown", (event) => event.key === "Enter" && go());
  return numberings.length > 1
    ? [input, element("span", {}, "in"), which]
    : numberings.length > 0
      ? [input]
      : [];
}

function places(stage: Stage, figure: Figure): HTMLElement[] {
  const all = (figure.places ?? []).slice(0, MOST_CHOICES);
  const labels = all.map(({ label }) => visible(shortened(label, 120)));
  const list = choice("Jump to", ["Jump to …", ...labels], () => {
    const place = all[list.selectedIndex - 1];
    place ? stage.show(place.from, place.to) : stage.showAll();
  });
  return all.length > 0 ? [list] : [];
}
