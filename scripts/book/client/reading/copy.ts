import { button, toolsOf } from "../dom.ts";

const NOTICE_MS: number = 1500;

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A book served over plain http has no clipboard API, but still has the older command.
    const fill = (event: ClipboardEvent): void => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", fill);
    const copied = document.execCommand("copy");
    document.removeEventListener("copy", fill);
    return copied;
  }
}

export function addCopyButton(figure: HTMLElement, text: () => string): void {
  const control = button("Copy", async () => {
    control.textContent = (await copy(text())) ? "Copied" : "Not copied";
    setTimeout(() => control.replaceChildren("Copy"), NOTICE_MS);
  });
  toolsOf(figure).append(control);
}
