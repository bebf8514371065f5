import type { Overview } from "../data";
import type { Host, Marked } from "./host";
import { Recent } from "./recent";

/** Takes the parts from the page's own elements, as `Packs` writes them. */
export class ReportHost implements Host {
  readonly hilites = false;
  private readonly selections = new Map<number, number[]>();
  private readonly unpacked = new Recent<Element, string[]>(16);
  private readonly parsed = new Promise((done) => addEventListener("DOMContentLoaded", done));

  constructor(private readonly summary: Element) {}

  async overview(): Promise<Overview> {
    return JSON.parse(this.summary.textContent ?? "");
  }

  async part<T>(shelf: string, number: number): Promise<T | null> {
    const pack = find(shelf, number) ?? (await this.parsed.then(() => find(shelf, number)));
    if (!pack) {
      return null;
    }
    const parts = await this.unpacked.get(pack, () => unpack(pack));
    return JSON.parse(parts[number - Number(pack.dataset.from)] ?? "null");
  }

  async marked(table: number): Promise<Marked> {
    return { selected: this.selections.get(table) ?? [], involved: [] };
  }

  select(table: number, rows: number[]): Promise<Marked> {
    this.selections.set(table, rows);
    return this.marked(table);
  }

  onMarking(): void {}
}

/** While the page loads, an element is only whole once something follows it. */
function find(shelf: string, number: number): HTMLElement | undefined {
  return [...document.querySelectorAll<HTMLElement>(`script[data-shelf="${shelf}"]`)].find(
    (pack) => {
      const index = number - Number(pack.dataset.from);
      return index >= 0 && index < Number(pack.dataset.parts) && pack.nextSibling;
    },
  );
}

async function unpack(pack: Element): Promise<string[]> {
  const binary = atob(pack.textContent ?? "");
  const bytes = new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
  const plain = new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip"));
  return (await new Response(plain).text()).split("\n");
}
