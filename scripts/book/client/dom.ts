type Child = Node | string;

/** Makes an element. Children are nodes or text, never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string>> = {},
  ...children: readonly Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

export function button(
  label: string,
  onPress: () => unknown,
  kind: string = "",
): HTMLButtonElement {
  const made = element("button", { type: "button", class: kind }, label);
  made.addEventListener("click", onPress);
  return made;
}

export function all(selector: string, within: ParentNode = document): readonly HTMLElement[] {
  return [...within.querySelectorAll<HTMLElement>(selector)];
}

/** Where a figure's buttons go: in its caption, or over its corner if it has none. */
export function toolsOf(figure: HTMLElement): Element {
  const parent = figure.querySelector("figcaption") ?? figure;
  return parent.querySelector(".tools") ?? parent.appendChild(element("span", { class: "tools" }));
}

/** Runs an action, and shows why if it fails. */
export async function reporting(place: Element, action: () => Promise<unknown>): Promise<void> {
  try {
    await action();
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    place.replaceChildren(element("p", { class: "advice" }, message));
  }
}
