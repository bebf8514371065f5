/**
 * Times reports side by side: `paint` or `zoom`, then their addresses. Prints each one's median in
 * seconds, by the clock and then in processor time.
 */
import type { Page } from "playwright-core";
import { launch, PATIENCE, SCREEN } from "./browser";

const ROUNDS = 5;

/** From the whole of a pair of 1,000 letters, so many steps reach its letters. */
const STEPS = 4;
const SWEEPS = 8;

type Times = [clock: number, processor: number];

async function processorTime(page: Page): Promise<() => Promise<number>> {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  return async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    return metrics.find(({ name }) => name === "TaskDuration")?.value ?? Number.NaN;
  };
}

/** Until the frame that has the list and the first figure. The rest of the page may still load. */
async function paint(page: Page, address: string): Promise<Times> {
  const used = await processorTime(page);
  await page.addInitScript(() => {
    const look = () => {
      if (
        document.querySelector("tbody tr[aria-current]") &&
        document.querySelector(".lanes path")
      ) {
        setTimeout(() => console.log(performance.now() / 1000));
      } else {
        requestAnimationFrame(look);
      }
    };
    requestAnimationFrame(look);
  });
  const painted = page.waitForEvent("console");
  await page.goto(address, { waitUntil: "commit" });
  return [Number((await painted).text()), await used()];
}

/** One step in or out, with its frame. */
async function zoom(page: Page, address: string): Promise<Times> {
  await page.goto(address);
  await page.locator(".lanes path").first().waitFor();
  const used = await processorTime(page);
  const before = await used();
  const keys = ("+".repeat(STEPS) + "-".repeat(STEPS)).repeat(SWEEPS);
  const seconds = await page.locator("figure svg").evaluate(async (figure, all) => {
    const start = performance.now();
    for (const key of all) {
      figure.dispatchEvent(new KeyboardEvent("keydown", { key }));
      await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    }
    return (performance.now() - start) / 1000;
  }, keys);
  return [seconds / keys.length, ((await used()) - before) / keys.length];
}

const [what, ...addresses] = process.argv.slice(2);
const browser = await launch();
const times = addresses.map((): Times[] => []);
for (let round = 0; round < ROUNDS; round++) {
  for (const [at, address] of addresses.entries()) {
    const page = await browser.newPage(SCREEN);
    page.setDefaultTimeout(PATIENCE);
    times[at]?.push(await (what === "paint" ? paint : zoom)(page, address));
    await page.close();
  }
}
await browser.close();
for (const own of times) {
  const median = (kind: 0 | 1) => own.map((both) => both[kind]).sort((a, b) => a - b)[ROUNDS >> 1];
  console.log(median(0), median(1));
}
