/** How a caller of the flat layer implements an interface: an object of functions over flat values. */
import type { Callable, Interface, Library } from "../../model/model.ts";
import * as c from "../c/naming.ts";
import { valueName } from "../typescript/naming.ts";
import { docComment, documentation } from "../words.ts";
import { ownType } from "./classes.ts";
import { parameterName } from "./naming.ts";
import { flatType, fromFlat, infoOf, toFlat } from "./values.ts";

function signature(method: Callable, library: Library): string {
  const { parameters, returns, role } = method;
  const taken = parameters.map((each) => `${parameterName(each)}: ${flatType(each.type, library, true)}`);
  const head = `${c.fieldName(method)}${role === "optional" ? "?" : ""}(${taken.join(", ")})`;
  return [
    ...docComment(documentation(method)),
    `${head}: ${returns ? flatType(returns, library, true) : "void"};`,
  ].join("\n");
}

function member(method: Callable): string {
  const { parameters, returns, role, reads } = method;
  const [name, own] = [valueName(method), `callbacks.${c.fieldName(method)}`];
  const args = parameters.map(({ type, document }, index) =>
    toFlat(type, document ? `call.asDocument(args[${index}])` : `args[${index}]`),
  );
  const call = `${role === "optional" ? `classes.having(callbacks, "${c.fieldName(method)}").${c.fieldName(method)}` : own}(${args.join(", ")})`;
  const body = returns ? `{ const result = ${call}; return ${fromFlat(returns, "result")}; }` : call;
  const run = `handles.callback((${/\bcall[.)]/.test(body) ? "call" : ""}) => ${body})`;
  if (reads) return `get ${name}() { return ${run}; }`;
  return `${name}: ${role === "optional" ? `${own} && (` : "("}(${args.length > 0 ? "...args" : ""}) => ${run})`;
}

export function implementationStatements(owner: Interface, library: Library): string[] {
  const [type, methods] = [c.callbacksName(owner, library), c.callbacksOf(owner)];
  return [
    `export interface ${type} {\n${methods.map((each) => signature(each, library)).join("\n")}\n}`,
    `/** Your own ${owner.name}. A callback fails by throwing. */
     export function ${c.implementName(owner, library)}(callbacks: ${type}): Handle {
       expect.record(callbacks, "callbacks");
       return handles.call().give<${ownType(owner)}>(${infoOf(owner)}, { ${methods.map(member).join(",\n")} });
     }`,
  ];
}
