import type { Step } from "../../../kit/recorder.ts";
import { beginningText, endingText } from "../../../report/trace-text.ts";
import type { Moment } from "../../code/drawing.ts";

export interface StepMoment extends Moment {
  readonly step: Step;
  readonly time: number;
}

const SHORT_CALL: number = 30;

function laneOf({ name, method, params = [], line }: Step): string {
  const shown = name.endsWith(" callback")
    ? `(${params.map((each) => each || "…").join(", ")}) =>`
    : name;
  return `${method ?? "step"} ${shown}\t${line}`;
}

/** Steps in the order of time. One that has others within it is two moments: its start and its end. */
export function momentsOf(steps: readonly Step[]): readonly StepMoment[] {
  const byId = new Map(steps.map((step) => [step.began, step]));
  const parents = new Set(steps.map(({ parent }) => parent));
  // A generator's pulls stand at the lines of its yields.
  const laneFor = (step: Step): string =>
    steps.some(({ kind, name }) => kind === "pull" && name === step.name)
      ? `step ${step.name}`
      : laneOf(step);
  const lanes = new Map(
    steps.map((step) => [step, step.kind === "stage" ? undefined : laneFor(step)]),
  );
  function levelOf(step: Step): number {
    let level = 0;
    for (let at = byId.get(step.parent ?? 0); at; at = byId.get(at.parent ?? 0))
      level += Number(lanes.get(at) === lanes.get(step));
    return level;
  }
  const recursive = new Set(steps.flatMap((step) => (levelOf(step) > 0 && lanes.get(step)) || []));

  const moments = steps.flatMap((step): readonly StepMoment[] => {
    const own = lanes.get(step);
    const isWhole =
      step.depth === 0 && steps.every((other) => other === step || lanes.get(other) !== own);
    const lane = isWhole && parents.has(step.began) ? undefined : own;
    const place = { step, lane, level: lane && recursive.has(lane) ? levelOf(step) : undefined };
    const before = steps.findLast(
      ({ parent, began }) => parent === step.parent && began < step.began,
    );
    const [start, end] = [beginningText(step, before), endingText(step)];
    if (!parents.has(step.began) && (step.ended ?? step.began) <= step.began + 1)
      return [{ ...place, time: step.began, text: `${start} ${end}` }];
    const subject = step.label ?? (lane && start.length <= SHORT_CALL ? start : `${step.name}(…)`);
    return [
      { ...place, time: step.began, text: start },
      ...(step.ended ? [{ ...place, time: step.ended, text: `${subject} ${end}` }] : []),
    ];
  });
  return moments.toSorted((a, b) => a.time - b.time);
}
