// Automatically generated file. Change the spec and regenerate.

import { settle as _settle } from "../../runtime/result.ts";
import { engine } from "../typescript/binding.ts";
import * as types from "../typescript/types.ts";
import type { HostCall } from "../../runtime/host/call.ts";
import type { Operation, Served } from "../../runtime/host/dispatcher.ts";
import { engineBug, ERROR_KINDS, misuse, SpellwrightError } from "../typescript/errors.ts";
import * as classes from "./classes.ts";

function readKeyInfo(call: HostCall): types.KeyInfo {
  return call.request.record<types.KeyInfo>(() => ({
    name: call.request.string(),
    type: call.request.choice(types.KEY_INFO_TYPE),
    defaultValue: call.request.string(),
    description: call.request.field(() => call.request.string()),
    flags: call.request.int(),
    otherData: call.request.int(),
  }));
}

function readFinding(call: HostCall): types.Finding {
  return call.request.record<types.Finding>(() => ({
    kind: call.request.choice(types.FINDING_KIND),
    word: call.text(),
    offset: call.offsetIn(call.request.unsigned()),
    length: call.lengthIn(call.request.unsigned()),
    line: call.request.unsigned(),
    column: call.request.unsigned(),
  }));
}

function readTermCount(call: HostCall): types.TermCount {
  return call.request.record<types.TermCount>(() => ({
    term: call.request.string(),
    files: call.request.unsigned(),
    isName: call.request.bool(),
    isMentioned: call.request.bool(),
  }));
}

function readCensus(call: HostCall): types.Census {
  return call.request.record<types.Census>(() => ({
    prose: call.request.list(() => call.request.string()),
    code: call.request.list(() => call.request.string()),
    mentions: call.request.field(() => call.request.list(() => call.request.string())),
  }));
}

function readFilterOption(call: HostCall): types.FilterOption {
  return call.request.record<types.FilterOption>(() => ({
    name: call.request.string(),
    type: call.request.choice(types.KEY_INFO_TYPE),
    description: call.request.string(),
    defaults: call.request.field(() => call.request.list(() => call.request.string())),
  }));
}

function writeKeyInfo(call: HostCall, value: types.KeyInfo): void {
  call.reply.record(() => {
    call.reply.string(value.name);
    call.reply.choice(value.type, types.KEY_INFO_TYPE);
    call.reply.string(value.defaultValue);
    call.reply.optional(value.description, (item) => call.reply.string(item));
    call.reply.int(value.flags);
    call.reply.int(value.otherData);
  });
}

function writeStringPair(call: HostCall, value: types.StringPair): void {
  call.reply.record(() => {
    call.reply.string(value.key);
    call.reply.string(value.value);
  });
}

function writeMisspelling(call: HostCall, value: types.Misspelling): void {
  call.reply.record(() => {
    call.reply.string(value.word, call.encoding);
    call.reply.unsigned(call.offsetOut(value.offset));
    call.reply.unsigned(call.lengthOut(value.length));
    call.reply.unsigned(value.line);
    call.reply.unsigned(value.column);
  });
}

function writeCheckedWord(call: HostCall, value: types.CheckedWord): void {
  call.reply.record(() => {
    call.reply.string(value.word, call.encoding);
    call.reply.unsigned(call.offsetOut(value.offset));
    call.reply.unsigned(call.lengthOut(value.length));
    call.reply.choice(value.verdict, types.VERDICT);
  });
}

function writeToken(call: HostCall, value: types.Token): void {
  call.reply.record(() => {
    call.reply.unsigned(call.offsetOut(value.offset));
    call.reply.unsigned(call.lengthOut(value.length));
  });
}

function writeSpellSessionEvent(call: HostCall, value: types.SpellSessionEvent): void {
  call.reply.record(() => {
    call.reply.choice(value.kind, types.SPELL_SESSION_EVENT_KIND);
    if (value.kind === "misspelling" || value.kind === "corrected")
      call.reply.string(value.word, call.encoding);
    else call.reply.unsigned(0);
    if (value.kind === "misspelling" || value.kind === "corrected")
      call.reply.unsigned(call.offsetOut(value.offset));
    else call.reply.unsigned(0);
    if (value.kind === "misspelling") call.reply.unsigned(call.lengthOut(value.length));
    else call.reply.unsigned(0);
    if (value.kind === "misspelling") call.reply.unsigned(value.line);
    else call.reply.unsigned(0);
    if (value.kind === "misspelling") call.reply.unsigned(value.column);
    else call.reply.unsigned(0);
    if (value.kind === "misspelling" || value.kind === "corrected" || value.kind === "done")
      call.reply.unsigned(value.index);
    else call.reply.unsigned(0);
    if (value.kind === "misspelling")
      call.reply.list(value.suggestions, (item) => call.reply.string(item, call.encoding));
    else call.reply.list([], () => {});
    if (value.kind === "corrected") call.reply.string(value.original, call.encoding);
    else call.reply.unsigned(0);
    if (value.kind === "corrected") call.reply.string(value.replacement, call.encoding);
    else call.reply.unsigned(0);
    if (value.kind === "progress") call.reply.unsigned(value.percent);
    else call.reply.unsigned(0);
    if (value.kind === "done") call.reply.choice(value.outcome, types.SPELL_OUTCOME);
    else call.reply.unsigned(0);
    if (value.kind === "done") call.reply.string(value.text, call.encoding);
    else call.reply.unsigned(0);
    if (value.kind === "done") call.reply.unsigned(call.offsetOut(value.position));
    else call.reply.unsigned(0);
    if (value.kind === "done") call.reply.list(value.words, (item) => call.reply.string(item, call.encoding));
    else call.reply.list([], () => {});
  });
}

function writeFinding(call: HostCall, value: types.Finding): void {
  call.reply.record(() => {
    call.reply.choice(value.kind, types.FINDING_KIND);
    call.reply.string(value.word, call.encoding);
    call.reply.unsigned(call.offsetOut(value.offset));
    call.reply.unsigned(call.lengthOut(value.length));
    call.reply.unsigned(value.line);
    call.reply.unsigned(value.column);
  });
}

function writeCorrection(call: HostCall, value: types.Correction): void {
  call.reply.record(() => {
    call.reply.string(value.word, call.encoding);
    call.reply.unsigned(call.offsetOut(value.offset));
    call.reply.unsigned(call.lengthOut(value.length));
    call.reply.string(value.text, call.encoding);
  });
}

function writeCorrectedText(call: HostCall, value: types.CorrectedText): void {
  call.reply.record(() => {
    call.reply.string(value.text, call.encoding);
    call.reply.list(value.corrections, (item) => writeCorrection(call, item));
  });
}

function writeCorrectedQuery(call: HostCall, value: types.CorrectedQuery): void {
  call.reply.record(() => {
    call.reply.string(value.text, call.encoding);
    call.reply.double(value.confidence);
  });
}

function writeCensus(call: HostCall, value: types.Census): void {
  call.reply.record(() => {
    call.reply.list(value.prose, (item) => call.reply.string(item));
    call.reply.list(value.code, (item) => call.reply.string(item));
    call.reply.optional(value.mentions, (item) => call.reply.list(item, (item) => call.reply.string(item)));
  });
}

function writeTermCount(call: HostCall, value: types.TermCount): void {
  call.reply.record(() => {
    call.reply.string(value.term);
    call.reply.unsigned(value.files);
    call.reply.bool(value.isName);
    call.reply.bool(value.isMentioned);
  });
}

function writeScoredSuggestion(call: HostCall, value: types.ScoredSuggestion): void {
  call.reply.record(() => {
    call.reply.string(value.word, call.encoding);
    call.reply.double(value.probability);
  });
}

function writeKeySummary(call: HostCall, value: types.KeySummary): void {
  call.reply.record(() => {
    call.reply.string(value[0]);
    call.reply.setting(value[1]);
    call.reply.string(value[2]);
  });
}

function writeCleanedList(call: HostCall, value: types.CleanedList): void {
  call.reply.record(() => {
    call.reply.list(value.entries, (item) => call.reply.string(item));
    call.reply.list(value.warnings, (item) => call.reply.string(item));
  });
}

function writeFilterOption(call: HostCall, value: types.FilterOption): void {
  call.reply.record(() => {
    call.reply.string(value.name);
    call.reply.choice(value.type, types.KEY_INFO_TYPE);
    call.reply.string(value.description);
    call.reply.optional(value.defaults, (item) => call.reply.list(item, (item) => call.reply.string(item)));
  });
}

function writeSettingLine(call: HostCall, value: types.SettingLine): void {
  call.reply.record(() => {
    call.reply.string(value.name);
    call.reply.string(value.value);
    call.reply.string(value.raw);
  });
}

function writeModuleInfo(call: HostCall, value: types.ModuleInfo): void {
  call.reply.record(() => {
    call.reply.string(value.name);
    call.reply.double(value.order);
    call.reply.optional(value.libraryFolder, (item) => call.reply.string(item));
    call.reply.list(value.dictionaryFolders, (item) => call.reply.string(item));
    call.reply.list(value.dictionaryExtensions, (item) => call.reply.string(item));
  });
}

function writeDictInfo(call: HostCall, value: types.DictInfo): void {
  call.reply.record(() => {
    call.reply.string(value.name);
    call.reply.string(value.code);
    call.reply.string(value.variety);
    call.reply.int(value.size);
    call.reply.string(value.sizeCode);
    writeModuleInfo(call, value.module);
  });
}

const operations: readonly Operation[] = [
  // config.create
  (call) => {
    const result = engine().Config.create();
    call.made(classes.CONFIG, result);
  },
  // config.clone
  (call) => {
    const result = call.object(classes.CONFIG).clone();
    call.made(classes.CONFIG, result);
  },
  // config.assign
  (call) => call.object(classes.CONFIG).assign(call.object(classes.CONFIG)),
  // config.replace
  (call) => _settle(call.object(classes.CONFIG).replace(call.request.string(), call.request.string())),
  // config.apply
  (call) => _settle(call.object(classes.CONFIG).apply(call.request.map(() => call.request.setting()))),
  // config.remove
  (call) => _settle(call.object(classes.CONFIG).remove(call.request.string())),
  // config.have
  (call) => {
    const result = call.object(classes.CONFIG).have(call.request.string());
    call.reply.bool(result);
  },
  // config.retrieve
  (call) => {
    const result = _settle(call.object(classes.CONFIG).retrieve(call.request.string()));
    call.reply.string(result);
  },
  // config.retrieve bool
  (call) => {
    const result = _settle(call.object(classes.CONFIG).retrieveBool(call.request.string()));
    call.reply.bool(result);
  },
  // config.retrieve int
  (call) => {
    const result = _settle(call.object(classes.CONFIG).retrieveInt(call.request.string()));
    call.reply.int(result);
  },
  // config.retrieve list
  (call) => {
    const result = _settle(call.object(classes.CONFIG).retrieveList(call.request.string()));
    call.reply.list(result, (item) => call.reply.string(item));
  },
  // config.get default
  (call) => {
    const result = _settle(call.object(classes.CONFIG).getDefault(call.request.string()));
    call.reply.string(result);
  },
  // config.key info
  (call) => {
    const result = _settle(call.object(classes.CONFIG).keyInfo(call.request.string()));
    writeKeyInfo(call, result);
  },
  // config.possible elements
  (call) => {
    const result = call.object(classes.CONFIG).possibleElements(call.request.bool());
    call.reply.list(result, (item) => writeKeyInfo(call, item));
  },
  // config.elements
  (call) => {
    const result = call.object(classes.CONFIG).elements();
    call.reply.list(result, (item) => writeStringPair(call, item));
  },
  // config.set extra
  (call) => call.object(classes.CONFIG).setExtra(call.request.list(() => readKeyInfo(call))),
  // config.read settings
  (call) => _settle(call.object(classes.CONFIG).readSettings()),
  // config.read file
  (call) => _settle(call.object(classes.CONFIG).readFile(call.request.string())),
  // config.warnings
  (call) => {
    const result = call.object(classes.CONFIG).warnings();
    call.reply.list(result, (item) => call.reply.string(item, call.encoding));
  },
  // mutable container.add
  (call) => {
    const result = call.object(classes.MUTABLE_CONTAINER).add(call.request.string());
    call.reply.bool(result);
  },
  // mutable container.remove
  (call) => {
    const result = call.object(classes.MUTABLE_CONTAINER).remove(call.request.string());
    call.reply.bool(result);
  },
  // mutable container.contains
  (call) => {
    const result = call.object(classes.MUTABLE_CONTAINER).contains(call.request.string());
    call.reply.bool(result);
  },
  // mutable container.clear
  (call) => call.object(classes.MUTABLE_CONTAINER).clear(),
  // string list.create
  (call) => {
    const result = engine().StringList.create();
    call.made(classes.STRING_LIST, result);
  },
  // string list.empty
  (call) => {
    const result = call.object(classes.STRING_LIST).empty();
    call.reply.bool(result);
  },
  // string list.size
  (call) => {
    const result = call.object(classes.STRING_LIST).size();
    call.reply.unsigned(result);
  },
  // string list.elements
  (call) => {
    const result = call.object(classes.STRING_LIST).elements();
    call.reply.list(result, (item) => call.reply.string(item, call.encoding));
  },
  // string list.add
  (call) => {
    const result = call.object(classes.STRING_LIST).add(call.request.string());
    call.reply.bool(result);
  },
  // string list.remove
  (call) => {
    const result = call.object(classes.STRING_LIST).remove(call.request.string());
    call.reply.bool(result);
  },
  // string list.contains
  (call) => {
    const result = call.object(classes.STRING_LIST).contains(call.request.string());
    call.reply.bool(result);
  },
  // string list.clear
  (call) => call.object(classes.STRING_LIST).clear(),
  // string list.clone
  (call) => {
    const result = call.object(classes.STRING_LIST).clone();
    call.made(classes.STRING_LIST, result);
  },
  // string list.assign
  (call) => call.object(classes.STRING_LIST).assign(call.object(classes.STRING_LIST)),
  // string map.create
  (call) => {
    const result = engine().StringMap.create();
    call.made(classes.STRING_MAP, result);
  },
  // string map.empty
  (call) => {
    const result = call.object(classes.STRING_MAP).empty();
    call.reply.bool(result);
  },
  // string map.size
  (call) => {
    const result = call.object(classes.STRING_MAP).size();
    call.reply.unsigned(result);
  },
  // string map.elements
  (call) => {
    const result = call.object(classes.STRING_MAP).elements();
    call.reply.list(result, (item) => writeStringPair(call, item));
  },
  // string map.add
  (call) => {
    const result = call.object(classes.STRING_MAP).add(call.request.string());
    call.reply.bool(result);
  },
  // string map.remove
  (call) => {
    const result = call.object(classes.STRING_MAP).remove(call.request.string());
    call.reply.bool(result);
  },
  // string map.contains
  (call) => {
    const result = call.object(classes.STRING_MAP).contains(call.request.string());
    call.reply.bool(result);
  },
  // string map.clear
  (call) => call.object(classes.STRING_MAP).clear(),
  // string map.clone
  (call) => {
    const result = call.object(classes.STRING_MAP).clone();
    call.made(classes.STRING_MAP, result);
  },
  // string map.assign
  (call) => call.object(classes.STRING_MAP).assign(call.object(classes.STRING_MAP)),
  // string map.insert
  (call) => {
    const result = call.object(classes.STRING_MAP).insert(call.request.string(), call.request.string());
    call.reply.bool(result);
  },
  // string map.replace
  (call) => {
    const result = call.object(classes.STRING_MAP).replace(call.request.string(), call.request.string());
    call.reply.bool(result);
  },
  // string map.lookup
  (call) => {
    const result = call.object(classes.STRING_MAP).lookup(call.request.string());
    call.reply.optional(result, (item) => call.reply.string(item));
  },
  // document checker.create
  (call) => {
    const result = _settle(engine().DocumentChecker.create(call.object(classes.SPELLER)));
    call.made(classes.DOCUMENT_CHECKER, result);
  },
  // document checker.for file
  (call) => {
    const result = _settle(
      engine().DocumentChecker.forFile(
        call.object(classes.SPELLER),
        call.request.string(),
        call.request.string(),
      ),
    );
    call.made(classes.DOCUMENT_CHECKER, result);
  },
  // document checker.check
  (call) => {
    const result = call.object(classes.DOCUMENT_CHECKER).check(call.asDocument(call.text()));
    call.reply.list(result, (item) => writeMisspelling(call, item));
  },
  // document checker.list
  (call) => {
    const result = call.object(classes.DOCUMENT_CHECKER).list(call.text());
    call.reply.string(result, call.encoding);
  },
  // document checker.list utf8
  (call) => {
    const result = call.object(classes.DOCUMENT_CHECKER).listUtf8(call.request.bytes());
    call.reply.bytes(result);
  },
  // document checker.check words
  (call) => {
    const result = call.object(classes.DOCUMENT_CHECKER).checkWords(call.asDocument(call.text()));
    call.reply.list(result, (item) => writeCheckedWord(call, item));
  },
  // document checker.reset
  (call) => call.object(classes.DOCUMENT_CHECKER).reset(),
  // document checker.mode
  (call) => {
    const result = call.object(classes.DOCUMENT_CHECKER).mode();
    call.reply.string(result);
  },
  // document checker.encode
  (call) => {
    const result = call.object(classes.DOCUMENT_CHECKER).encode(call.text());
    call.reply.string(result, call.encoding);
  },
  // document checker.encode at
  (call) => {
    const result = call
      .object(classes.DOCUMENT_CHECKER)
      .encodeAt(call.text(), call.offsetIn(call.request.unsigned()));
    call.reply.string(result, call.encoding);
  },
  // document checker.filtered
  (call) => {
    const result = call.object(classes.DOCUMENT_CHECKER).filtered(call.text());
    call.reply.string(result, call.encoding);
  },
  // document checker.process
  (call) => call.object(classes.DOCUMENT_CHECKER).process(call.asDocument(call.text())),
  // document checker.next misspelling
  (call) => {
    const result = call.object(classes.DOCUMENT_CHECKER).nextMisspelling();
    call.reply.optional(result, (item) => writeToken(call, item));
  },
  // document checker.filter
  (call) => {
    const result = call.object(classes.DOCUMENT_CHECKER).filter();
    call.made(classes.FILTER, result, true);
  },
  // document checker.text
  (call) => {
    const result = call.object(classes.DOCUMENT_CHECKER).text();
    call.reply.string(result, call.encoding);
  },
  // document checker.encoding
  (call) => {
    const result = call.object(classes.DOCUMENT_CHECKER).encoding();
    call.reply.string(result);
  },
  // document checker.fallback encoding
  (call) => {
    const result = call.object(classes.DOCUMENT_CHECKER).fallbackEncoding();
    call.reply.optional(result, (item) => call.reply.string(item));
  },
  // stream checker.create
  (call) => {
    const result = _settle(engine().StreamChecker.create(call.object(classes.SPELLER)));
    call.made(classes.STREAM_CHECKER, result);
  },
  // stream checker.for file
  (call) => {
    const result = _settle(
      engine().StreamChecker.forFile(
        call.object(classes.SPELLER),
        call.request.string(),
        call.request.string(),
      ),
    );
    call.made(classes.STREAM_CHECKER, result);
  },
  // stream checker.write
  (call) => {
    const result = call.object(classes.STREAM_CHECKER).write(call.request.string());
    call.reply.list(result, (item) => writeMisspelling(call, item));
  },
  // stream checker.write bytes
  (call) => {
    const result = _settle(call.object(classes.STREAM_CHECKER).writeBytes(call.request.bytes()));
    call.reply.list(result, (item) => writeMisspelling(call, item));
  },
  // stream checker.end
  (call) => {
    const result = _settle(call.object(classes.STREAM_CHECKER).end());
    call.reply.list(result, (item) => writeMisspelling(call, item));
  },
  // stream checker.text
  (call) => {
    const result = call.object(classes.STREAM_CHECKER).text();
    call.reply.string(result);
  },
  // stream checker.text start
  (call) => {
    const result = call.object(classes.STREAM_CHECKER).textStart();
    call.reply.list(result, (item) => call.reply.double(item));
  },
  // document cursor.create
  (call) => {
    const result = engine().DocumentCursor.create(call.object(classes.SPELLER));
    call.made(classes.DOCUMENT_CURSOR, result);
  },
  // document cursor.for file
  (call) => {
    const result = _settle(
      engine().DocumentCursor.forFile(
        call.object(classes.SPELLER),
        call.request.string(),
        call.request.string(),
      ),
    );
    call.made(classes.DOCUMENT_CURSOR, result);
  },
  // document cursor.set text
  (call) => call.object(classes.DOCUMENT_CURSOR).setText(call.text()),
  // document cursor.edit
  (call) =>
    _settle(
      call
        .object(classes.DOCUMENT_CURSOR)
        .edit(call.offsetIn(call.request.unsigned()), call.lengthIn(call.request.unsigned()), call.text()),
    ),
  // document cursor.update
  (call) => call.object(classes.DOCUMENT_CURSOR).update(call.text()),
  // document cursor.text
  (call) => {
    const result = call.object(classes.DOCUMENT_CURSOR).text();
    call.reply.string(result, call.encoding);
  },
  // document cursor.next
  (call) => {
    const result = call.object(classes.DOCUMENT_CURSOR).next();
    call.reply.optional(result, (item) => writeMisspelling(call, item));
  },
  // document cursor.previous
  (call) => {
    const result = call.object(classes.DOCUMENT_CURSOR).previous();
    call.reply.optional(result, (item) => writeMisspelling(call, item));
  },
  // document cursor.current
  (call) => {
    const result = call.object(classes.DOCUMENT_CURSOR).current();
    call.reply.optional(result, (item) => writeMisspelling(call, item));
  },
  // document cursor.skip
  (call) => call.object(classes.DOCUMENT_CURSOR).skip(),
  // document cursor.move to
  (call) => _settle(call.object(classes.DOCUMENT_CURSOR).moveTo(call.offsetIn(call.request.unsigned()))),
  // document cursor.position
  (call) => {
    const result = call.object(classes.DOCUMENT_CURSOR).position();
    call.reply.unsigned(call.offsetOut(result));
  },
  // document cursor.misspellings
  (call) => {
    const result = call.object(classes.DOCUMENT_CURSOR).misspellings();
    call.reply.list(result, (item) => writeMisspelling(call, item));
  },
  // document cursor.misspellings in
  (call) => {
    const result = call
      .object(classes.DOCUMENT_CURSOR)
      .misspellingsIn(call.offsetIn(call.request.unsigned()), call.lengthIn(call.request.unsigned()));
    call.reply.list(result, (item) => writeMisspelling(call, item));
  },
  // document cursor.suggestions
  (call) => {
    const result = call.object(classes.DOCUMENT_CURSOR).suggestions();
    call.reply.list(result, (item) => call.reply.string(item, call.encoding));
  },
  // document cursor.prose
  (call) => {
    const result = call
      .object(classes.DOCUMENT_CURSOR)
      .prose(call.offsetIn(call.request.unsigned()), call.lengthIn(call.request.unsigned()));
    call.reply.string(result, call.encoding);
  },
  // document cursor.replace
  (call) => {
    const result = _settle(call.object(classes.DOCUMENT_CURSOR).replace(call.text()));
    call.reply.string(result, call.encoding);
  },
  // document cursor.replace all
  (call) => {
    const result = _settle(call.object(classes.DOCUMENT_CURSOR).replaceAll(call.text()));
    call.reply.unsigned(result);
  },
  // document cursor.add to personal
  (call) => _settle(call.object(classes.DOCUMENT_CURSOR).addToPersonal(call.text())),
  // document cursor.add to session
  (call) => _settle(call.object(classes.DOCUMENT_CURSOR).addToSession(call.text())),
  // document cursor.encoding
  (call) => {
    const result = call.object(classes.DOCUMENT_CURSOR).encoding();
    call.reply.string(result);
  },
  // document cursor.fallback encoding
  (call) => {
    const result = call.object(classes.DOCUMENT_CURSOR).fallbackEncoding();
    call.reply.optional(result, (item) => call.reply.string(item));
  },
  // dictionary manager.create
  (call) => {
    const result = engine().DictionaryManager.create();
    call.made(classes.DICTIONARY_MANAGER, result);
  },
  // dictionary manager.add speller
  (call) => _settle(call.object(classes.DICTIONARY_MANAGER).addSpeller(call.object(classes.SPELLER))),
  // dictionary manager.remove speller
  (call) => {
    const result = call.object(classes.DICTIONARY_MANAGER).removeSpeller(call.object(classes.SPELLER));
    call.reply.bool(result);
  },
  // dictionary manager.speller count
  (call) => {
    const result = call.object(classes.DICTIONARY_MANAGER).spellerCount();
    call.reply.unsigned(result);
  },
  // dictionary manager.save all word lists
  (call) => _settle(call.object(classes.DICTIONARY_MANAGER).saveAllWordLists()),
  // spell session.create
  (call) => {
    const result = engine().SpellSession.create(call.object(classes.SPELLER));
    call.made(classes.SPELL_SESSION, result);
  },
  // spell session.start
  (call) => _settle(call.object(classes.SPELL_SESSION).start()),
  // spell session.check text
  (call) => _settle(call.object(classes.SPELL_SESSION).checkText(call.text())),
  // spell session.check list
  (call) => _settle(call.object(classes.SPELL_SESSION).checkList(call.request.list(() => call.text()))),
  // spell session.check word
  (call) => _settle(call.object(classes.SPELL_SESSION).checkWord(call.text())),
  // spell session.answer
  (call) =>
    _settle(call.object(classes.SPELL_SESSION).answer(call.request.choice(types.SPELL_ACTION), call.text())),
  // spell session.set progress resolution
  (call) => _settle(call.object(classes.SPELL_SESSION).setProgressResolution(call.request.unsigned())),
  // spell session.text
  (call) => {
    const result = call.object(classes.SPELL_SESSION).text();
    call.reply.string(result, call.encoding);
  },
  // spell session.shut down
  (call) => _settle(call.object(classes.SPELL_SESSION).shutDown()),
  // spell session.encoding
  (call) => {
    const result = call.object(classes.SPELL_SESSION).encoding();
    call.reply.string(result);
  },
  // spell session.fallback encoding
  (call) => {
    const result = call.object(classes.SPELL_SESSION).fallbackEncoding();
    call.reply.optional(result, (item) => call.reply.string(item));
  },
  // spell session.next event
  (call) => {
    const result = call.object(classes.SPELL_SESSION).nextEvent();
    call.reply.optional(result, (item) => writeSpellSessionEvent(call, item));
  },
  // spell session.cancel
  (call) => call.object(classes.SPELL_SESSION).cancel(),
  // linter.create
  (call) => {
    const result = engine().Linter.create(call.object(classes.SPELLER));
    call.made(classes.LINTER, result);
  },
  // linter.accept
  (call) => call.object(classes.LINTER).accept(call.request.list(() => call.request.string())),
  // linter.can fix
  (call) => {
    const result = call.object(classes.LINTER).canFix();
    call.reply.bool(result);
  },
  // linter.check
  (call) => {
    const result = call.object(classes.LINTER).check(
      call.asDocument(call.text()),
      call.request.optional(() => call.request.string()),
    );
    call.reply.list(result, (item) => writeFinding(call, item));
  },
  // linter.correct
  (call) => {
    const result = call.object(classes.LINTER).correct(
      call.asDocument(call.text()),
      call.request.optional(() => call.request.string()),
    );
    writeCorrectedText(call, result);
  },
  // linter.correct query
  (call) => {
    const result = call.object(classes.LINTER).correctQuery(call.text());
    writeCorrectedQuery(call, result);
  },
  // linter.check many
  (call) => {
    const result = call.object(classes.LINTER).checkMany(
      call.asDocuments(call.request.list(() => call.text())),
      call.request.optional(() => call.request.string()),
    );
    call.reply.list(
      result,
      call.inEachDocument((item) => call.reply.list(item, (item) => writeFinding(call, item))),
    );
  },
  // linter.correct many
  (call) => {
    const result = call.object(classes.LINTER).correctMany(
      call.asDocuments(call.request.list(() => call.text())),
      call.request.optional(() => call.request.string()),
    );
    call.reply.list(
      result,
      call.inEachDocument((item) => writeCorrectedText(call, item)),
    );
  },
  // linter.correct queries
  (call) => {
    const result = call.object(classes.LINTER).correctQueries(call.request.list(() => call.text()));
    call.reply.list(result, (item) => writeCorrectedQuery(call, item));
  },
  // linter.check later
  (call) =>
    call.later<types.Finding[][]>(
      (_signal) =>
        call.object(classes.LINTER).checkLater(
          call.asDocuments(call.request.list(() => call.text())),
          call.request.optional(() => call.request.string()),
          _signal,
        ),
      (call, result) => {
        call.reply.list(
          result,
          call.inEachDocument((item) => call.reply.list(item, (item) => writeFinding(call, item))),
        );
      },
    ),
  // linter.correct later
  (call) =>
    call.later<types.CorrectedText[]>(
      (_signal) =>
        call.object(classes.LINTER).correctLater(
          call.asDocuments(call.request.list(() => call.text())),
          call.request.optional(() => call.request.string()),
          _signal,
        ),
      (call, result) => {
        call.reply.list(
          result,
          call.inEachDocument((item) => writeCorrectedText(call, item)),
        );
      },
    ),
  // linter.correct queries later
  (call) =>
    call.later<types.CorrectedQuery[]>(
      (_signal) =>
        call.object(classes.LINTER).correctQueriesLater(
          call.request.list(() => call.text()),
          _signal,
        ),
      (call, result) => {
        call.reply.list(result, (item) => writeCorrectedQuery(call, item));
      },
    ),
  // linter.encoding
  (call) => {
    const result = call.object(classes.LINTER).encoding();
    call.reply.string(result);
  },
  // linter.fallback encoding
  (call) => {
    const result = call.object(classes.LINTER).fallbackEncoding();
    call.reply.optional(result, (item) => call.reply.string(item));
  },
  // review.create
  (call) => {
    const result = _settle(
      engine().Review.create(call.object(classes.LINTER), call.object(classes.DOCUMENT_CURSOR)),
    );
    call.made(classes.REVIEW, result);
  },
  // review.text
  (call) => {
    const result = call.object(classes.REVIEW).text();
    call.reply.string(result, call.encoding);
  },
  // review.skip reason
  (call) => {
    const result = call.object(classes.REVIEW).skipReason();
    call.reply.optional(result, (item) => call.reply.choice(item, types.SKIP_REASON));
  },
  // review.ignores
  (call) => {
    const result = call.object(classes.REVIEW).ignores(call.request.string());
    call.reply.bool(result);
  },
  // review.census
  (call) => {
    const result = call.object(classes.REVIEW).census();
    writeCensus(call, result);
  },
  // review.suspect count
  (call) => {
    const result = call.object(classes.REVIEW).suspectCount();
    call.reply.unsigned(result);
  },
  // review.findings
  (call) => {
    const result = call.object(classes.REVIEW).findings(
      call.request.optional(() => call.object(classes.PROJECT_TERMS)),
      call.offsetIn(call.request.unsigned()),
      call.request.optional(() => call.request.unsigned()),
    );
    call.reply.list(result, (item) => writeFinding(call, item));
  },
  // review.refers to
  (call) => {
    const result = call.object(classes.REVIEW).refersTo(call.request.string());
    call.reply.bool(result);
  },
  // review.is likely typo
  (call) => {
    const result = call.object(classes.REVIEW).isLikelyTypo(readFinding(call));
    call.reply.bool(result);
  },
  // review.corrections
  (call) => {
    const result = call.object(classes.REVIEW).corrections(readFinding(call));
    call.reply.list(result, (item) => writeCorrection(call, item));
  },
  // review.correction to
  (call) => {
    const result = call.object(classes.REVIEW).correctionTo(readFinding(call), call.text());
    writeCorrection(call, result);
  },
  // review.fix
  (call) => {
    const result = call
      .object(classes.REVIEW)
      .fix(
        readFinding(call),
        call.request.isAtEnd ? undefined : call.request.optional(() => call.object(classes.PROJECT_TERMS)),
      );
    call.reply.optional(result, (item) => writeCorrection(call, item));
  },
  // review.encoding
  (call) => {
    const result = call.object(classes.REVIEW).encoding();
    call.reply.string(result);
  },
  // project vocabulary.create
  (call) => {
    const result = engine().ProjectVocabulary.create();
    call.made(classes.PROJECT_VOCABULARY, result);
  },
  // project vocabulary.from counts
  (call) => {
    const result = engine().ProjectVocabulary.fromCounts(call.request.list(() => readTermCount(call)));
    call.made(classes.PROJECT_VOCABULARY, result);
  },
  // project vocabulary.add
  (call) => call.object(classes.PROJECT_VOCABULARY).add(readCensus(call)),
  // project vocabulary.remove
  (call) => call.object(classes.PROJECT_VOCABULARY).remove(readCensus(call)),
  // project vocabulary.terms
  (call) => {
    const result = call
      .object(classes.PROJECT_VOCABULARY)
      .terms(call.request.optional(() => readCensus(call)));
    call.made(classes.PROJECT_TERMS, result);
  },
  // project vocabulary.counts
  (call) => {
    const result = call.object(classes.PROJECT_VOCABULARY).counts(
      call.request.list(() => call.request.string()),
      call.request.bool(),
    );
    call.reply.list(result, (item) => writeTermCount(call, item));
  },
  // project vocabulary.unsettled
  (call) => {
    const result = call
      .object(classes.PROJECT_VOCABULARY)
      .unsettled(call.request.list(() => call.request.string()));
    call.reply.list(result, (item) => call.reply.string(item));
  },
  // term search.create
  (call) => {
    const result = engine().TermSearch.create(call.request.list(() => call.request.string()));
    call.made(classes.TERM_SEARCH, result);
  },
  // term search.matches
  (call) => {
    const result = call.object(classes.TERM_SEARCH).matches(call.request.string());
    call.reply.bool(result);
  },
  // speller.open
  (call) => {
    const result = _settle(engine().Speller.open(call.request.map(() => call.request.setting())));
    call.made(classes.SPELLER, result);
  },
  // speller.from config
  (call) => {
    const result = _settle(engine().Speller.fromConfig(call.object(classes.CONFIG)));
    call.made(classes.SPELLER, result);
  },
  // speller.from bytes
  (call) => {
    const result = _settle(
      engine().Speller.fromBytes(
        call.request.bytes(),
        call.request.optional(() => call.request.bytes()),
        call.request.map(() => call.request.setting()),
      ),
    );
    call.made(classes.SPELLER, result);
  },
  // speller.check
  (call) => {
    const result = call.object(classes.SPELLER).check(call.text());
    call.reply.bool(result);
  },
  // speller.known words
  (call) => {
    const result = call.object(classes.SPELLER).knownWords();
    call.reply.bytes(result);
  },
  // speller.suggest
  (call) => {
    const result = call.object(classes.SPELLER).suggest(call.text());
    call.reply.list(result, (item) => call.reply.string(item, call.encoding));
  },
  // speller.suggest in context
  (call) => {
    const result = call.object(classes.SPELLER).suggestInContext(call.text(), call.text(), call.text());
    call.reply.list(result, (item) => call.reply.string(item, call.encoding));
  },
  // speller.suggest scored
  (call) => {
    const result = call.object(classes.SPELLER).suggestScored(call.text(), call.text(), call.text());
    call.reply.list(result, (item) => writeScoredSuggestion(call, item));
  },
  // speller.complete
  (call) => {
    const result = call.object(classes.SPELLER).complete(call.text(), call.request.unsigned());
    call.reply.list(result, (item) => call.reply.string(item, call.encoding));
  },
  // speller.stem
  (call) => {
    const result = call.object(classes.SPELLER).stem(call.text());
    call.reply.optional(result, (item) => call.reply.string(item, call.encoding));
  },
  // speller.guess
  (call) => {
    const result = call.object(classes.SPELLER).guess(call.text());
    call.reply.list(result, (item) => call.reply.string(item, call.encoding));
  },
  // speller.check text
  (call) => {
    const result = call.object(classes.SPELLER).checkText(call.asDocument(call.text()));
    call.reply.list(result, (item) => writeMisspelling(call, item));
  },
  // speller.add to personal
  (call) => _settle(call.object(classes.SPELLER).addToPersonal(call.text())),
  // speller.add to session
  (call) => _settle(call.object(classes.SPELLER).addToSession(call.text())),
  // speller.add terms
  (call) => _settle(call.object(classes.SPELLER).addTerms(call.request.list(() => call.text()))),
  // speller.clear session
  (call) => _settle(call.object(classes.SPELLER).clearSession()),
  // speller.store replacement
  (call) => _settle(call.object(classes.SPELLER).storeReplacement(call.text(), call.text())),
  // speller.save all word lists
  (call) => _settle(call.object(classes.SPELLER).saveAllWordLists()),
  // speller.personal word list
  (call) => {
    const result = call.object(classes.SPELLER).personalWordList();
    call.reply.list(result, (item) => call.reply.string(item, call.encoding));
  },
  // speller.session word list
  (call) => {
    const result = call.object(classes.SPELLER).sessionWordList();
    call.reply.list(result, (item) => call.reply.string(item, call.encoding));
  },
  // speller.main word list
  (call) => {
    const result = _settle(call.object(classes.SPELLER).mainWordList());
    call.reply.list(result, (item) => call.reply.string(item, call.encoding));
  },
  // speller.replacement list
  (call) => {
    const result = call.object(classes.SPELLER).replacementList();
    call.reply.list(result, (item) => writeStringPair(call, item));
  },
  // speller.config
  (call) => {
    const result = call.object(classes.SPELLER).config();
    call.made(classes.CONFIG, result, true);
  },
  // speller.encoding
  (call) => {
    const result = call.object(classes.SPELLER).encoding();
    call.reply.string(result);
  },
  // speller.fallback encoding
  (call) => {
    const result = call.object(classes.SPELLER).fallbackEncoding();
    call.reply.optional(result, (item) => call.reply.string(item));
  },
  // speller.dictionary encoding
  (call) => {
    const result = call.object(classes.SPELLER).dictionaryEncoding();
    call.reply.string(result);
  },
  // speller.legacy encoding
  (call) => {
    const result = call.object(classes.SPELLER).legacyEncoding();
    call.reply.string(result);
  },
  // speller.config keys
  (call) => {
    const result = call.object(classes.SPELLER).configKeys();
    call.reply.map(result, (item) => writeKeySummary(call, item));
  },
  // speller.set config key
  (call) => _settle(call.object(classes.SPELLER).setConfigKey(call.request.string(), call.request.setting())),
  // model trainer.create
  (call) => {
    const result = engine().ModelTrainer.create();
    call.made(classes.MODEL_TRAINER, result);
  },
  // model trainer.add
  (call) => call.object(classes.MODEL_TRAINER).add(call.request.string()),
  // model trainer.word count
  (call) => {
    const result = call.object(classes.MODEL_TRAINER).wordCount();
    call.reply.double(result);
  },
  // model trainer.model
  (call) => {
    const result = _settle(call.object(classes.MODEL_TRAINER).model());
    call.reply.bytes(result);
  },
  // word tools.create
  (call) => {
    const result = _settle(engine().WordTools.create(call.object(classes.CONFIG)));
    call.made(classes.WORD_TOOLS, result);
  },
  // word tools.expand
  (call) => {
    const result = call.object(classes.WORD_TOOLS).expand(call.request.string(), call.request.unsigned());
    call.reply.list(result, (item) => call.reply.string(item));
  },
  // word tools.munch
  (call) => {
    const result = call.object(classes.WORD_TOOLS).munch(call.request.string());
    call.reply.list(result, (item) => call.reply.string(item));
  },
  // word tools.munch list
  (call) => {
    const result = call.object(classes.WORD_TOOLS).munchList(
      call.request.list(() => call.request.string()),
      call.request.choice(types.MUNCH_METHOD),
      call.request.bool(),
    );
    call.reply.list(result, (item) => call.reply.string(item));
  },
  // word tools.combine
  (call) => {
    const result = call.object(classes.WORD_TOOLS).combine(call.request.list(() => call.request.string()));
    call.reply.list(result, (item) => call.reply.string(item));
  },
  // word tools.affix file
  (call) => {
    const result = _settle(call.object(classes.WORD_TOOLS).affixFile());
    call.reply.bytes(result);
  },
  // word tools.soundslike
  (call) => {
    const result = call.object(classes.WORD_TOOLS).soundslike(call.request.string());
    call.reply.string(result);
  },
  // word tools.clean
  (call) => {
    const result = _settle(
      call.object(classes.WORD_TOOLS).clean(call.request.list(() => call.request.string())),
    );
    writeCleanedList(call, result);
  },
  // word tools.compile
  (call) => {
    const result = call.object(classes.WORD_TOOLS).compile(call.request.list(() => call.request.string()));
    call.reply.bytes(result);
  },
  // word tools.dictionary encoding
  (call) => {
    const result = call.object(classes.WORD_TOOLS).dictionaryEncoding();
    call.reply.string(result);
  },
  // word tools.legacy encoding
  (call) => {
    const result = call.object(classes.WORD_TOOLS).legacyEncoding();
    call.reply.string(result);
  },
  // word tools.entries
  (call) => {
    const result = call.object(classes.WORD_TOOLS).entries();
    call.reply.list(result, (item) => call.reply.string(item));
  },
  // filter text.value
  (call) => {
    const result = call.object(classes.FILTER_TEXT).value();
    call.reply.string(call.asOwnText(result));
  },
  // filter text.blank
  (call) =>
    call
      .object(classes.FILTER_TEXT)
      .blank(call.offsetIn(call.request.unsigned()), call.offsetIn(call.request.unsigned())),
  // filter text.decode
  (call) =>
    call
      .object(classes.FILTER_TEXT)
      .decode(
        call.offsetIn(call.request.unsigned()),
        call.offsetIn(call.request.unsigned()),
        call.request.string(),
      ),
  // filter options.flag
  (call) => {
    const result = call.object(classes.FILTER_OPTIONS).flag(call.request.string());
    call.reply.bool(result);
  },
  // filter options.number
  (call) => {
    const result = call.object(classes.FILTER_OPTIONS).number(call.request.string());
    call.reply.int(result);
  },
  // filter options.text
  (call) => {
    const result = call.object(classes.FILTER_OPTIONS).text(call.request.string());
    call.reply.string(result);
  },
  // filter options.list
  (call) => {
    const result = call.object(classes.FILTER_OPTIONS).list(call.request.string());
    call.reply.list(result, (item) => call.reply.string(item));
  },
  // custom filter.has decode
  (call) => {
    const result = call.object(classes.CUSTOM_FILTER).decode !== undefined;
    call.reply.bool(result);
  },
  // custom filter.decode
  (call) =>
    classes.having(call.object(classes.CUSTOM_FILTER), "decode").decode(call.object(classes.FILTER_TEXT)),
  // custom filter.has process
  (call) => {
    const result = call.object(classes.CUSTOM_FILTER).process !== undefined;
    call.reply.bool(result);
  },
  // custom filter.process
  (call) =>
    classes.having(call.object(classes.CUSTOM_FILTER), "process").process(call.object(classes.FILTER_TEXT)),
  // custom filter.has encode
  (call) => {
    const result = call.object(classes.CUSTOM_FILTER).encode !== undefined;
    call.reply.bool(result);
  },
  // custom filter.encode
  (call) => {
    const result = classes.having(call.object(classes.CUSTOM_FILTER), "encode").encode(call.request.string());
    call.reply.string(result);
  },
  // custom filter.has save
  (call) => {
    const result = call.object(classes.CUSTOM_FILTER).save !== undefined;
    call.reply.bool(result);
  },
  // custom filter.save
  (call) => {
    const result = classes.having(call.object(classes.CUSTOM_FILTER), "save").save();
    call.reply.string(result);
  },
  // custom filter.has restore
  (call) => {
    const result = call.object(classes.CUSTOM_FILTER).restore !== undefined;
    call.reply.bool(result);
  },
  // custom filter.restore
  (call) => classes.having(call.object(classes.CUSTOM_FILTER), "restore").restore(call.request.string()),
  // filter definition.name
  (call) => {
    const result = call.object(classes.FILTER_DEFINITION).name;
    call.reply.string(result);
  },
  // filter definition.description
  (call) => {
    const result = call.object(classes.FILTER_DEFINITION).description;
    call.reply.string(result);
  },
  // filter definition.options
  (call) => {
    const result = call.object(classes.FILTER_DEFINITION).options;
    call.reply.optional(result, (item) => call.reply.list(item, (item) => writeFilterOption(call, item)));
  },
  // filter definition.create
  (call) => {
    const result = call.object(classes.FILTER_DEFINITION).create(call.object(classes.FILTER_OPTIONS));
    call.made(classes.CUSTOM_FILTER, result);
  },
  // project terms.files with
  (call) => {
    const result = call.object(classes.PROJECT_TERMS).filesWith(call.request.string());
    call.reply.unsigned(result);
  },
  // project terms.is name
  (call) => {
    const result = call.object(classes.PROJECT_TERMS).isName(call.request.string());
    call.reply.bool(result);
  },
  // project terms.has is mentioned
  (call) => {
    const result = call.object(classes.PROJECT_TERMS).isMentioned !== undefined;
    call.reply.bool(result);
  },
  // project terms.is mentioned
  (call) => {
    const result = classes
      .having(call.object(classes.PROJECT_TERMS), "isMentioned")
      .isMentioned(call.request.string());
    call.reply.bool(result);
  },
  // project terms.has refers to
  (call) => {
    const result = call.object(classes.PROJECT_TERMS).refersTo !== undefined;
    call.reply.bool(result);
  },
  // project terms.refers to
  (call) => {
    const result = classes
      .having(call.object(classes.PROJECT_TERMS), "refersTo")
      .refersTo(call.request.string());
    call.reply.bool(result);
  },
  // parse setting
  (call) => {
    const result = engine().parseSetting(call.request.string());
    call.reply.optional(result, (item) => writeSettingLine(call, item));
  },
  // config keys
  (call) => {
    const result = engine().configKeys();
    call.reply.map(result, (item) => writeKeySummary(call, item));
  },
  // list dictionaries
  (call) => {
    const result = engine().listDictionaries(call.object(classes.CONFIG));
    call.reply.list(result, (item) => writeDictInfo(call, item));
  },
  // list modules
  (call) => {
    const result = engine().listModules(call.object(classes.CONFIG));
    call.reply.list(result, (item) => writeModuleInfo(call, item));
  },
  // fit replacement
  (call) => {
    const result = engine().fitReplacement(call.request.string(), call.request.string());
    call.reply.string(result);
  },
  // register filter
  (call) => _settle(engine().registerFilter(call.object(classes.FILTER_DEFINITION))),
  // list filters
  (call) => {
    const result = _settle(engine().listFilters(call.object(classes.CONFIG)));
    call.reply.list(result, (item) => writeStringPair(call, item));
  },
  // list modes
  (call) => {
    const result = _settle(engine().listModes(call.object(classes.CONFIG)));
    call.reply.list(result, (item) => writeStringPair(call, item));
  },
  // version string
  (call) => {
    const result = engine().versionString();
    call.reply.string(result);
  },
  // reset cache
  (call) => {
    const result = engine().resetCache(call.request.optional(() => call.request.string()));
    call.reply.bool(result);
  },
];

const interfaces: Served["interfaces"] = [
  {
    info: classes.FILTER_TEXT,
    proxy: (callBack): types.FilterText => ({
      value: () =>
        callBack(
          208,
          () => {},
          (call) => call.request.string(),
        ),
      blank: (...args) =>
        callBack(
          209,
          (call) => {
            call.reply.unsigned(call.offsetOut(args[0]));
            call.reply.unsigned(call.offsetOut(args[1]));
          },
          () => {},
        ),
      decode: (...args) =>
        callBack(
          210,
          (call) => {
            call.reply.unsigned(call.offsetOut(args[0]));
            call.reply.unsigned(call.offsetOut(args[1]));
            call.reply.string(args[2]);
          },
          () => {},
        ),
    }),
  },
  {
    info: classes.FILTER_OPTIONS,
    proxy: (callBack): types.FilterOptions => ({
      flag: (...args) =>
        callBack(
          211,
          (call) => {
            call.reply.string(args[0]);
          },
          (call) => call.request.bool(),
        ),
      number: (...args) =>
        callBack(
          212,
          (call) => {
            call.reply.string(args[0]);
          },
          (call) => call.request.int(),
        ),
      text: (...args) =>
        callBack(
          213,
          (call) => {
            call.reply.string(args[0]);
          },
          (call) => call.request.string(),
        ),
      list: (...args) =>
        callBack(
          214,
          (call) => {
            call.reply.string(args[0]);
          },
          (call) => call.request.list(() => call.request.string()),
        ),
    }),
  },
  {
    info: classes.CUSTOM_FILTER,
    proxy: (callBack): types.CustomFilter => ({
      get decode(): types.CustomFilter["decode"] {
        return callBack(
          215,
          () => {},
          (call) => call.request.bool(),
        )
          ? (...args) =>
              callBack(
                216,
                (call) => {
                  call.give(classes.FILTER_TEXT, args[0]);
                },
                () => {},
              )
          : undefined;
      },
      get process(): types.CustomFilter["process"] {
        return callBack(
          217,
          () => {},
          (call) => call.request.bool(),
        )
          ? (...args) =>
              callBack(
                218,
                (call) => {
                  call.give(classes.FILTER_TEXT, args[0]);
                },
                () => {},
              )
          : undefined;
      },
      get encode(): types.CustomFilter["encode"] {
        return callBack(
          219,
          () => {},
          (call) => call.request.bool(),
        )
          ? (...args) =>
              callBack(
                220,
                (call) => {
                  call.reply.string(args[0]);
                },
                (call) => call.request.string(),
              )
          : undefined;
      },
      get save(): types.CustomFilter["save"] {
        return callBack(
          221,
          () => {},
          (call) => call.request.bool(),
        )
          ? () =>
              callBack(
                222,
                () => {},
                (call) => call.request.string(),
              )
          : undefined;
      },
      get restore(): types.CustomFilter["restore"] {
        return callBack(
          223,
          () => {},
          (call) => call.request.bool(),
        )
          ? (...args) =>
              callBack(
                224,
                (call) => {
                  call.reply.string(args[0]);
                },
                () => {},
              )
          : undefined;
      },
    }),
  },
  {
    info: classes.FILTER_DEFINITION,
    proxy: (callBack): types.FilterDefinition => ({
      get name() {
        return callBack(
          225,
          () => {},
          (call) => call.request.string(),
        );
      },
      get description() {
        return callBack(
          226,
          () => {},
          (call) => call.request.string(),
        );
      },
      get options() {
        return callBack(
          227,
          () => {},
          (call) => call.request.optional(() => call.request.list(() => readFilterOption(call))),
        );
      },
      create: (...args) =>
        callBack(
          228,
          (call) => {
            call.give(classes.FILTER_OPTIONS, args[0]);
          },
          (call) => call.object(classes.CUSTOM_FILTER),
        ),
    }),
  },
  {
    info: classes.PROJECT_TERMS,
    proxy: (callBack): types.ProjectTerms => ({
      filesWith: (...args) =>
        callBack(
          229,
          (call) => {
            call.reply.string(args[0]);
          },
          (call) => call.request.unsigned(),
        ),
      isName: (...args) =>
        callBack(
          230,
          (call) => {
            call.reply.string(args[0]);
          },
          (call) => call.request.bool(),
        ),
      get isMentioned(): types.ProjectTerms["isMentioned"] {
        return callBack(
          231,
          () => {},
          (call) => call.request.bool(),
        )
          ? (...args) =>
              callBack(
                232,
                (call) => {
                  call.reply.string(args[0]);
                },
                (call) => call.request.bool(),
              )
          : undefined;
      },
      get refersTo(): types.ProjectTerms["refersTo"] {
        return callBack(
          233,
          () => {},
          (call) => call.request.bool(),
        )
          ? (...args) =>
              callBack(
                234,
                (call) => {
                  call.reply.string(args[0]);
                },
                (call) => call.request.bool(),
              )
          : undefined;
      },
    }),
  },
];

export const served: Served = {
  checksum: "ba20f74f6786b29c",
  operations,
  hasTasks: true,
  interfaces,
  classes: [
    classes.CONFIG,
    classes.MUTABLE_CONTAINER,
    classes.STRING_LIST,
    classes.STRING_MAP,
    classes.FILTER,
    classes.DOCUMENT_CHECKER,
    classes.STREAM_CHECKER,
    classes.DOCUMENT_CURSOR,
    classes.DICTIONARY_MANAGER,
    classes.SPELL_SESSION,
    classes.LINTER,
    classes.REVIEW,
    classes.PROJECT_VOCABULARY,
    classes.TERM_SEARCH,
    classes.SPELLER,
    classes.MODEL_TRAINER,
    classes.WORD_TOOLS,
  ],
  errorKinds: ERROR_KINDS,
  errorClass: SpellwrightError,
  misuse,
  engineBug,
};

export { serve } from "../../runtime/host/serve.ts";
