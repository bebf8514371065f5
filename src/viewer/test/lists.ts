import assert from "node:assert/strict";
import type { Viewer } from "./viewer";

/** The README's example: 703 pairs of kinase domains, with HRD, DFG and APE unbroken. */
export async function kinases(viewer: Viewer): Promise<void> {
  const { frame } = viewer;
  await viewer.shows(".tally", /^703 rows: 231 optimal, 472 infeasible\.$/);
  assert.deepEqual((await viewer.column("Similarity")).slice(0, 2), ["0.521", "0.514"]);
  const heading = await frame.getByLabel("Sort by Similarity").boundingBox();
  assert.ok(heading && heading.x + heading.width < 1280);
  await viewer.draws(/KCC4_MOUSE\/42-296 and CDPK_SOYBN\/34-292[^$]*HRD at 117–119 and 123–125/);

  await viewer.jump(1);
  await viewer.shows(".readout", /KCC4_MOUSE\/42-296: H at 117.*CDPK_SOYBN\/34-292: H at 123/);
  assert.match(await viewer.saves(), /IVHRDLKPENLL/);

  const first = await viewer.numbers("Similarity");
  await viewer.click("Next page");
  await viewer.shows(".state", /^51–100 of 703$/);
  const both = [...first, ...(await viewer.numbers("Similarity"))];
  assert.deepEqual(
    both,
    [...both].sort((a, b) => b - a),
  );

  await viewer.click("Sort by Length");
  await viewer.shows(".state", /^1–50 of 703$/);
  assert.equal((await viewer.numbers("Length"))[0], 146);

  await frame.getByLabel("at least").fill("0.5");
  await viewer.shows(".state", /^1–2 of 2$/);
  await frame.getByLabel("at least").fill("");
  await frame.getByLabel("Search").fill("fused_drome");
  await viewer.shows(".state", /^1–37 of 37$/);
  await frame.getByLabel("Search").fill("");
  await frame.getByLabel("Rows to list").selectOption("Status: infeasible");
  await viewer.shows(".state", /^1–50 of 472$/);
  await viewer.shows(".reason", /^infeasible: .*(HRD|DFG|APE)/);
  await viewer.draws(/No solution exists/);
  await frame.getByLabel("Rows to list").selectOption("All rows");

  await keyboard(viewer);
  await viewer.click("Details");
  await viewer.draws(/HRD at/);
  await viewer.click("Results");
  await frame.page().emulateMedia({ media: "print" });
  await frame.page().setViewportSize({ width: 1040, height: 720 });
  const table = await frame.locator(".rows table").boundingBox();
  assert.ok(table && table.x + table.width <= 1040, "every column fits an A4 page");
}

/** From the search field to a row, a selection, the figure's letters and the last row's figure. */
async function keyboard(viewer: Viewer): Promise<void> {
  const tabTo = async (selector: string) => {
    for (let left = 60; (await viewer.frame.locator(`${selector}:focus`).count()) === 0; left--) {
      assert.ok(left > 0, `Tab reaches ${selector}`);
      await viewer.press("Tab");
    }
  };
  await viewer.frame.getByLabel("Search").focus();
  await tabTo('[aria-label="Sort by Similarity"]');
  await viewer.press("Enter");
  await viewer.until(async () => assert.equal((await viewer.column("Similarity"))[0], "0.521"));
  await tabTo("tbody tr");
  await viewer.press("Home", "ArrowDown", "Space");
  await viewer.shows(".ticked", /^1 selected/);
  await viewer.draws(/KIN28_YEAST\/7-290 and I1MG96_SOYBN/);
  await viewer.press("Space", "PageDown");
  await viewer.shows(".state", /^51–100/);
  await viewer.press("PageUp");
  await viewer.draws(/KCC4_MOUSE\/42-296 and CDPK_SOYBN/);
  await tabTo("svg");
  await viewer.press("+", "0", "ArrowRight", "ArrowRight", "Enter");
  await viewer.shows(".readout", /KCC4_MOUSE\/42-296: E at 2 /);
  await tabTo("summary");
  await viewer.press("Enter");
  await viewer.shows(".values td", /^0\.5214007782101168$/m);
}

/** Markup in ids and sequences, in a row with a result, a missing one and an infeasible one. */
export async function markup(viewer: Viewer): Promise<void> {
  const id = "<img src=x onerror=document.title=1></script></text></svg>";
  await viewer.draws(/<u> at 8–10 and 7–9/);
  assert.deepEqual(await viewer.column("id"), [id, "<b>missing</b>", "<!--infeasible"]);
  assert.ok((await viewer.saves()).includes(id));
  await viewer.shows(".warnings", /<b>missing<\/b>/);
  await viewer.rows.nth(1).click();
  await viewer.shows(".reason", /^missing: ./);
  await viewer.shows(".values td", /<b>missing<\/b>/);
  assert.equal(await viewer.figure.count(), 0);
  await viewer.rows.nth(2).click();
  await viewer.shows(".reason", /^infeasible: .*HRD/);
  assert.equal(await viewer.frame.locator("img, b, u").count(), 0);
  assert.match(await viewer.frame.title(), /^Subseq/);
}

/** A FASTA file with an empty record: what its reading warns of stands above the list. */
export async function reading(viewer: Viewer): Promise<void> {
  await viewer.shows(".warnings", /A record has no sequence/);
}

/** Protein letters where both strands are asked for. */
export async function invalid(viewer: Viewer): Promise<void> {
  await viewer.shows(".reason", /^invalid: .*is no nucleotide/);
}

/** The kinase pairs in KNIME, whose test server plays other views of the input and the output. */
export async function hiliting(viewer: Viewer): Promise<void> {
  const other = (port: string, keys?: string[]): Promise<string[]> =>
    viewer.frame
      .page()
      .evaluate(async ([path, body]) => (await fetch(path, { method: "POST", body })).json(), [
        `hilite/${port}`,
        JSON.stringify(keys ?? null),
      ] as const);
  const hilited = (port: string, keys: string[]) =>
    viewer.until(async () => assert.deepEqual(await other(port), keys));
  await viewer.rows.first().getByRole("checkbox").check();
  await hilited("output", ["Row689"]);
  await hilited("input", ["Row32", "Row34"]);

  await other("input", ["Row0", "Row1", "Row2"]);
  await viewer.shows(".ticked", /^3 selected/);
  await hilited("output", ["Row0", "Row1", "Row37"]);
  await viewer.frame.getByLabel("Rows to list").selectOption("With a hilited sequence");
  await viewer.shows(".state", /of 108$/);

  await other("output", ["Row702"]);
  await hilited("input", ["Row36", "Row37"]);
  await viewer.frame.getByLabel("Rows to list").selectOption("Selected");
  await viewer.until(async () => assert.deepEqual(await viewer.column("RowID"), ["Row702"]));
  await viewer.click("Clear the selection");
  await hilited("input", []);
  await hilited("output", []);
}
