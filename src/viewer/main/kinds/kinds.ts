import type { Scene, Spelled } from "../data";
import type { Figure } from "../figure/figure";
import { Sequence } from "../figure/sequence";
import { alignment } from "./alignment";
import { family } from "./family";
import { geneOrder } from "./gene-order";
import { hits } from "./hits";
import { subsequence } from "./subsequence";
import { locus, locusMap } from "./tandem";
import { tree } from "./tree";

/** By the names of the `SceneKind`s. Each declares the type of its own data. */
const KINDS: Record<string, (data: never, sequences: Sequence[]) => Figure> = {
  subsequence,
  alignment,
  "gene order": geneOrder,
  "tandem-locus": locus,
  "tandem-map": locusMap,
  "family alignment": family,
  logo: family,
  tree,
  hits,
  picture,
};

export function figureOf({ kind, data }: Scene, sequences: Spelled[]): Figure {
  const make = KINDS[kind];
  if (!make) {
    throw new Error(`The viewer cannot draw a scene of the kind "${kind}".`);
  }
  return make(
    data as never,
    sequences.map((spelled) => new Sequence(spelled)),
  );
}

/** A scene that is too large to explore comes as its fixed picture, which has its own caption. */
function picture(svg: string): Figure {
  const [width = 0, height = 0] = ["width", "height"].map((name) =>
    Number(svg.match(`${name}="(\\d+)"`)?.[1]),
  );
  return {
    title: "",
    summary: "",
    length: 0,
    cell: 1,
    legend: [],
    numberings: [],
    lanes: [{ height, draw: (pen, _, top) => pen.image(0, top, width, height, svg) }],
  };
}
