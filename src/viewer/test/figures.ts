import assert from "node:assert/strict";
import type { Viewer } from "./viewer";

/** The mitochondria of human and orangutan, from the whole genomes down to one base. */
export async function mitochondria(viewer: Viewer): Promise<void> {
  await viewer.draws(/13,966 symbols[^$]*\n16,000\n/);
  await viewer.goTo("16,567");
  await viewer.shows(".readout", /^MT_human: A at 16,567 /);
  await viewer.goTo("16570");
  await viewer.shows(".readout", /no position 16570 of MT_human/);
  await viewer.goTo("3000");
  await viewer.click("Next difference");
  const readout = await viewer.frame.locator(".readout").textContent();
  const [human, orangutan] = [...(readout ?? "").matchAll(/: (\w+)/g)].map((found) => found[1]);
  assert.notEqual(human, orangutan);
  await viewer.draws(/^[ACGT]{40,}$/m);

  await viewer.click("Show all");
  await viewer.figure.hover();
  await viewer.frame.page().keyboard.down("Control");
  await viewer.frame.page().mouse.wheel(0, -500);
  await viewer.frame.page().keyboard.up("Control");
  await viewer.until(async () =>
    assert.doesNotMatch((await viewer.figure.textContent()) ?? "", /16,000/),
  );
}

/** 40 × CAG amid random bases: only the tract has a colour and a tag. */
export async function tract(viewer: Viewer): Promise<void> {
  await viewer.draws(/\(CAG\)\^40 at 1,501–1,620/);
  const texts = await viewer.figure.locator("text").allTextContents();
  assert.equal(texts.filter((text) => /\^\d+ (at )?\d/.test(text)).length, 2);
}

/** HRD in the kinase domains: a hit's row opens its sequence at the hit. */
export async function hits(viewer: Viewer): Promise<void> {
  await viewer.shows(".readout", /CDC15_YEAST\/25-272: H at 120, HRD 120–122/);
  await viewer.rows.nth(1).click();
  await viewer.draws(/BYR2_SCHPO[^$]*1 hit in 265 symbols[^$]*HRD 127–129/);
}

/** 16S reads, each against its nearest reference. */
export async function nearest(viewer: Viewer): Promise<void> {
  await viewer.rows.nth(1).click();
  await viewer.draws(/read34 and S000448051\n1 difference\. 250 columns.*other strand/);
  await viewer.click("Next difference");
  await viewer.shows(".readout", /^read34: (\w) at \d+ +· +S000448051: (?!\1)\w at \d+$/i);
}

/** Kinase pairs, aligned for accuracy at HRD. */
export async function alignment(viewer: Viewer): Promise<void> {
  await viewer.draws(/BLOSUM62[^$]*HRD at 122–124 and 122–124/);
  await viewer.jump(1);
  await viewer.shows(".readout", /H at 122.*H at 122.*Confidence 100%/);
}

/** The kinase domains as one alignment. Each member's row shows it. */
export async function family(viewer: Viewer): Promise<void> {
  await viewer.rows.nth(2).click();
  await viewer.draws(/38 members in \d+ columns[^$]*Conservation[^$]*FUSED_DROME/);
  await viewer.jump(1);
  await viewer.figure.focus();
  await viewer.press("ArrowDown");
  await viewer.shows(".readout", /Conservation \d+%.*CDC15_YEAST\/25-272: H at 120/);
  await viewer.saves();
}

/** What the kinase domains all share. */
export async function shared(viewer: Viewer): Promise<void> {
  await viewer.draws(/shared by all 38 members[^$]*FUSED_DROME/);
  await viewer.goTo("120");
  await viewer.figure.focus();
  await viewer.press("ArrowDown");
  await viewer.shows(".readout", /CDC15_YEAST\/25-272: H at 120/);
}

/** A chloroplast genome, and copies of it with a region flipped and one inverted. */
export async function genes(viewer: Viewer): Promise<void> {
  await viewer.rows.nth(2).click();
  await viewer.draws(/NC_000932.1 and inverted[^$]*in 3 blocks/);
  await viewer.shows('[aria-label="Jump to"] option', /genes, inverted$/m);
  await viewer.goTo("2");
  await viewer.shows(".readout", /^NC_000932.1: \w+.*, gene 2, in block \d/);
  await viewer.draws(/^psbA$/m);
}

/** The tandem repeats of two GenBank records. */
export async function loci(viewer: Viewer): Promise<void> {
  await viewer.draws(/^Rows 1 to 60 of \d+$/m);
  await viewer.draws(/L46634.1, 206 to 928[^$]*Changed[^$]*^ACCCTA$/m);
  await viewer.click("Sequences");
  await viewer.draws(/Period 4 to 6[^$]*ACCCTA 206–928/);
}

/** Two BED tracks of named states, where a rule gives Het a longer name. */
export async function states(viewer: Viewer): Promise<void> {
  await viewer.draws(/^Tx × 52,000$[^$]*^Heterochromatin × 30,000$/m);
  await viewer.goTo("chr1:40,001-41,200");
  await viewer.shows(".readout", /^chr1 \(first\): TssA at 40,001, in the run 40,001–41,200/);
  await viewer.draws(/^TssA × 1,200$/m);
}

/** The tree of 45 globins. */
export async function tree(viewer: Viewer): Promise<void> {
  await viewer.draws(/Tree of 45 sequences[^$]*MYG_HORSE/);
  await viewer.rows.filter({ hasText: "HBA4_SALIR" }).click();
  await viewer.shows(".readout", /^Cluster 3 +· +HBA4_SALIR$/);
  await viewer.frame.getByLabel("Jump to").selectOption("MYG_MUSAN");
  await viewer.figure.focus();
  await viewer.press("ArrowDown");
  await viewer.shows(".readout", /MYG_MUSAN and MYG_MUSAN: Similarity 1\.000/);
  await viewer.saves();
}
