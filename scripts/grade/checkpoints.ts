import path from "node:path";
import * as v from "valibot";
import { writeFile } from "../system/files.ts";
import { hashOf } from "../system/hash.ts";
import { readJson } from "../system/json.ts";

/** A result that is kept in the output folder for as long as what it came from is unchanged. */
export interface Checkpoint<Value> {
  readonly saved?: Value;
  readonly save: (value: Value) => void;
}

export function progressFolder(out: string): string {
  return path.join(out, ".progress");
}

export function checkpoint<Value>(
  file: string,
  inputs: readonly unknown[],
  schema: v.GenericSchema<Value>,
): Checkpoint<Value> {
  const key = hashOf(JSON.stringify(inputs));
  const save = (value: Value): void => writeFile(file, JSON.stringify({ key, value }));
  try {
    return {
      save,
      saved: readJson(file, v.object({ key: v.literal(key), value: schema }), "").value,
    };
  } catch {
    return { save };
  }
}
