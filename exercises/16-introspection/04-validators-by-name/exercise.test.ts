import fc from "fast-check";
import { awkward, countCalls, expectUnchanged } from "foldlings/kit";
import { expect, test } from "vitest";
import { formProblems } from "./exercise.ts";

const required = (text: string) => (text === "" ? "is required" : undefined);
const echo = (text: string) => `got "${text}"`;

test("reports the fields that fail, in the module's order", () => {
  const module = {
    validateTown: required,
    validateId: required,
    validateEmail: required,
  };
  expect(formProblems(module, { email: "", id: "A7", town: "" })).toEqual([
    "town: is required",
    "email: is required",
  ]);
});

test("lowers only the first letter of the field", () => {
  expect(formProblems({ validatePostCode: echo }, { postCode: "N1" })).toEqual([
    'postCode: got "N1"',
  ]);
  expect(formProblems({ validateURL: echo }, { uRL: "a" })).toEqual([
    'uRL: got "a"',
  ]);
});

test("anything may follow the capital", () => {
  const module = {
    validateLine2: echo,
    validateA_$é: echo,
    validateRevalidate: echo,
  };
  expect(formProblems(module, {})).toEqual([
    'line2: got ""',
    'a_$é: got ""',
    'revalidate: got ""',
  ]);
});

test("runs only functions named validate and then a capital", () => {
  for (const name of ["validated", "revalidateId", "validate_id", "validate"]) {
    expect(formProblems({ [name]: echo }, {})).toEqual([]);
  }
  expect(formProblems({ validateLimit: 99 }, {})).toEqual([]);
});

test("does not even call a function whose name is a near miss", () => {
  const names = [
    "validated",
    "validate2",
    "validateÉtage",
    "ValidateId",
    "validate$",
  ];
  const called: string[] = [];
  const module = Object.fromEntries(
    names.map((name) => [name, () => called.push(name)]),
  );
  formProblems(module, {});
  expect(called, "These were called, but are not validators.").toEqual([]);
});

test("runs only what Object.entries lists", () => {
  const module = Object.create(
    { validateId: echo },
    { validateTown: { value: echo } },
  );
  expect(formProblems(module, {})).toEqual([]);
});

test("gives a validator its field's text as it is, and nothing else", () => {
  const validateId = countCalls(required);
  formProblems({ validateId }, { id: " A7 " });
  expect(validateId.calls).toEqual([[" A7 "]]);
});

test("passes an empty string for a field that is not the form's own", () => {
  const module = { validateId: echo, validateConstructor: echo };
  expect(formProblems(module, {})).toEqual([
    'id: got ""',
    'constructor: got ""',
  ]);
  expect(
    formProblems({ validateId: echo }, Object.create({ id: "A7" })),
  ).toEqual(['id: got ""']);
});

test("does not rely on the form having a hasOwnProperty method", () => {
  const form = Object.assign(Object.create(null), { id: "A7" });
  expect(formProblems({ validateId: echo }, form)).toEqual(['id: got "A7"']);
});

test("counts every string as a problem, and nothing else", () => {
  const module = {
    validateA: () => true,
    validateB: () => null,
    validateC: () => "",
    validateD: () => false,
    validateE: () => ["is short"],
    validateF: () => new Error("is short"),
    validateG: () => 1,
  };
  expect(formProblems(module, {})).toEqual(["c: "]);
});

test("leaves its inputs unchanged", () => {
  expectUnchanged({ module: { validateId: required }, form: {} }, (input) =>
    formProblems(input.module, input.form),
  );
});

test("hands each validator its own field, and reports what it says", () => {
  const fields = fc.uniqueArray(
    fc.constantFrom(
      ...awkward.names().filter((name) => /^[a-z]/.test(name)),
      "aA",
      "zip",
    ),
    { maxLength: 4 },
  );
  fc.assert(
    fc.property(
      fields,
      fc.array(awkward.text(), { maxLength: 4 }),
      (names, texts) => {
        const module = Object.fromEntries(
          names.map((name) => [
            `validate${name[0].toUpperCase()}${name.slice(1)}`,
            (text: string) => text,
          ]),
        );
        const form = Object.fromEntries(
          names
            .slice(0, texts.length)
            .map((name, index) => [name, texts[index]]),
        );
        expect(formProblems(module, form)).toEqual(
          names.map((name, index) => `${name}: ${texts[index] ?? ""}`),
        );
      },
    ),
  );
});
