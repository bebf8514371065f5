import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import type { Frame, Locator } from "playwright-core";
import { PATIENCE } from "./browser";

/** The viewer as a user meets it, in a report or in KNIME's frame. */
export class Viewer {
  readonly rows: Locator;
  readonly figure: Locator;

  constructor(readonly frame: Frame) {
    this.rows = frame.locator(".rows tbody tr");
    this.figure = frame.locator("figure svg");
  }

  get inKnime(): boolean {
    return this.frame.parentFrame() !== null;
  }

  /** Waits until a check passes, since the viewer loads what it shows. */
  async until(check: () => Promise<void>): Promise<void> {
    for (const end = Date.now() + PATIENCE / 4; ; await this.frame.waitForTimeout(50)) {
      try {
        return await check();
      } catch (failure) {
        if (Date.now() > end) {
          throw failure;
        }
      }
    }
  }

  shows(selector: string, pattern: RegExp): Promise<void> {
    return this.until(async () =>
      assert.match((await this.frame.locator(selector).allTextContents()).join("\n"), pattern),
    );
  }

  draws(pattern: RegExp): Promise<void> {
    return this.shows("figure svg text", pattern);
  }

  click(name: string): Promise<void> {
    return this.frame.getByRole("button", { name, exact: true }).click();
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) {
      await this.frame.page().keyboard.press(key);
    }
  }

  async goTo(position: string): Promise<void> {
    await this.frame.getByLabel("Go to position").fill(position);
    await this.press("Enter");
  }

  async jump(index: number): Promise<void> {
    await this.frame.getByLabel("Jump to").selectOption({ index });
  }

  /** Returns a column's cells on the page, as they are shown. */
  async column(name: string): Promise<string[]> {
    await this.frame.locator("[aria-busy]").first().waitFor({ state: "detached" });
    const at = (await this.frame.locator(".rows th").allTextContents()).indexOf(name);
    return this.rows.locator(`td:nth-child(${at + 1})`).allTextContents();
  }

  async numbers(name: string): Promise<number[]> {
    return (await this.column(name)).map((cell) => Number(cell.replaceAll(",", "")));
  }

  async saved(format: "SVG" | "PNG"): Promise<Buffer> {
    const download = this.frame.page().waitForEvent("download");
    await this.click(`Save ${format}`);
    return readFile(await (await download).path());
  }

  /** Checks that both files hold the figure, and returns the texts of the SVG as XML has them. */
  async saves(): Promise<string> {
    const svg = (await this.saved("SVG")).toString();
    const png = await this.saved("PNG");
    const { texts, foreign, inked } = await this.frame.evaluate(
      async ([source, bytes]) => {
        const file = new DOMParser().parseFromString(source, "image/svg+xml");
        const image = new Image();
        image.src = `data:image/png;base64,${bytes}`;
        await image.decode();
        const pen = new OffscreenCanvas(400, 200).getContext("2d");
        pen?.drawImage(image, 0, 0, 400, 200);
        return {
          texts: [...file.querySelectorAll("text")].map((text) => text.textContent).join("\n"),
          foreign: file.querySelectorAll(":not(svg, g, rect, clipPath, path, text, tspan)").length,
          inked: pen?.getImageData(0, 0, 400, 200).data.filter((value) => value < 200).length ?? 0,
        };
      },
      [svg, png.toString("base64")] as const,
    );
    assert.equal(foreign, 0);
    assert.equal(texts, (await this.figure.locator("text").allTextContents()).join("\n"));
    assert.equal(png.readUInt32BE(16), 3 * Number(await this.figure.getAttribute("width")));
    assert.ok(inked > 300, "the PNG is not blank");
    return texts;
  }
}
