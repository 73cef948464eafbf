/** What the language server takes from its libraries. The build makes this a file of its own. */
export {
  createConnection,
  ErrorCodes,
  ResponseError,
  StreamMessageWriter,
} from "vscode-languageserver/node.js";
export { TextDocument } from "vscode-languageserver-textdocument";
