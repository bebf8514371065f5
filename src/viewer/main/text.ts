const INTEGERS = new Intl.NumberFormat("en-US", { maximumFractionDigits: 0 });

export function integer(value: number | bigint): string {
  return INTEGERS.format(value);
}

export function counted(count: number, noun: string): string {
  return `${integer(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function range(first: number, last: number): string {
  return first === last ? integer(first) : `${integer(first)}–${integer(last)}`;
}

/** Rounds to three places or so, but never so that a part looks like the whole or like nothing. */
export function decimal(value: number): string {
  const size = Math.abs(value);
  if (size > 0 && size < 0.001) {
    return value.toExponential(1);
  }
  let places = size >= 10 ? 1 : size > 1.01 ? 2 : 3;
  while (size < 1 && Math.abs(Number(value.toFixed(places))) === 1) {
    places++;
  }
  return value.toFixed(places);
}

export function percent(share: number): string {
  const rounded = Math.round(100 * share);
  if (rounded === 100 && share < 1) {
    return "over 99%";
  }
  return rounded === 0 && share > 0 ? "under 1%" : `${rounded}%`;
}

/** Replaces what XML forbids, what is invisible, and what turns the text around it. */
export function visible(text: string): string {
  return text.replace(/[\t\n\r]/g, " ").replace(/[\p{Cc}\p{Cf}\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD");
}

/** Cuts a text at its end, and not within a number, whose start would read as another number. */
export function shortened(text: string, most: number): string {
  if (text.length <= most) {
    return text;
  }
  const numbers = text.slice(0, most + 4).matchAll(/\d{1,3}(,\d{3})+(?!\d)|\d+(\.\d+)?/g);
  const split = [...numbers].find(({ index, 0: digits }) => index + digits.length >= most);
  return `${text.slice(0, Math.min(most - 1, split?.index ?? most)).replace(/(\p{Cs}|\.+)$/u, "")}…`;
}

/** Tells a pair's tracks apart if they have one name, as one chromosome of two samples has. */
export function apart<T extends { name: string }>(tracks: T[]): T[] {
  const alike = tracks.length === 2 && tracks[0]?.name === tracks[1]?.name;
  return tracks.map((track, at) =>
    alike ? { ...track, name: `${track.name} (${at === 0 ? "first" : "second"})` } : track,
  );
}

/** Shortens names so that they still differ: each keeps the part where it leaves the likest. */
export function distinguished(names: string[], most: number): string[] {
  const sorted = [...new Set(names)].sort();
  const short = new Map<string, string>();
  sorted.forEach((name, at) => {
    const alike = Math.max(shared(name, sorted[at - 1]), shared(name, sorted[at + 1]));
    const head = shortened(name, Math.floor(most / 3));
    const fork = name.slice(0, alike).replace(/[\p{L}\d]{0,6}\d*$/u, "").length;
    const plain = name.length <= most || alike < most - 8 || fork < head.length;
    short.set(
      name,
      plain ? shortened(name, most) : head + shortened(name.slice(fork), most - head.length),
    );
  });
  return names.map((name) => short.get(name) ?? name);
}

function shared(one: string, other = ""): number {
  let length = 0;
  while (length < one.length && one[length] === other[length]) {
    length++;
  }
  return length;
}
