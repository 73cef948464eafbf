/** A small client of the language server, for its tests and its benchmark. */
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { EventEmitter, on, once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Diagnostic, PublishDiagnosticsParams, Range } from "vscode-languageserver";
import { ROOT } from "./shared.ts";

export interface Message {
  readonly id?: number | null;
  readonly method?: string;
  readonly params?: unknown;
  readonly result?: unknown;
  readonly error?: { readonly code: number; readonly message: string };
}

export class LspClient {
  readonly server: ChildProcessWithoutNullStreams;
  readonly exited: Promise<unknown[]>;
  private readonly events = new EventEmitter();
  private readonly messages = on(this.events, "message");
  private received = Buffer.alloc(0);
  private serial = 0;

  constructor(
    private readonly root: string,
    args: readonly string[] = [],
    [node, command] = [process.execPath, join(ROOT, "dist/cli.cjs")],
  ) {
    this.server = spawn(node, [command, "lsp", "--stdio", ...args]);
    this.exited = once(this.server, "exit");
    this.server.stdout.on("data", (chunk: Buffer) => this.receive(chunk));
  }

  uriOf(name: string): string {
    return name.startsWith("untitled:") ? name : pathToFileURL(join(this.root, name)).href;
  }

  async start(): Promise<Message> {
    const reply = await this.request("initialize", {
      processId: null,
      rootUri: this.uriOf("."),
      capabilities: {},
    });
    this.send({ method: "initialized", params: {} });
    return reply;
  }

  sendBody(body: string): void {
    this.server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  send(message: Message): void {
    this.sendBody(JSON.stringify({ jsonrpc: "2.0", ...message }));
  }

  request(method: string, params?: unknown): Promise<Message> {
    const id = ++this.serial;
    this.send({ id, method, params });
    return this.next((message) => message.id === id);
  }

  /** The next message that passes `test`. Those before it are dropped. */
  async next(test: (message: Message) => boolean): Promise<Message> {
    for (;;) {
      const [message] = (await this.messages.next()).value as [Message];
      if (test(message)) return message;
    }
  }

  async diagnostics(name: string, version = 0): Promise<Diagnostic[]> {
    const isSought = ({ method, params }: Message): boolean => {
      const published = params as PublishDiagnosticsParams;
      return (
        method === "textDocument/publishDiagnostics" &&
        published.uri === this.uriOf(name) &&
        (published.version ?? 0) >= version
      );
    };
    return ((await this.next(isSought)).params as PublishDiagnosticsParams).diagnostics;
  }

  open(name: string, text: string, languageId = "plaintext"): Promise<Diagnostic[]> {
    this.send({
      method: "textDocument/didOpen",
      params: { textDocument: { uri: this.uriOf(name), languageId, version: 0, text } },
    });
    return this.diagnostics(name);
  }

  change(name: string, ...contentChanges: { range?: Range; text: string }[]): Promise<Diagnostic[]> {
    const version = ++this.serial;
    this.send({
      method: "textDocument/didChange",
      params: { textDocument: { uri: this.uriOf(name), version }, contentChanges },
    });
    return this.diagnostics(name, version);
  }

  private receive(chunk: Buffer): void {
    this.received = Buffer.concat([this.received, chunk]);
    for (
      let header;
      (header = /^Content-Length: (\d+)\r\n\r\n/.exec(this.received.toString("latin1", 0, 64)));
    ) {
      const end = header[0].length + Number(header[1]);
      if (this.received.length < end) return;
      this.events.emit("message", JSON.parse(this.received.toString("utf8", header[0].length, end)));
      this.received = this.received.subarray(end);
    }
  }
}
