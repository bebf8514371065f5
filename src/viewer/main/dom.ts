type Child = Node | string;

/** Makes an element. A string becomes a text node, so users' text can never become markup. */
export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[K] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    made.setAttribute(name, value);
  }
  made.append(...children);
  return made;
}

export function button(text: string, action: () => void, label = text): HTMLButtonElement {
  const made = element("button", { type: "button", "aria-label": label, title: label }, text);
  made.addEventListener("click", action);
  return made;
}

/** Makes a drop-down list, whose `selectedIndex` tells the choice. */
export function choice(label: string, options: string[], action: () => void): HTMLSelectElement {
  const items = options.map((option) => element("option", {}, option));
  const made = element("select", { "aria-label": label, title: label }, ...items);
  made.addEventListener("change", action);
  return made;
}

export function field(label: string, type = "text"): HTMLInputElement {
  return element("input", { type, "aria-label": label, placeholder: label });
}

/** Says at the top of the page why something could not be done. */
export function complain(failure: unknown): void {
  const reason = failure instanceof Error ? failure.message : String(failure);
  document.querySelector(".failure")?.remove();
  document.body.prepend(element("p", { class: "failure warning", role: "alert" }, reason));
}
