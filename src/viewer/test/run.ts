/** Runs scenarios, each given as `name=address`, and prints a line for each that has passed. */
import assert from "node:assert/strict";
import type { Frame } from "playwright-core";
import { launch, PATIENCE, SCREEN } from "./browser";
import * as figures from "./figures";
import * as lists from "./lists";
import { Viewer } from "./viewer";

const SCENARIOS: Record<string, (viewer: Viewer) => Promise<void>> = { ...lists, ...figures };

const browser = await launch();
for (const argument of process.argv.slice(2)) {
  const [, name = "", address = ""] = argument.match(/(\w+)=(.*)/) ?? [];
  const page = await browser.newPage(SCREEN);
  const faults: string[] = [];
  page.setDefaultTimeout(PATIENCE);
  page.on("pageerror", (fault) => faults.push(fault.stack ?? fault.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => {
    const own = request.url() === address || /^(data|blob):/.test(request.url());
    const ofHost = !request.frame().parentFrame() && address.startsWith("http:");
    if (!own && !ofHost && !request.isNavigationRequest()) {
      faults.push(`The viewer asked for ${request.url()}`);
    }
  });
  try {
    await page.goto(address);
    const viewer = new Viewer(page.frames().at(-1) as Frame);
    await viewer.rows.first().waitFor();
    await (SCENARIOS[name] ?? assert.fail("There is no such scenario"))(viewer);
    assert.deepEqual(await viewer.frame.locator(".failure").allTextContents(), []);
    assert.deepEqual(faults, []);
    console.log(`passed ${name}`);
  } catch (failure) {
    console.log(`FAILED ${name}`, (failure as Error).stack, faults);
  }
  await page.close();
}
await browser.close();
