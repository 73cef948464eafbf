// Automatically generated file. Change the spec and regenerate.

package spellwright;

/** How each of the spec's own types is written and read. */
final class WireTypes {
  static final Wire<KeyInfoType> KEY_INFO_TYPE = Wire.choice(KeyInfoType.values());
  static final Wire<Verdict> VERDICT = Wire.choice(Verdict.values());
  static final Wire<SpellAction> SPELL_ACTION = Wire.choice(SpellAction.values());
  static final Wire<SpellOutcome> SPELL_OUTCOME = Wire.choice(SpellOutcome.values());
  static final Wire<SpellSessionEventKind> SPELL_SESSION_EVENT_KIND = Wire.choice(
      SpellSessionEventKind.values());
  static final Wire<FindingKind> FINDING_KIND = Wire.choice(FindingKind.values());
  static final Wire<SkipReason> SKIP_REASON = Wire.choice(SkipReason.values());
  static final Wire<MunchMethod> MUNCH_METHOD = Wire.choice(MunchMethod.values());

  static final Wire<Config> CONFIG = Wire.object(value -> value.handle, Config::new);
  static final Wire<StringList> STRING_LIST = Wire.object(value -> value.handle, StringList::new);
  static final Wire<StringMap> STRING_MAP = Wire.object(value -> value.handle, StringMap::new);
  static final Wire<DocumentChecker> DOCUMENT_CHECKER = Wire.object(
      value -> value.handle,
      DocumentChecker::new);
  static final Wire<StreamChecker> STREAM_CHECKER = Wire.object(
      value -> value.handle,
      StreamChecker::new);
  static final Wire<DocumentCursor> DOCUMENT_CURSOR = Wire.object(
      value -> value.handle,
      DocumentCursor::new);
  static final Wire<DictionaryManager> DICTIONARY_MANAGER = Wire.object(
      value -> value.handle,
      DictionaryManager::new);
  static final Wire<SpellSession> SPELL_SESSION = Wire.object(value -> value.handle, SpellSession::new);
  static final Wire<Linter> LINTER = Wire.object(value -> value.handle, Linter::new);
  static final Wire<Review> REVIEW = Wire.object(value -> value.handle, Review::new);
  static final Wire<ProjectVocabulary> PROJECT_VOCABULARY = Wire.object(
      value -> value.handle,
      ProjectVocabulary::new);
  static final Wire<TermSearch> TERM_SEARCH = Wire.object(value -> value.handle, TermSearch::new);
  static final Wire<Speller> SPELLER = Wire.object(value -> value.handle, Speller::new);
  static final Wire<ModelTrainer> MODEL_TRAINER = Wire.object(value -> value.handle, ModelTrainer::new);
  static final Wire<WordTools> WORD_TOOLS = Wire.object(value -> value.handle, WordTools::new);

  static final Wire<KeyInfo> KEY_INFO = Wire.record(
      (out, value) -> out
          .put(Wire.STRING, value.name())
          .put(WireTypes.KEY_INFO_TYPE, value.type())
          .put(Wire.STRING, value.defaultValue())
          .put(Wire.optional(Wire.STRING), value.description())
          .put(Wire.INT, value.flags())
          .put(Wire.INT, value.otherData()),
      in -> new KeyInfo(
          in.take(Wire.STRING),
          in.take(WireTypes.KEY_INFO_TYPE),
          in.take(Wire.STRING),
          in.take(Wire.optional(Wire.STRING)),
          in.take(Wire.INT),
          in.take(Wire.INT)));

  static final Wire<SettingLine> SETTING_LINE = Wire.record(
      (out, value) -> out
          .put(Wire.STRING, value.name())
          .put(Wire.STRING, value.value())
          .put(Wire.STRING, value.raw()),
      in -> new SettingLine(in.take(Wire.STRING), in.take(Wire.STRING), in.take(Wire.STRING)));

  static final Wire<StringPair> STRING_PAIR = Wire.record(
      (out, value) -> out.put(Wire.STRING, value.key()).put(Wire.STRING, value.value()),
      in -> new StringPair(in.take(Wire.STRING), in.take(Wire.STRING)));

  static final Wire<ModuleInfo> MODULE_INFO = Wire.record(
      (out, value) -> out
          .put(Wire.STRING, value.name())
          .put(Wire.DOUBLE, value.order())
          .put(Wire.optional(Wire.STRING), value.libraryFolder())
          .put(Wire.list(Wire.STRING), value.dictionaryFolders())
          .put(Wire.list(Wire.STRING), value.dictionaryExtensions()),
      in -> new ModuleInfo(
          in.take(Wire.STRING),
          in.take(Wire.DOUBLE),
          in.take(Wire.optional(Wire.STRING)),
          in.take(Wire.list(Wire.STRING)),
          in.take(Wire.list(Wire.STRING))));

  static final Wire<DictInfo> DICT_INFO = Wire.record(
      (out, value) -> out
          .put(Wire.STRING, value.name())
          .put(Wire.STRING, value.code())
          .put(Wire.STRING, value.variety())
          .put(Wire.INT, value.size())
          .put(Wire.STRING, value.sizeCode())
          .put(WireTypes.MODULE_INFO, value.module()),
      in -> new DictInfo(
          in.take(Wire.STRING),
          in.take(Wire.STRING),
          in.take(Wire.STRING),
          in.take(Wire.INT),
          in.take(Wire.STRING),
          in.take(WireTypes.MODULE_INFO)));

  static final Wire<Misspelling> MISSPELLING = Wire.record(
      (out, value) -> out
          .put(Wire.STRING, value.word())
          .put(Wire.OFFSET, value.offset())
          .put(Wire.OFFSET, value.length())
          .put(Wire.UNSIGNED, value.line())
          .put(Wire.UNSIGNED, value.column()),
      in -> new Misspelling(
          in.take(Wire.STRING),
          in.take(Wire.OFFSET),
          in.take(Wire.OFFSET),
          in.take(Wire.UNSIGNED),
          in.take(Wire.UNSIGNED)));

  static final Wire<CheckedWord> CHECKED_WORD = Wire.record(
      (out, value) -> out
          .put(Wire.STRING, value.word())
          .put(Wire.OFFSET, value.offset())
          .put(Wire.OFFSET, value.length())
          .put(WireTypes.VERDICT, value.verdict()),
      in -> new CheckedWord(
          in.take(Wire.STRING),
          in.take(Wire.OFFSET),
          in.take(Wire.OFFSET),
          in.take(WireTypes.VERDICT)));

  static final Wire<SpellSessionEvent> SPELL_SESSION_EVENT = Wire.record(
      in -> {
        int kind = in.takeInt();
        var theWord = in.take(Wire.STRING);
        var theOffset = in.take(Wire.OFFSET);
        var theLength = in.take(Wire.OFFSET);
        var theLine = in.take(Wire.UNSIGNED);
        var theColumn = in.take(Wire.UNSIGNED);
        var theIndex = in.take(Wire.UNSIGNED);
        var theSuggestions = in.take(Wire.list(Wire.STRING));
        var theOriginal = in.take(Wire.STRING);
        var theReplacement = in.take(Wire.STRING);
        var thePercent = in.take(Wire.UNSIGNED);
        var theOutcome = in.take(WireTypes.SPELL_OUTCOME);
        var theText = in.take(Wire.STRING);
        var thePosition = in.take(Wire.OFFSET);
        var theWords = in.take(Wire.list(Wire.STRING));
        return switch (kind) {
          case 0 -> new SpellSessionEvent.Ready();
          case 1 -> new SpellSessionEvent.Misspelling(theWord, theOffset, theLength, theLine, theColumn, theIndex, theSuggestions);
          case 2 -> new SpellSessionEvent.Corrected(theWord, theOffset, theIndex, theOriginal, theReplacement);
          case 3 -> new SpellSessionEvent.Progress(thePercent);
          case 4 -> new SpellSessionEvent.Done(theOutcome, theText, thePosition, theWords, theIndex);
          case 5 -> new SpellSessionEvent.Death();
          case 6 -> new SpellSessionEvent.Working();
          default -> throw WireReader.unknown("SpellSessionEvent");
        };
      });

  static final Wire<FilterOption> FILTER_OPTION = Wire.record(
      (out, value) -> out
          .put(Wire.STRING, value.name())
          .put(WireTypes.KEY_INFO_TYPE, value.type())
          .put(Wire.STRING, value.description())
          .put(Wire.optional(Wire.list(Wire.STRING)), value.defaults()),
      in -> new FilterOption(
          in.take(Wire.STRING),
          in.take(WireTypes.KEY_INFO_TYPE),
          in.take(Wire.STRING),
          in.take(Wire.optional(Wire.list(Wire.STRING)))));

  static final Wire<Finding> FINDING = Wire.record(
      (out, value) -> out
          .put(WireTypes.FINDING_KIND, value.kind())
          .put(Wire.STRING, value.word())
          .put(Wire.OFFSET, value.offset())
          .put(Wire.OFFSET, value.length())
          .put(Wire.UNSIGNED, value.line())
          .put(Wire.UNSIGNED, value.column()),
      in -> new Finding(
          in.take(WireTypes.FINDING_KIND),
          in.take(Wire.STRING),
          in.take(Wire.OFFSET),
          in.take(Wire.OFFSET),
          in.take(Wire.UNSIGNED),
          in.take(Wire.UNSIGNED)));

  static final Wire<Correction> CORRECTION = Wire.record(
      (out, value) -> out
          .put(Wire.STRING, value.word())
          .put(Wire.OFFSET, value.offset())
          .put(Wire.OFFSET, value.length())
          .put(Wire.STRING, value.text()),
      in -> new Correction(
          in.take(Wire.STRING),
          in.take(Wire.OFFSET),
          in.take(Wire.OFFSET),
          in.take(Wire.STRING)));

  static final Wire<CorrectedText> CORRECTED_TEXT = Wire.record(
      (out, value) -> out
          .put(Wire.STRING, value.text())
          .put(Wire.list(WireTypes.CORRECTION), value.corrections()),
      in -> new CorrectedText(in.take(Wire.STRING), in.take(Wire.list(WireTypes.CORRECTION))));

  static final Wire<CorrectedQuery> CORRECTED_QUERY = Wire.record(
      (out, value) -> out.put(Wire.STRING, value.text()).put(Wire.DOUBLE, value.confidence()),
      in -> new CorrectedQuery(in.take(Wire.STRING), in.take(Wire.DOUBLE)));

  static final Wire<Census> CENSUS = Wire.record(
      (out, value) -> out
          .put(Wire.list(Wire.STRING), value.prose())
          .put(Wire.list(Wire.STRING), value.code())
          .put(Wire.optional(Wire.list(Wire.STRING)), value.mentions()),
      in -> new Census(
          in.take(Wire.list(Wire.STRING)),
          in.take(Wire.list(Wire.STRING)),
          in.take(Wire.optional(Wire.list(Wire.STRING)))));

  static final Wire<TermCount> TERM_COUNT = Wire.record(
      (out, value) -> out
          .put(Wire.STRING, value.term())
          .put(Wire.UNSIGNED, value.files())
          .put(Wire.BOOL, value.isName())
          .put(Wire.BOOL, value.isMentioned()),
      in -> new TermCount(
          in.take(Wire.STRING),
          in.take(Wire.UNSIGNED),
          in.take(Wire.BOOL),
          in.take(Wire.BOOL)));

  static final Wire<ScoredSuggestion> SCORED_SUGGESTION = Wire.record(
      (out, value) -> out.put(Wire.STRING, value.word()).put(Wire.DOUBLE, value.probability()),
      in -> new ScoredSuggestion(in.take(Wire.STRING), in.take(Wire.DOUBLE)));

  static final Wire<CleanedList> CLEANED_LIST = Wire.record(
      (out, value) -> out
          .put(Wire.list(Wire.STRING), value.entries())
          .put(Wire.list(Wire.STRING), value.warnings()),
      in -> new CleanedList(in.take(Wire.list(Wire.STRING)), in.take(Wire.list(Wire.STRING))));

  static final Wire<FilterText> FILTER_TEXT = Wire.object(
      value -> value instanceof NativeFilterText proxy
          ? proxy.handle
          : new NativeCallback<>("filter text", value, WireTypes::answerFilterText),
      NativeFilterText::new);

  static final Wire<FilterOptions> FILTER_OPTIONS = Wire.object(
      value -> value instanceof NativeFilterOptions proxy
          ? proxy.handle
          : new NativeCallback<>("filter options", value, WireTypes::answerFilterOptions),
      NativeFilterOptions::new);

  static final Wire<CustomFilter> CUSTOM_FILTER = Wire.object(
      value -> value instanceof NativeCustomFilter proxy
          ? proxy.handle
          : new NativeCallback<>("custom filter", value, WireTypes::answerCustomFilter),
      NativeCustomFilter::new);

  static final Wire<FilterDefinition> FILTER_DEFINITION = Wire.object(
      value -> value instanceof NativeFilterDefinition proxy
          ? proxy.handle
          : new NativeCallback<>("filter definition", value, WireTypes::answerFilterDefinition),
      NativeFilterDefinition::new);

  static final Wire<ProjectTerms> PROJECT_TERMS = Wire.object(
      value -> value instanceof NativeProjectTerms proxy
          ? proxy.handle
          : new NativeCallback<>("project terms", value, WireTypes::answerProjectTerms),
      NativeProjectTerms::new);

  private WireTypes() {}

  private static void answerFilterText(FilterText target, String method, WireReader in, WireWriter out) {
    switch (method) {
      case "filter text.value() string" ->
          out.put(Wire.STRING, target.value());
      case "filter text.blank(offset, offset)" ->
          target.blank(in.take(Wire.OFFSET), in.take(Wire.OFFSET));
      case "filter text.decode(offset, offset, string)" ->
          target.decode(in.take(Wire.OFFSET), in.take(Wire.OFFSET), in.take(Wire.STRING));
      default -> throw new UnsupportedOperationException(method);
    }
  }

  private static void answerFilterOptions(FilterOptions target, String method, WireReader in, WireWriter out) {
    switch (method) {
      case "filter options.flag(string) bool" ->
          out.put(Wire.BOOL, target.flag(in.take(Wire.STRING)));
      case "filter options.number(string) int" ->
          out.put(Wire.INT, target.number(in.take(Wire.STRING)));
      case "filter options.text(string) string" ->
          out.put(Wire.STRING, target.text(in.take(Wire.STRING)));
      case "filter options.list(string) list of string" ->
          out.put(Wire.list(Wire.STRING), target.list(in.take(Wire.STRING)));
      default -> throw new UnsupportedOperationException(method);
    }
  }

  private static void answerCustomFilter(CustomFilter target, String method, WireReader in, WireWriter out) {
    switch (method) {
      case "custom filter.has decode() bool" ->
          out.put(Wire.BOOL, target.hasDecode());
      case "custom filter.decode(filter text)" ->
          target.decode(in.take(WireTypes.FILTER_TEXT));
      case "custom filter.has process() bool" ->
          out.put(Wire.BOOL, target.hasProcess());
      case "custom filter.process(filter text)" ->
          target.process(in.take(WireTypes.FILTER_TEXT));
      case "custom filter.has encode() bool" ->
          out.put(Wire.BOOL, target.hasEncode());
      case "custom filter.encode(string) string" ->
          out.put(Wire.STRING, target.encode(in.take(Wire.STRING)));
      case "custom filter.has save() bool" ->
          out.put(Wire.BOOL, target.hasSave());
      case "custom filter.save() string" ->
          out.put(Wire.STRING, target.save());
      case "custom filter.has restore() bool" ->
          out.put(Wire.BOOL, target.hasRestore());
      case "custom filter.restore(string)" ->
          target.restore(in.take(Wire.STRING));
      default -> throw new UnsupportedOperationException(method);
    }
  }

  private static void answerFilterDefinition(FilterDefinition target, String method, WireReader in, WireWriter out) {
    switch (method) {
      case "filter definition.name() string" ->
          out.put(Wire.STRING, target.name());
      case "filter definition.description() string" ->
          out.put(Wire.STRING, target.description());
      case "filter definition.options() optional list of filter option" ->
          out.put(Wire.maybe(Wire.list(WireTypes.FILTER_OPTION)), target.options());
      case "filter definition.create(filter options) custom filter" ->
          out.put(WireTypes.CUSTOM_FILTER, target.create(in.take(WireTypes.FILTER_OPTIONS)));
      default -> throw new UnsupportedOperationException(method);
    }
  }

  private static void answerProjectTerms(ProjectTerms target, String method, WireReader in, WireWriter out) {
    switch (method) {
      case "project terms.files with(string) unsigned int" ->
          out.put(Wire.UNSIGNED, target.filesWith(in.take(Wire.STRING)));
      case "project terms.is name(string) bool" ->
          out.put(Wire.BOOL, target.isName(in.take(Wire.STRING)));
      case "project terms.has is mentioned() bool" ->
          out.put(Wire.BOOL, target.hasIsMentioned());
      case "project terms.is mentioned(string) bool" ->
          out.put(Wire.BOOL, target.isMentioned(in.take(Wire.STRING)));
      case "project terms.has refers to() bool" ->
          out.put(Wire.BOOL, target.hasRefersTo());
      case "project terms.refers to(string) bool" ->
          out.put(Wire.BOOL, target.refersTo(in.take(Wire.STRING)));
      default -> throw new UnsupportedOperationException(method);
    }
  }
}
