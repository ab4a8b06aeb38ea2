import {
  type Effect,
  type Filter,
  type ListMode,
  listed,
  type Model,
  nextUnsolved,
  type Step,
} from "./model.ts";

/** How far the part that scrolls is from its top, how far it can go, and how tall it is. */
export interface Viewport {
  readonly top: number;
  readonly maxTop: number;
  readonly height: number;
}

/** Keys are a character, or a name such as `up`, `return` and `escape`. */
function moved(key: string, from: number, last: number, page: number): number | undefined {
  const steps = new Map([
    ["up", -1],
    ["k", -1],
    ["down", 1],
    ["j", 1],
    ["pageup", -page],
    ["pagedown", page],
    [" ", page],
    ["home", -from],
    ["g", -from],
    ["end", last],
    ["G", last],
  ]);
  const step = steps.get(key);
  return step === undefined ? undefined : Math.max(0, Math.min(last, from + step));
}

function backToExercise(model: Model): Model {
  return { ...model, mode: { name: "exercise" }, scroll: 0 };
}

function moveOn(model: Model): Step {
  const exercise = nextUnsolved(model);
  return exercise
    ? { model, effect: { type: "open", exercise } }
    : { model: { ...model, notice: "There is no other exercise left to solve." } };
}

function asking(model: Model, question: string, effect: Effect): Step {
  return { model: { ...model, mode: { name: "confirm", question, effect } } };
}

const PLAIN_EFFECTS: ReadonlyMap<string, Effect> = new Map([
  ["h", { type: "hint" }],
  ["r", { type: "rerun" }],
  ["c", { type: "check-all" }],
  ["t", { type: "trace" }],
  ["u", { type: "undo" }],
  ["e", { type: "edit" }],
  ["q", { type: "quit" }],
]);

function onExercise(model: Model, key: string): Step {
  const passed = model.verdict?.status === "passed";
  switch (key) {
    case "n":
      return passed
        ? moveOn(model)
        : {
            model: { ...model, notice: "This one has not passed yet. Press s to skip it for now." },
          };
    case "s":
      return moveOn(model);
    case "v":
      return passed || !model.hasSolution
        ? { model, effect: { type: "solution" } }
        : asking(model, "This has not passed yet. See the solution anyway?", { type: "solution" });
    case "x":
      return asking(model, `Reset ${model.exercise.id} to its starter? A backup is kept.`, {
        type: "reset",
      });
    case "d":
      return { model: { ...model, mode: { name: "details" }, scroll: 0 } };
    case "?":
      return { model: { ...model, mode: { name: "keys" }, scroll: 0 } };
    case "l": {
      const cursor = model.course.exercises.indexOf(model.exercise);
      return {
        model: {
          ...model,
          mode: { name: "list", filter: "all", query: "", typing: false, cursor },
        },
      };
    }
    default:
      return { model, effect: PLAIN_EFFECTS.get(key) };
  }
}

function onList(model: Model, mode: ListMode, key: string, page: number): Step {
  const change = (changes: Partial<ListMode>): Step => ({
    model: { ...model, mode: { ...mode, ...changes } },
  });
  const toggle = (filter: Filter): Step =>
    change({ filter: mode.filter === filter ? "all" : filter, cursor: 0 });
  const rows = listed(model, mode);
  if (mode.typing && [...key].length === 1) return change({ query: mode.query + key, cursor: 0 });
  const cursor = moved(key, mode.cursor, rows.length - 1, page);
  if (cursor !== undefined) return change({ cursor });
  const exercise = rows[mode.cursor];
  switch (key) {
    case "return":
      return exercise ? { model, effect: { type: "open", exercise } } : change({ typing: false });
    case "backspace":
      return change({ query: mode.query.slice(0, -1), cursor: 0 });
    case "/":
      return change({ typing: true });
    case "d":
      return toggle("done");
    case "p":
      return toggle("pending");
    case "escape":
      return mode.typing || mode.query !== ""
        ? change({ typing: false, query: "", cursor: 0 })
        : { model: backToExercise(model) };
    default:
      return { model: key === "q" || key === "l" ? backToExercise(model) : model };
  }
}

export function press(before: Model, typed: string, { top, maxTop, height }: Viewport): Step {
  const model = { ...before, notice: undefined };
  const { mode } = model;
  const isText = mode.name === "list" && mode.typing;
  if (!isText && mode.name !== "confirm" && /^(?![a-z])\p{L}$/iu.test(typed)) {
    const notice = `"${typed}" is not a key here. Switch your keyboard to Latin letters.`;
    return { model: { ...model, notice } };
  }
  // Caps Lock changes nothing, but G has a meaning of its own.
  const key = isText || typed === "G" ? typed : typed.toLowerCase();
  const page = Math.max(1, height - 1);
  if (mode.name === "list") return onList(model, mode, key, page);
  if (mode.name === "confirm")
    return {
      model: backToExercise(model),
      effect: key === "y" ? mode.effect : undefined,
    };
  const scroll = moved(key, top, maxTop, page);
  if (scroll !== undefined) return { model: { ...model, scroll, reading: true } };
  if (mode.name === "exercise") return onExercise(model, key);
  return key === "n" ? onExercise(backToExercise(model), key) : { model: backToExercise(model) };
}
