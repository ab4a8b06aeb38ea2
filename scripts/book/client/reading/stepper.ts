import { all, button, element, toolsOf } from "../dom.ts";

const STEP_MS: number = 750;

/**
 * Lets the reader walk through a diagram, which starts out complete. `onStep` gives any more that a
 * screen reader should say. The function returned shows so many steps.
 */
export function addStepper(
  figure: HTMLElement,
  onStep: (index: number, step: HTMLElement) => string = () => "",
): (count: number) => void {
  const steps = all("li", figure);
  const status = element("span", { class: "unseen", role: "status" });
  let shown = steps.length;
  let timer: number | undefined;

  function show(count: number): void {
    shown = count;
    for (const [index, step] of steps.entries()) {
      step.classList.toggle("ahead", index >= count);
      step.classList.toggle("now", index === count - 1);
    }
    const now = steps[count - 1];
    const more = now ? onStep(count - 1, now) : "";
    status.textContent = `Step ${count} of ${steps.length}. ${now?.textContent} ${more}`.trim();
    if (count === steps.length) pause();
  }

  function pause(): void {
    clearInterval(timer);
    timer = undefined;
    play.textContent = "Play";
  }

  const forward = (): void => show((shown % steps.length) + 1);
  const byHand = (move: () => void) => (): void => {
    pause();
    move();
  };
  const play = button("Play", () => {
    if (timer !== undefined) return pause();
    timer = window.setInterval(forward, STEP_MS);
    play.textContent = "Pause";
    forward();
  });
  const back = button(
    "Back",
    byHand(() => show(Math.max(1, shown - 1))),
  );
  toolsOf(figure).append(back, button("Step", byHand(forward)), play);
  figure.append(status);
  return show;
}
