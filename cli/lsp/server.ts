/** The language server: `lint`, for the documents that an editor has open, as they are typed. */
import { fileURLToPath } from "node:url";
import type {
  Connection,
  ExecuteCommandParams,
  InitializeParams,
  InitializeResult,
  TextDocumentItem,
} from "vscode-languageserver";
import { versionString } from "../../generated/typescript/index.ts";
import { messageOf } from "../../runtime/error.ts";
import { CommandError } from "../failure.ts";
import type { Invocation } from "../invocation.ts";
import { loadLanguageServer } from "../libraries.ts";
import { addToWordList } from "../lint/word-list.ts";
import { Framing } from "./framing.ts";
import { ADD_TO_PERSONAL, ADD_TO_PROJECT, OpenDocument } from "./open-document.ts";
import { Workspace } from "./workspace.ts";

const INCREMENTAL = 2;
const [ERROR, WARNING] = [1, 2] as const;
/** Few clients tell of changed files, so the server looks. All in milliseconds. */
const LOOK_EVERY = 1000;
/** How long a document's first diagnostics wait for its project's terms, so that they need not be taken back. */
const WAIT_FOR_TERMS = 1500;
const ONE_WORD = /^[\p{L}\p{N}](?:[^\s\p{C},;]*[\p{L}\p{M}\p{N}])?$/u;

function rootsOf({ workspaceFolders, rootUri }: InitializeParams): string[] {
  const uris = Array.isArray(workspaceFolders) ? workspaceFolders.map(({ uri }) => uri) : [rootUri];
  return [...uris.flatMap((uri) => (uri?.startsWith("file:") ? fileURLToPath(uri) : [])), process.cwd()];
}

export class Server {
  private readonly library = loadLanguageServer();
  private readonly connection: Connection;
  private readonly documents = new Map<string, OpenDocument>();
  private readonly timers = new Map<string, NodeJS.Timeout>();
  private readonly shown = new Set<string>();
  private roots = [process.cwd()];
  private workspace: Workspace;
  /** The surveys of projects, one after another. */
  private surveys = Promise.resolve();

  constructor(private readonly invocation: Invocation) {
    const writer = new this.library.StreamMessageWriter(process.stdout);
    const framing = new Framing((code, message) => {
      const refusal = { jsonrpc: "2.0", id: null, error: { code, message } };
      void writer.write(refusal);
    });
    // Given a stream and not a reader, the library ends the process when that ends. It takes any writer beside it.
    this.connection = this.library.createConnection(
      process.stdin.pipe(framing),
      writer as unknown as NodeJS.WritableStream,
    );
    // The client has gone.
    process.stdout.on("error", () => process.exit(1));
    this.workspace = new Workspace(invocation, this.roots);
  }

  listen(): void {
    const { connection, documents } = this;
    connection.onInitialize((params) => this.initialize(params));
    connection.onDidOpenTextDocument(({ textDocument }) => this.open(textDocument));
    connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
      try {
        documents.get(uri)?.change(contentChanges, version);
      } finally {
        this.publishIn(0, uri);
      }
    });
    connection.onDidSaveTextDocument(({ textDocument: { uri } }) => this.followFiles(uri));
    connection.onDidChangeWatchedFiles(() => this.followFiles());
    connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
      if (documents.delete(uri)) void connection.sendDiagnostics({ uri, diagnostics: [] });
    });
    connection.onCodeAction(({ textDocument: { uri }, range, context }) =>
      context?.only?.includes("quickfix") === false ? [] : (documents.get(uri)?.actionsIn(range) ?? []),
    );
    connection.onExecuteCommand((params) => this.addWord(params));
    setInterval(() => this.reloadIfStale(), LOOK_EVERY).unref();
    connection.listen();
  }

  private initialize(params: InitializeParams): InitializeResult {
    this.roots = rootsOf(params);
    this.workspace = new Workspace(this.invocation, this.roots);
    return {
      serverInfo: { name: "spellwright", version: /[\d.]+(?=\D*$)/.exec(versionString())?.[0] },
      capabilities: {
        positionEncoding: "utf-16",
        textDocumentSync: { openClose: true, change: INCREMENTAL, save: true },
        codeActionProvider: { codeActionKinds: ["quickfix"] },
        executeCommandProvider: { commands: [ADD_TO_PROJECT, ADD_TO_PERSONAL] },
      },
    };
  }

  private open(item: TextDocumentItem): void {
    if (typeof item.uri !== "string" || typeof item.text !== "string")
      throw new TypeError("A document needs a uri and a text.");
    this.reloadIfStale();
    this.documents.set(item.uri, new OpenDocument(item, this.roots[0]));
    this.configure(item.uri);
    this.workspace.listAgain();
    this.survey([item.uri]);
  }

  private configure(uri: string): void {
    const document = this.documents.get(uri);
    if (!document) return;
    const context = this.workspace.contextFor(document.path);
    if (typeof context === "string") this.show(ERROR, context);
    else for (const warning of context?.warnings ?? []) this.show(WARNING, warning);
    try {
      document.checkWith(typeof context === "string" ? undefined : context);
    } catch (thrown) {
      document.checkWith(undefined);
      this.show(ERROR, messageOf(thrown));
    }
  }

  private followFiles(saved?: string): void {
    if (this.reloadIfStale()) return;
    if (saved !== undefined) this.configure(saved);
    this.workspace.listAgain();
    this.survey(saved === undefined ? [] : [saved]);
  }

  private reloadIfStale(): boolean {
    if (!this.workspace.isStale) return false;
    this.workspace = new Workspace(this.invocation, this.roots);
    this.shown.clear();
    for (const uri of this.documents.keys()) this.configure(uri);
    this.survey([...this.documents.keys()]);
    return true;
  }

  /** Brings the projects' terms up to date. The documents that are `due` are published whether or not those change. */
  private survey(due: readonly string[]): void {
    const { workspace, documents } = this;
    // A document that had terms keeps them meanwhile, so it need not wait.
    for (const uri of due) this.publishIn(documents.get(uri)?.terms ? 0 : WAIT_FOR_TERMS, uri);
    const isWanted = (): boolean => this.workspace === workspace;
    const work = async (): Promise<void> => {
      const changed = new Map<string, boolean>();
      for (const [uri, document] of [...documents]) {
        const usesTerms = document.reviewed?.context.speller
          .config()
          .retrieveBool("skip-project-terms")
          .unwrap();
        if (usesTerms) {
          const scope = workspace.scopeOf(document.path);
          const census = workspace.censusOf(scope);
          if (!changed.has(scope.name)) changed.set(scope.name, await census.update(scope.paths, isWanted));
          if (!isWanted()) return;
          document.terms = census.termsBeside(document.path);
          if (changed.get(scope.name)) this.publishIn(0, uri);
        }
        if (this.timers.has(uri)) this.publishIn(0, uri);
      }
    };
    this.surveys = this.surveys.then(work).catch((thrown) => this.show(ERROR, messageOf(thrown)));
  }

  /** Even with no delay, edits that have come together are published once. */
  private publishIn(milliseconds: number, uri: string): void {
    clearTimeout(this.timers.get(uri));
    this.timers.set(
      uri,
      setTimeout(() => this.publish(uri), milliseconds),
    );
  }

  private publish(uri: string): void {
    clearTimeout(this.timers.get(uri));
    this.timers.delete(uri);
    const document = this.documents.get(uri);
    if (!document) return;
    try {
      void this.connection.sendDiagnostics({
        uri,
        version: document.version,
        diagnostics: document.diagnostics(),
      });
    } catch (thrown) {
      this.show(ERROR, messageOf(thrown));
    }
  }

  private addWord({
    command,
    arguments: [uri, word] = [],
  }: Omit<ExecuteCommandParams, "arguments"> & { arguments?: unknown[] }): null {
    const { ResponseError, ErrorCodes } = this.library;
    const document = this.documents.get(String(uri));
    const speller = document?.reviewed?.context.speller;
    try {
      if (!document || !speller || typeof word !== "string" || !ONE_WORD.test(word))
        throw new CommandError("The arguments are the uri of an open document, and one word.");
      if (command === ADD_TO_PROJECT)
        addToWordList(this.workspace.wordListOf(document.path), new Set([word]), speller.legacyEncoding());
      else if (command === ADD_TO_PERSONAL) {
        speller.addToPersonal(word).unwrap();
        speller.saveAllWordLists().unwrap();
      } else throw new CommandError(`The command "${command}" is not known.`);
    } catch (thrown) {
      throw new ResponseError(ErrorCodes.InvalidParams, messageOf(thrown));
    }
    this.reloadIfStale();
    // Before the response, since Emacs 28 leaves unread what comes in one piece behind a response that it is waiting for.
    for (const each of this.documents.keys()) this.publish(each);
    return null;
  }

  /** A notification, which unlike the library's own `showErrorMessage` asks the user nothing. */
  private show(type: typeof ERROR | typeof WARNING, message: string): void {
    const isMuted = type === WARNING && !this.invocation.config.retrieveBool("warn").unwrap();
    if (!isMuted && !this.shown.has(message))
      void this.connection.sendNotification("window/showMessage", { type, message });
    this.shown.add(message);
  }
}
