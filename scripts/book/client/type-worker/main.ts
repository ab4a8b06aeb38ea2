import { errorMessage } from "../../../system/errors.ts";
import type { TypeLibrary } from "../../data.ts";
import type { Question, Reply } from "./protocol.ts";
import { createService } from "./service.ts";

// The first message is the library. Each one after it is a question, and gets one reply.
self.onmessage = ({ data: library }: MessageEvent<TypeLibrary>) => {
  const open = createService(library);
  const replyTo = ({ name, project, about }: Question): Reply => {
    try {
      return { value: open(project)[name](about as never) };
    } catch (error) {
      return { error: errorMessage(error) };
    }
  };
  self.onmessage = ({ data }: MessageEvent<Question>) => self.postMessage(replyTo(data));
  self.postMessage({ value: "ready" } satisfies Reply);
};
