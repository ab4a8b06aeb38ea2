import { element } from "../dom.ts";

/** A field for a call of the reader's own. */
export function callForm(call: string, onCall: (call: string | undefined) => void): HTMLElement {
  const input = element("input", { type: "text", spellcheck: "false", autocapitalize: "off" });
  input.value = call;
  const form = element(
    "form",
    { class: "another" },
    element("label", {}, "Another call", input),
    element("button", {}, "Trace it"),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    onCall(input.value.trim() || undefined);
  });
  return form;
}
