// Automatically generated file. Change the spec and regenerate.

using System;

namespace Spellwright;

/// <summary>How each of the spec's own types is written and read.</summary>
internal static class WireTypes
{
    #pragma warning disable CS8604 // A lambda may use a later field, since it runs when all are set.

    public static readonly Wire<KeyInfoType> ForKeyInfoType = Wire.Choice<KeyInfoType>();
    public static readonly Wire<Verdict> ForVerdict = Wire.Choice<Verdict>();
    public static readonly Wire<SpellAction> ForSpellAction = Wire.Choice<SpellAction>();
    public static readonly Wire<SpellOutcome> ForSpellOutcome = Wire.Choice<SpellOutcome>();
    public static readonly Wire<SpellSessionEventKind> ForSpellSessionEventKind = Wire.Choice<SpellSessionEventKind>();
    public static readonly Wire<FindingKind> ForFindingKind = Wire.Choice<FindingKind>();
    public static readonly Wire<SkipReason> ForSkipReason = Wire.Choice<SkipReason>();
    public static readonly Wire<MunchMethod> ForMunchMethod = Wire.Choice<MunchMethod>();

    public static readonly Wire<Config> ForConfig = Wire.Object<Config>(
        value => value.handle,
        handle => new(handle));
    public static readonly Wire<StringList> ForStringList = Wire.Object<StringList>(
        value => value.handle,
        handle => new(handle));
    public static readonly Wire<StringMap> ForStringMap = Wire.Object<StringMap>(
        value => value.handle,
        handle => new(handle));
    public static readonly Wire<DocumentChecker> ForDocumentChecker = Wire.Object<DocumentChecker>(
        value => value.handle,
        handle => new(handle));
    public static readonly Wire<StreamChecker> ForStreamChecker = Wire.Object<StreamChecker>(
        value => value.handle,
        handle => new(handle));
    public static readonly Wire<DocumentCursor> ForDocumentCursor = Wire.Object<DocumentCursor>(
        value => value.handle,
        handle => new(handle));
    public static readonly Wire<DictionaryManager> ForDictionaryManager = Wire.Object<DictionaryManager>(
        value => value.handle,
        handle => new(handle));
    public static readonly Wire<SpellSession> ForSpellSession = Wire.Object<SpellSession>(
        value => value.handle,
        handle => new(handle));
    public static readonly Wire<Linter> ForLinter = Wire.Object<Linter>(
        value => value.handle,
        handle => new(handle));
    public static readonly Wire<Review> ForReview = Wire.Object<Review>(
        value => value.handle,
        handle => new(handle));
    public static readonly Wire<ProjectVocabulary> ForProjectVocabulary = Wire.Object<ProjectVocabulary>(
        value => value.handle,
        handle => new(handle));
    public static readonly Wire<TermSearch> ForTermSearch = Wire.Object<TermSearch>(
        value => value.handle,
        handle => new(handle));
    public static readonly Wire<Speller> ForSpeller = Wire.Object<Speller>(
        value => value.handle,
        handle => new(handle));
    public static readonly Wire<ModelTrainer> ForModelTrainer = Wire.Object<ModelTrainer>(
        value => value.handle,
        handle => new(handle));
    public static readonly Wire<WordTools> ForWordTools = Wire.Object<WordTools>(
        value => value.handle,
        handle => new(handle));

    public static readonly Wire<KeyInfo> ForKeyInfo = Wire.Record<KeyInfo>(
        (writer, value) => writer
            .Put(Wire.String, value.Name)
            .Put(WireTypes.ForKeyInfoType, value.Type)
            .Put(Wire.String, value.DefaultValue)
            .Put(Wire.Optional(Wire.String), value.Description)
            .Put(Wire.Int, value.Flags)
            .Put(Wire.Int, value.OtherData),
        reader => new()
        {
            Name = reader.Take(Wire.String),
            Type = reader.Take(WireTypes.ForKeyInfoType),
            DefaultValue = reader.Take(Wire.String),
            Description = reader.Take(Wire.Optional(Wire.String)),
            Flags = reader.Take(Wire.Int),
            OtherData = reader.Take(Wire.Int),
        });

    public static readonly Wire<SettingLine> ForSettingLine = Wire.Record<SettingLine>(
        (writer, value) => writer
            .Put(Wire.String, value.Name)
            .Put(Wire.String, value.Value)
            .Put(Wire.String, value.Raw),
        reader => new()
        {
            Name = reader.Take(Wire.String),
            Value = reader.Take(Wire.String),
            Raw = reader.Take(Wire.String),
        });

    public static readonly Wire<StringPair> ForStringPair = Wire.Record<StringPair>(
        (writer, value) => writer.Put(Wire.String, value.Key).Put(Wire.String, value.Value),
        reader => new()
        {
            Key = reader.Take(Wire.String),
            Value = reader.Take(Wire.String),
        });

    public static readonly Wire<ModuleInfo> ForModuleInfo = Wire.Record<ModuleInfo>(
        (writer, value) => writer
            .Put(Wire.String, value.Name)
            .Put(Wire.Double, value.Order)
            .Put(Wire.Optional(Wire.String), value.LibraryFolder)
            .Put(Wire.List(Wire.String), value.DictionaryFolders)
            .Put(Wire.List(Wire.String), value.DictionaryExtensions),
        reader => new()
        {
            Name = reader.Take(Wire.String),
            Order = reader.Take(Wire.Double),
            LibraryFolder = reader.Take(Wire.Optional(Wire.String)),
            DictionaryFolders = reader.Take(Wire.List(Wire.String)),
            DictionaryExtensions = reader.Take(Wire.List(Wire.String)),
        });

    public static readonly Wire<DictInfo> ForDictInfo = Wire.Record<DictInfo>(
        (writer, value) => writer
            .Put(Wire.String, value.Name)
            .Put(Wire.String, value.Code)
            .Put(Wire.String, value.Variety)
            .Put(Wire.Int, value.Size)
            .Put(Wire.String, value.SizeCode)
            .Put(WireTypes.ForModuleInfo, value.Module),
        reader => new()
        {
            Name = reader.Take(Wire.String),
            Code = reader.Take(Wire.String),
            Variety = reader.Take(Wire.String),
            Size = reader.Take(Wire.Int),
            SizeCode = reader.Take(Wire.String),
            Module = reader.Take(WireTypes.ForModuleInfo),
        });

    public static readonly Wire<Misspelling> ForMisspelling = Wire.Record<Misspelling>(
        (writer, value) => writer
            .Put(Wire.String, value.Word)
            .Put(Wire.Offset, value.Offset)
            .Put(Wire.Offset, value.Length)
            .Put(Wire.Unsigned, value.Line)
            .Put(Wire.Unsigned, value.Column),
        reader => new()
        {
            Word = reader.Take(Wire.String),
            Offset = reader.Take(Wire.Offset),
            Length = reader.Take(Wire.Offset),
            Line = reader.Take(Wire.Unsigned),
            Column = reader.Take(Wire.Unsigned),
        });

    public static readonly Wire<CheckedWord> ForCheckedWord = Wire.Record<CheckedWord>(
        (writer, value) => writer
            .Put(Wire.String, value.Word)
            .Put(Wire.Offset, value.Offset)
            .Put(Wire.Offset, value.Length)
            .Put(WireTypes.ForVerdict, value.Verdict),
        reader => new()
        {
            Word = reader.Take(Wire.String),
            Offset = reader.Take(Wire.Offset),
            Length = reader.Take(Wire.Offset),
            Verdict = reader.Take(WireTypes.ForVerdict),
        });

    public static readonly Wire<SpellSessionEvent> ForSpellSessionEvent = Wire.Record<SpellSessionEvent>(
        reader =>
        {
            var kind = reader.Take(Wire.Int);
            var theWord = reader.Take(Wire.String);
            var theOffset = reader.Take(Wire.Offset);
            var theLength = reader.Take(Wire.Offset);
            var theLine = reader.Take(Wire.Unsigned);
            var theColumn = reader.Take(Wire.Unsigned);
            var theIndex = reader.Take(Wire.Unsigned);
            var theSuggestions = reader.Take(Wire.List(Wire.String));
            var theOriginal = reader.Take(Wire.String);
            var theReplacement = reader.Take(Wire.String);
            var thePercent = reader.Take(Wire.Unsigned);
            var theOutcome = reader.Take(WireTypes.ForSpellOutcome);
            var theText = reader.Take(Wire.String);
            var thePosition = reader.Take(Wire.Offset);
            var theWords = reader.Take(Wire.List(Wire.String));
            return kind switch
            {
                0 => new SpellSessionReadyEvent(),
                1 => new SpellSessionMisspellingEvent { Word = theWord, Offset = theOffset, Length = theLength, Line = theLine, Column = theColumn, Index = theIndex, Suggestions = theSuggestions },
                2 => new SpellSessionCorrectedEvent { Word = theWord, Offset = theOffset, Index = theIndex, Original = theOriginal, Replacement = theReplacement },
                3 => new SpellSessionProgressEvent { Percent = thePercent },
                4 => new SpellSessionDoneEvent { Outcome = theOutcome, Text = theText, Position = thePosition, Words = theWords, Index = theIndex },
                5 => new SpellSessionDeathEvent(),
                6 => new SpellSessionWorkingEvent(),
                _ => throw WireReader.Unknown("SpellSessionEvent"),
            };
        });

    public static readonly Wire<FilterOption> ForFilterOption = Wire.Record<FilterOption>(
        (writer, value) => writer
            .Put(Wire.String, value.Name)
            .Put(WireTypes.ForKeyInfoType, value.Type)
            .Put(Wire.String, value.Description)
            .Put(Wire.Optional(Wire.List(Wire.String)), value.Defaults),
        reader => new()
        {
            Name = reader.Take(Wire.String),
            Type = reader.Take(WireTypes.ForKeyInfoType),
            Description = reader.Take(Wire.String),
            Defaults = reader.Take(Wire.Optional(Wire.List(Wire.String))),
        });

    public static readonly Wire<Finding> ForFinding = Wire.Record<Finding>(
        (writer, value) => writer
            .Put(WireTypes.ForFindingKind, value.Kind)
            .Put(Wire.String, value.Word)
            .Put(Wire.Offset, value.Offset)
            .Put(Wire.Offset, value.Length)
            .Put(Wire.Unsigned, value.Line)
            .Put(Wire.Unsigned, value.Column),
        reader => new()
        {
            Kind = reader.Take(WireTypes.ForFindingKind),
            Word = reader.Take(Wire.String),
            Offset = reader.Take(Wire.Offset),
            Length = reader.Take(Wire.Offset),
            Line = reader.Take(Wire.Unsigned),
            Column = reader.Take(Wire.Unsigned),
        });

    public static readonly Wire<Correction> ForCorrection = Wire.Record<Correction>(
        (writer, value) => writer
            .Put(Wire.String, value.Word)
            .Put(Wire.Offset, value.Offset)
            .Put(Wire.Offset, value.Length)
            .Put(Wire.String, value.Text),
        reader => new()
        {
            Word = reader.Take(Wire.String),
            Offset = reader.Take(Wire.Offset),
            Length = reader.Take(Wire.Offset),
            Text = reader.Take(Wire.String),
        });

    public static readonly Wire<CorrectedText> ForCorrectedText = Wire.Record<CorrectedText>(
        (writer, value) => writer
            .Put(Wire.String, value.Text)
            .Put(Wire.List(WireTypes.ForCorrection), value.Corrections),
        reader => new()
        {
            Text = reader.Take(Wire.String),
            Corrections = reader.Take(Wire.List(WireTypes.ForCorrection)),
        });

    public static readonly Wire<CorrectedQuery> ForCorrectedQuery = Wire.Record<CorrectedQuery>(
        (writer, value) => writer.Put(Wire.String, value.Text).Put(Wire.Double, value.Confidence),
        reader => new()
        {
            Text = reader.Take(Wire.String),
            Confidence = reader.Take(Wire.Double),
        });

    public static readonly Wire<Census> ForCensus = Wire.Record<Census>(
        (writer, value) => writer
            .Put(Wire.List(Wire.String), value.Prose)
            .Put(Wire.List(Wire.String), value.Code)
            .Put(Wire.Optional(Wire.List(Wire.String)), value.Mentions),
        reader => new()
        {
            Prose = reader.Take(Wire.List(Wire.String)),
            Code = reader.Take(Wire.List(Wire.String)),
            Mentions = reader.Take(Wire.Optional(Wire.List(Wire.String))),
        });

    public static readonly Wire<TermCount> ForTermCount = Wire.Record<TermCount>(
        (writer, value) => writer
            .Put(Wire.String, value.Term)
            .Put(Wire.Unsigned, value.Files)
            .Put(Wire.Bool, value.IsName)
            .Put(Wire.Bool, value.IsMentioned),
        reader => new()
        {
            Term = reader.Take(Wire.String),
            Files = reader.Take(Wire.Unsigned),
            IsName = reader.Take(Wire.Bool),
            IsMentioned = reader.Take(Wire.Bool),
        });

    public static readonly Wire<ScoredSuggestion> ForScoredSuggestion = Wire.Record<ScoredSuggestion>(
        (writer, value) => writer.Put(Wire.String, value.Word).Put(Wire.Double, value.Probability),
        reader => new()
        {
            Word = reader.Take(Wire.String),
            Probability = reader.Take(Wire.Double),
        });

    public static readonly Wire<CleanedList> ForCleanedList = Wire.Record<CleanedList>(
        (writer, value) => writer
            .Put(Wire.List(Wire.String), value.Entries)
            .Put(Wire.List(Wire.String), value.Warnings),
        reader => new()
        {
            Entries = reader.Take(Wire.List(Wire.String)),
            Warnings = reader.Take(Wire.List(Wire.String)),
        });

    public static readonly Wire<IFilterText> ForFilterText = Wire.Object<IFilterText>(
        value => value is NativeFilterText proxy
            ? proxy.handle
            : new NativeCallback("filter text", value, (method, reader, writer) => AnswerFilterText(value, method, reader, writer)),
        handle => new NativeFilterText(handle));

    public static readonly Wire<IFilterOptions> ForFilterOptions = Wire.Object<IFilterOptions>(
        value => value is NativeFilterOptions proxy
            ? proxy.handle
            : new NativeCallback("filter options", value, (method, reader, writer) => AnswerFilterOptions(value, method, reader, writer)),
        handle => new NativeFilterOptions(handle));

    public static readonly Wire<ICustomFilter> ForCustomFilter = Wire.Object<ICustomFilter>(
        value => value is NativeCustomFilter proxy
            ? proxy.handle
            : new NativeCallback("custom filter", value, (method, reader, writer) => AnswerCustomFilter(value, method, reader, writer)),
        handle => new NativeCustomFilter(handle));

    public static readonly Wire<IFilterDefinition> ForFilterDefinition = Wire.Object<IFilterDefinition>(
        value => value is NativeFilterDefinition proxy
            ? proxy.handle
            : new NativeCallback("filter definition", value, (method, reader, writer) => AnswerFilterDefinition(value, method, reader, writer)),
        handle => new NativeFilterDefinition(handle));

    public static readonly Wire<IProjectTerms> ForProjectTerms = Wire.Object<IProjectTerms>(
        value => value is NativeProjectTerms proxy
            ? proxy.handle
            : new NativeCallback("project terms", value, (method, reader, writer) => AnswerProjectTerms(value, method, reader, writer)),
        handle => new NativeProjectTerms(handle));

    private static void AnswerFilterText(IFilterText target, string method, WireReader reader, WireWriter writer)
    {
        switch (method)
        {
            case "filter text.value() string":
                writer.Put(Wire.String, target.Value());
                break;
            case "filter text.blank(offset, offset)":
                target.Blank(reader.Take(Wire.Offset), reader.Take(Wire.Offset));
                break;
            case "filter text.decode(offset, offset, string)":
                target.Decode(reader.Take(Wire.Offset), reader.Take(Wire.Offset), reader.Take(Wire.String));
                break;
            default:
                throw new NotSupportedException(method);
        }
    }

    private static void AnswerFilterOptions(IFilterOptions target, string method, WireReader reader, WireWriter writer)
    {
        switch (method)
        {
            case "filter options.flag(string) bool":
                writer.Put(Wire.Bool, target.Flag(reader.Take(Wire.String)));
                break;
            case "filter options.number(string) int":
                writer.Put(Wire.Int, target.Number(reader.Take(Wire.String)));
                break;
            case "filter options.text(string) string":
                writer.Put(Wire.String, target.Text(reader.Take(Wire.String)));
                break;
            case "filter options.list(string) list of string":
                writer.Put(Wire.List(Wire.String), target.List(reader.Take(Wire.String)));
                break;
            default:
                throw new NotSupportedException(method);
        }
    }

    private static void AnswerCustomFilter(ICustomFilter target, string method, WireReader reader, WireWriter writer)
    {
        switch (method)
        {
            case "custom filter.has decode() bool":
                writer.Put(Wire.Bool, target.HasDecode);
                break;
            case "custom filter.decode(filter text)":
                target.Decode(reader.Take(WireTypes.ForFilterText));
                break;
            case "custom filter.has process() bool":
                writer.Put(Wire.Bool, target.HasProcess);
                break;
            case "custom filter.process(filter text)":
                target.Process(reader.Take(WireTypes.ForFilterText));
                break;
            case "custom filter.has encode() bool":
                writer.Put(Wire.Bool, target.HasEncode);
                break;
            case "custom filter.encode(string) string":
                writer.Put(Wire.String, target.Encode(reader.Take(Wire.String)));
                break;
            case "custom filter.has save() bool":
                writer.Put(Wire.Bool, target.HasSave);
                break;
            case "custom filter.save() string":
                writer.Put(Wire.String, target.Save());
                break;
            case "custom filter.has restore() bool":
                writer.Put(Wire.Bool, target.HasRestore);
                break;
            case "custom filter.restore(string)":
                target.Restore(reader.Take(Wire.String));
                break;
            default:
                throw new NotSupportedException(method);
        }
    }

    private static void AnswerFilterDefinition(IFilterDefinition target, string method, WireReader reader, WireWriter writer)
    {
        switch (method)
        {
            case "filter definition.name() string":
                writer.Put(Wire.String, target.Name);
                break;
            case "filter definition.description() string":
                writer.Put(Wire.String, target.Description);
                break;
            case "filter definition.options() optional list of filter option":
                writer.Put(Wire.Optional(Wire.List(WireTypes.ForFilterOption)), target.Options);
                break;
            case "filter definition.create(filter options) custom filter":
                writer.Put(WireTypes.ForCustomFilter, target.Create(reader.Take(WireTypes.ForFilterOptions)));
                break;
            default:
                throw new NotSupportedException(method);
        }
    }

    private static void AnswerProjectTerms(IProjectTerms target, string method, WireReader reader, WireWriter writer)
    {
        switch (method)
        {
            case "project terms.files with(string) unsigned int":
                writer.Put(Wire.Unsigned, target.FilesWith(reader.Take(Wire.String)));
                break;
            case "project terms.is name(string) bool":
                writer.Put(Wire.Bool, target.IsName(reader.Take(Wire.String)));
                break;
            case "project terms.has is mentioned() bool":
                writer.Put(Wire.Bool, target.HasIsMentioned);
                break;
            case "project terms.is mentioned(string) bool":
                writer.Put(Wire.Bool, target.IsMentioned(reader.Take(Wire.String)));
                break;
            case "project terms.has refers to() bool":
                writer.Put(Wire.Bool, target.HasRefersTo);
                break;
            case "project terms.refers to(string) bool":
                writer.Put(Wire.Bool, target.RefersTo(reader.Take(Wire.String)));
                break;
            default:
                throw new NotSupportedException(method);
        }
    }
}
