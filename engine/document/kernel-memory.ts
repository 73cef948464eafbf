/** What the kernel exports, and the places of kernel/layout.ts as arrays. */

export interface Exports {
  readonly memory: WebAssembly.Memory;
  readonly KINDS: WebAssembly.Global;
  readonly TEXT: WebAssembly.Global;
  readonly CODES: WebAssembly.Global;
  readonly RUNS: WebAssembly.Global;
  readonly STOP: WebAssembly.Global;
  readonly WRONG_WORDS: WebAssembly.Global;
  readonly RIGHT_WORDS: WebAssembly.Global;
  readonly RIGHT_WORDS_SIZE: WebAssembly.Global;
  readonly WINDOW: WebAssembly.Global;
  readonly begin: (count: number, tag: number, usesRightWords: number) => void;
  readonly skip: (at: number, collects: number) => number;
  readonly decode: (size: number) => number;
  readonly findAddressMarks: (length: number) => number;
  readonly hideTidyMarkup: (at: number, hasTemplates: number) => number;
  readonly tally: (length: number) => number;
  readonly findCodeNames: (length: number, ranges: number) => number;
  readonly forgetNames: () => void;
  readonly learnName: (high: number, low: number, meaning: number) => void;
  readonly isFull: () => number;
  readonly clear: () => void;
}

export class Views {
  readonly kinds: Uint8Array;
  readonly window: Uint16Array;
  readonly utf8: Uint8Array;
  readonly marks: Uint16Array;
  readonly wrongWords: Uint8Array;
  readonly codeNames: Int32Array;
  readonly rightWords: Uint32Array;
  readonly stop: Int32Array;

  constructor(code: Exports) {
    const { buffer } = code.memory;
    const length = Number(code.WINDOW);
    this.kinds = new Uint8Array(buffer, Number(code.KINDS), 0x10000);
    this.window = new Uint16Array(buffer, Number(code.TEXT), length);
    this.utf8 = new Uint8Array(buffer, Number(code.CODES), length);
    this.marks = new Uint16Array(buffer, Number(code.RUNS), length);
    this.wrongWords = new Uint8Array(buffer, Number(code.WRONG_WORDS), 3 * length + 1);
    this.codeNames = new Int32Array(buffer, Number(code.WRONG_WORDS), (3 * length) / 4);
    this.rightWords = new Uint32Array(buffer, Number(code.RIGHT_WORDS), Number(code.RIGHT_WORDS_SIZE) / 4);
    this.stop = new Int32Array(buffer, Number(code.STOP), 4);
  }
}
