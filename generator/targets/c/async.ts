/** C's asynchronous calls. Beside the function that waits, one starts the call and another takes its result. */
import type { Callable, Library } from "../../model/model.ts";
import { unreserved } from "../target.ts";
import { docComment, spaced } from "../words.ts";
import { asyncNames, stepNames } from "./naming.ts";
import { parametersOf, resultText } from "./types.ts";

/** The parameters that follow the call's own. */
export function completionNames(callable: Callable, library: Library): { done: string; data: string } {
  const taken = new Set(parametersOf(callable, "plain", library).map(({ name }) => name));
  return { done: unreserved("done", taken), data: unreserved("data", taken) };
}

export function stepPrototypes(callable: Callable, library: Library): { start: string; result: string } {
  const [{ call, completion }, { start, result }] = [asyncNames(library), stepNames(callable, library)];
  const { done, data } = completionNames(callable, library);
  const own = parametersOf(callable, "plain", library).map(({ type, name }) => `${type} ${name}`);
  return {
    start: `struct ${call} * ${start}(${[...own, `${completion} * ${done}`, `void * ${data}`].join(", ")})`,
    result: `${resultText(callable, "plain", library)} ${result}(struct ${call} * ths)`,
  };
}

export function asyncHeaderLines(library: Library): string[] {
  const { call, completion, cancel, destroy } = asyncNames(library);
  return spaced([
    [
      ...docComment(
        "A call that an `_async` function has started, for the caller to delete. Its `_result` function waits if it " +
          "must, and works once. That result lasts as long as the call, and a failure is the thread's last error.",
      ),
      `typedef struct ${call} ${call};`,
    ],
    [
      ...docComment(
        "Runs once, in a thread of the library's, when the call has succeeded, failed or been cancelled. It is lent the " +
          "call. Without one, deleting the call cancels it.",
      ),
      `typedef void ${completion}(struct ${call} * call, void * data);`,
    ],
    [
      "/** A call that has finished keeps its result. */",
      `void ${cancel}(struct ${call} * ths);`,
      `void ${destroy}(struct ${call} * ths);`,
    ],
  ]);
}
