import fs from "node:fs";
import { CHANNEL, type ChildMessage } from "../protocol.ts";

// The child blocks on the channel, so there is no stream or listener for an answer to hook into.
// For the same reason, everything that it uses is taken before any answer runs.
const { readSync, writeSync } = fs;
const { parse, stringify } = JSON;
const Bytes = Uint8Array;
const decoder = new TextDecoder();
const decode = decoder.decode.bind(decoder);
const CHUNK: number = 65_536;
const buffer = new ArrayBuffer(CHUNK);

/** Undoes any `toJSON` that an answer has put on a prototype. */
function asItIs(this: Readonly<Record<string, unknown>>, key: string): unknown {
  return this[key];
}

export function sendLine(line: string): void {
  writeSync(CHANNEL, `${line}\n`);
}

export function sender(secret: string): (message: ChildMessage) => void {
  let held = "";
  return (message) => {
    const line = held + secret + stringify(message, asItIs);
    // Each write wakes the checker, and another message always follows a pass.
    held = message.type === "finished" && message.failure === undefined ? `${line}\n` : "";
    if (held === "") sendLine(line);
  };
}

/** The checker sends one line at a time, and only when asked. Throws once it has gone. */
export function receive<Message>(): Message {
  let text = "";
  while (text[text.length - 1] !== "\n") {
    const length = readSync(CHANNEL, new Bytes(buffer), 0, CHUNK, null);
    if (length === 0) throw new Error("The checker has closed the channel");
    text += decode(new Bytes(buffer, 0, length), { stream: true });
  }
  return parse(text);
}
