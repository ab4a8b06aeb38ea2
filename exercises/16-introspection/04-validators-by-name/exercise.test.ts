import fc from "fast-check";
import { expectUnchanged } from "foldlings/kit";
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
});

test("runs only functions named validate and then a capital", () => {
  const module = {
    validated: echo,
    revalidateId: echo,
    validate_id: echo,
    validateLimit: 99,
  };
  expect(formProblems(module, {})).toEqual([]);
  expect(formProblems({ validate: echo }, {})).toEqual([]);
});

test("passes an empty string for a field that is not the form's own", () => {
  const module = { validateId: echo, validateConstructor: echo };
  expect(formProblems(module, {})).toEqual([
    'id: got ""',
    'constructor: got ""',
  ]);
});

test("counts every string as a problem, and nothing else", () => {
  const module = {
    validateA: () => true,
    validateB: () => null,
    validateC: () => "",
  };
  expect(formProblems(module, {})).toEqual(["c: "]);
});

test("leaves its inputs unchanged", () => {
  expectUnchanged({ module: { validateId: required }, form: {} }, (input) =>
    formProblems(input.module, input.form),
  );
});

test("hands each validator its own field", () => {
  const module = { validateId: echo, validateTown: echo };
  const text = fc.constantFrom("", "A7", "Leeds");
  fc.assert(
    fc.property(fc.record({ town: text, id: text }), (form) => {
      expect(formProblems(module, form)).toEqual([
        `id: got "${form.id}"`,
        `town: got "${form.town}"`,
      ]);
    }),
  );
});
