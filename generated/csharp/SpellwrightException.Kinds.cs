// Automatically generated file. Change the spec and regenerate.

using System.Collections.Generic;

namespace Spellwright;

/// <summary>The error <c>other</c>.</summary>
public class OtherException : SpellwrightException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public OtherException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("other", message, parameters) { }

    private protected OtherException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>engine_bug</c>: The engine has a bug.</summary>
public class EngineBugException : OtherException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public EngineBugException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("engine_bug", message, parameters) { }

    private protected EngineBugException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>callback_failed</c>.</summary>
public class CallbackFailedException : OtherException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public CallbackFailedException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("callback_failed", message, parameters) { }

    private protected CallbackFailedException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>operation_not_supported</c>: Operation Not Supported: {what}</summary>
public class OperationNotSupportedException : SpellwrightException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public OperationNotSupportedException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("operation_not_supported", message, parameters) { }

    private protected OperationNotSupportedException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }

    /// <summary>Its what.</summary>
    public string What => TextOf("what");
}

/// <summary>The error <c>cant_copy</c>.</summary>
public class CantCopyException : OperationNotSupportedException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public CantCopyException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("cant_copy", message, parameters) { }

    private protected CantCopyException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>unimplemented_method</c>: The method "{what}" is unimplemented in "{where}".</summary>
public class UnimplementedMethodException : OperationNotSupportedException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public UnimplementedMethodException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("unimplemented_method", message, parameters) { }

    private protected UnimplementedMethodException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }

    /// <summary>Its where.</summary>
    public string Where => TextOf("where");
}

/// <summary>The error <c>file</c>: {file}:</summary>
public class FileException : SpellwrightException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public FileException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("file", message, parameters) { }

    private protected FileException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }

    /// <summary>Its file.</summary>
    public string File => TextOf("file");
}

/// <summary>The error <c>cant_open_file</c>: The file "{file}" can not be opened</summary>
public class CantOpenFileException : FileException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public CantOpenFileException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("cant_open_file", message, parameters) { }

    private protected CantOpenFileException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>cant_read_file</c>: The file "{file}" can not be opened for reading.</summary>
public class CantReadFileException : CantOpenFileException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public CantReadFileException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("cant_read_file", message, parameters) { }

    private protected CantReadFileException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>cant_write_file</c>: The file "{file}" can not be opened for writing.</summary>
public class CantWriteFileException : CantOpenFileException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public CantWriteFileException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("cant_write_file", message, parameters) { }

    private protected CantWriteFileException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>invalid_name</c>: The file name "{file}" is invalid.</summary>
public class InvalidNameException : FileException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public InvalidNameException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("invalid_name", message, parameters) { }

    private protected InvalidNameException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>bad_file_format</c>: The file "{file}" is not in the proper format.</summary>
public class BadFileFormatException : FileException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public BadFileFormatException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("bad_file_format", message, parameters) { }

    private protected BadFileFormatException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>binary_file</c>: The file "{file}" is binary, not text.</summary>
public class BinaryFileException : FileException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public BinaryFileException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("binary_file", message, parameters) { }

    private protected BinaryFileException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>dir</c>.</summary>
public class DirException : SpellwrightException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public DirException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("dir", message, parameters) { }

    private protected DirException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }

    /// <summary>Its dir.</summary>
    public string Dir => TextOf("dir");
}

/// <summary>The error <c>cant_read_dir</c>: The directory "{dir}" can not be opened for reading.</summary>
public class CantReadDirException : DirException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public CantReadDirException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("cant_read_dir", message, parameters) { }

    private protected CantReadDirException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>config</c>.</summary>
public class ConfigException : SpellwrightException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public ConfigException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("config", message, parameters) { }

    private protected ConfigException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }

    /// <summary>Its key.</summary>
    public string Key => TextOf("key");
}

/// <summary>The error <c>unknown_key</c>: The key "{key}" is unknown.</summary>
public class UnknownKeyException : ConfigException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public UnknownKeyException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("unknown_key", message, parameters) { }

    private protected UnknownKeyException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>cant_change_value</c>: The value for option "{key}" can not be changed.</summary>
public class CantChangeValueException : ConfigException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public CantChangeValueException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("cant_change_value", message, parameters) { }

    private protected CantChangeValueException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>bad_key</c>: The key "{key}" is not {accepted} and is thus invalid.</summary>
public class BadKeyException : ConfigException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public BadKeyException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("bad_key", message, parameters) { }

    private protected BadKeyException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }

    /// <summary>Its accepted.</summary>
    public string Accepted => TextOf("accepted");
}

/// <summary>
/// The error <c>bad_value</c>: The value "{value}" is not {accepted} and is thus invalid for the
/// key "{key}".
/// </summary>
public class BadValueException : ConfigException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public BadValueException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("bad_value", message, parameters) { }

    private protected BadValueException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }

    /// <summary>Its value.</summary>
    public string Value => TextOf("value");

    /// <summary>Its accepted.</summary>
    public string Accepted => TextOf("accepted");
}

/// <summary>The error <c>duplicate</c>.</summary>
public class DuplicateException : ConfigException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public DuplicateException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("duplicate", message, parameters) { }

    private protected DuplicateException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>key_not_string</c>: The key "{key}" is not a string.</summary>
public class KeyNotStringException : ConfigException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public KeyNotStringException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("key_not_string", message, parameters) { }

    private protected KeyNotStringException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>key_not_int</c>: The key "{key}" is not an integer.</summary>
public class KeyNotIntException : ConfigException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public KeyNotIntException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("key_not_int", message, parameters) { }

    private protected KeyNotIntException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>key_not_bool</c>: The key "{key}" is not a boolean.</summary>
public class KeyNotBoolException : ConfigException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public KeyNotBoolException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("key_not_bool", message, parameters) { }

    private protected KeyNotBoolException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>key_not_list</c>: The key "{key}" is not a list.</summary>
public class KeyNotListException : ConfigException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public KeyNotListException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("key_not_list", message, parameters) { }

    private protected KeyNotListException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>
/// The error <c>no_value_reset</c>: The key "{key}" does not take any parameters when prefixed by a
/// "reset-".
/// </summary>
public class NoValueResetException : ConfigException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public NoValueResetException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("no_value_reset", message, parameters) { }

    private protected NoValueResetException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>
/// The error <c>no_value_enable</c>: The key "{key}" does not take any parameters when prefixed by
/// an "enable-".
/// </summary>
public class NoValueEnableException : ConfigException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public NoValueEnableException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("no_value_enable", message, parameters) { }

    private protected NoValueEnableException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>
/// The error <c>no_value_disable</c>: The key "{key}" does not take any parameters when prefixed by
/// a "dont-" or "disable-".
/// </summary>
public class NoValueDisableException : ConfigException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public NoValueDisableException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("no_value_disable", message, parameters) { }

    private protected NoValueDisableException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>
/// The error <c>no_value_clear</c>: The key "{key}" does not take any parameters when prefixed by a
/// "clear-".
/// </summary>
public class NoValueClearException : ConfigException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public NoValueClearException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("no_value_clear", message, parameters) { }

    private protected NoValueClearException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>language_related</c>.</summary>
public class LanguageRelatedException : SpellwrightException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public LanguageRelatedException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("language_related", message, parameters) { }

    private protected LanguageRelatedException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }

    /// <summary>Its lang.</summary>
    public string Lang => TextOf("lang");
}

/// <summary>The error <c>unknown_language</c>: The language "{lang}" is not known.</summary>
public class UnknownLanguageException : LanguageRelatedException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public UnknownLanguageException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("unknown_language", message, parameters) { }

    private protected UnknownLanguageException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>unknown_soundslike</c>: The soundslike "{sl}" is not known.</summary>
public class UnknownSoundslikeException : LanguageRelatedException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public UnknownSoundslikeException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("unknown_soundslike", message, parameters) { }

    private protected UnknownSoundslikeException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }

    /// <summary>Its sl.</summary>
    public string Sl => TextOf("sl");
}

/// <summary>The error <c>language_not_supported</c>: The language "{lang}" is not supported.</summary>
public class LanguageNotSupportedException : LanguageRelatedException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public LanguageNotSupportedException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("language_not_supported", message, parameters) { }

    private protected LanguageNotSupportedException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>no_wordlist_for_lang</c>: No word lists can be found for the language "{lang}".</summary>
public class NoWordlistForLangException : LanguageRelatedException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public NoWordlistForLangException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("no_wordlist_for_lang", message, parameters) { }

    private protected NoWordlistForLangException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>mismatched_language</c>: Expected language "{lang}" but got "{prev}".</summary>
public class MismatchedLanguageException : LanguageRelatedException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public MismatchedLanguageException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("mismatched_language", message, parameters) { }

    private protected MismatchedLanguageException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }

    /// <summary>Its prev.</summary>
    public string Prev => TextOf("prev");
}

/// <summary>The error <c>affix</c>.</summary>
public class AffixException : SpellwrightException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public AffixException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("affix", message, parameters) { }

    private protected AffixException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>corrupt_affix</c>: Affix '{aff}' is corrupt.</summary>
public class CorruptAffixException : AffixException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public CorruptAffixException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("corrupt_affix", message, parameters) { }

    private protected CorruptAffixException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }

    /// <summary>Its aff.</summary>
    public string Aff => TextOf("aff");
}

/// <summary>The error <c>invalid_cond</c>: The condition "{cond}" is invalid.</summary>
public class InvalidCondException : AffixException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public InvalidCondException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("invalid_cond", message, parameters) { }

    private protected InvalidCondException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }

    /// <summary>Its cond.</summary>
    public string Cond => TextOf("cond");
}

/// <summary>
/// The error <c>invalid_cond_strip</c>: The condition "{cond}" does not guarantee that "{strip}"
/// can always be stripped.
/// </summary>
public class InvalidCondStripException : AffixException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public InvalidCondStripException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("invalid_cond_strip", message, parameters) { }

    private protected InvalidCondStripException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }

    /// <summary>Its cond.</summary>
    public string Cond => TextOf("cond");

    /// <summary>Its strip.</summary>
    public string Strip => TextOf("strip");
}

/// <summary>
/// The error <c>incorrect_encoding</c>: The file "{file}" is not in the proper format. Expected the
/// file to be in "{exp}" not "{got}".
/// </summary>
public class IncorrectEncodingException : AffixException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public IncorrectEncodingException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("incorrect_encoding", message, parameters) { }

    private protected IncorrectEncodingException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }

    /// <summary>Its file.</summary>
    public string File => TextOf("file");

    /// <summary>Its exp.</summary>
    public string Exp => TextOf("exp");

    /// <summary>Its got.</summary>
    public string Got => TextOf("got");
}

/// <summary>The error <c>encoding</c>.</summary>
public class EncodingException : SpellwrightException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public EncodingException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("encoding", message, parameters) { }

    private protected EncodingException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }

    /// <summary>Its encod.</summary>
    public string Encod => TextOf("encod");
}

/// <summary>The error <c>unknown_encoding</c>: The encoding "{encod}" is not known.</summary>
public class UnknownEncodingException : EncodingException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public UnknownEncodingException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("unknown_encoding", message, parameters) { }

    private protected UnknownEncodingException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>encoding_not_supported</c>: The encoding "{encod}" is not supported.</summary>
public class EncodingNotSupportedException : EncodingException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public EncodingNotSupportedException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("encoding_not_supported", message, parameters) { }

    private protected EncodingNotSupportedException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>
/// The error <c>conversion_not_supported</c>: The conversion from "{encod}" to "{encod2}" is not
/// supported.
/// </summary>
public class ConversionNotSupportedException : EncodingException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public ConversionNotSupportedException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("conversion_not_supported", message, parameters) { }

    private protected ConversionNotSupportedException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }

    /// <summary>Its encod2.</summary>
    public string Encod2 => TextOf("encod2");
}

/// <summary>The error <c>pipe</c>.</summary>
public class PipeException : SpellwrightException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public PipeException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("pipe", message, parameters) { }

    private protected PipeException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>cant_create_pipe</c>.</summary>
public class CantCreatePipeException : PipeException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public CantCreatePipeException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("cant_create_pipe", message, parameters) { }

    private protected CantCreatePipeException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>process_died</c>.</summary>
public class ProcessDiedException : PipeException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public ProcessDiedException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("process_died", message, parameters) { }

    private protected ProcessDiedException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>engine_unavailable</c>.</summary>
public class EngineUnavailableException : PipeException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public EngineUnavailableException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("engine_unavailable", message, parameters) { }

    private protected EngineUnavailableException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>bad_input</c>.</summary>
public class BadInputException : SpellwrightException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public BadInputException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("bad_input", message, parameters) { }

    private protected BadInputException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>invalid_string</c>: The string "{str}" is invalid.</summary>
public class InvalidStringException : BadInputException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public InvalidStringException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("invalid_string", message, parameters) { }

    private protected InvalidStringException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }

    /// <summary>Its str.</summary>
    public string Str => TextOf("str");
}

/// <summary>The error <c>invalid_word</c>: The word "{word}" is invalid.</summary>
public class InvalidWordException : BadInputException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public InvalidWordException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("invalid_word", message, parameters) { }

    private protected InvalidWordException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }

    /// <summary>Its word.</summary>
    public string Word => TextOf("word");
}

/// <summary>The error <c>invalid_affix</c>: The affix flag '{aff}' is invalid for word "{word}".</summary>
public class InvalidAffixException : BadInputException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public InvalidAffixException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("invalid_affix", message, parameters) { }

    private protected InvalidAffixException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }

    /// <summary>Its aff.</summary>
    public string Aff => TextOf("aff");

    /// <summary>Its word.</summary>
    public string Word => TextOf("word");
}

/// <summary>The error <c>inapplicable_affix</c>: The affix flag '{aff}' can not be applied to word "{word}".</summary>
public class InapplicableAffixException : BadInputException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public InapplicableAffixException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("inapplicable_affix", message, parameters) { }

    private protected InapplicableAffixException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }

    /// <summary>Its aff.</summary>
    public string Aff => TextOf("aff");

    /// <summary>Its word.</summary>
    public string Word => TextOf("word");
}

/// <summary>The error <c>unknown_unichar</c>.</summary>
public class UnknownUnicharException : BadInputException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public UnknownUnicharException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("unknown_unichar", message, parameters) { }

    private protected UnknownUnicharException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>word_list_flags</c>.</summary>
public class WordListFlagsException : BadInputException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public WordListFlagsException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("word_list_flags", message, parameters) { }

    private protected WordListFlagsException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>invalid_flag</c>.</summary>
public class InvalidFlagException : WordListFlagsException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public InvalidFlagException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("invalid_flag", message, parameters) { }

    private protected InvalidFlagException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>conflicting_flags</c>.</summary>
public class ConflictingFlagsException : WordListFlagsException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public ConflictingFlagsException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("conflicting_flags", message, parameters) { }

    private protected ConflictingFlagsException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>limit_exceeded</c>: {what} is over the limit of {limit}.</summary>
public class LimitExceededException : BadInputException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public LimitExceededException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("limit_exceeded", message, parameters) { }

    private protected LimitExceededException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }

    /// <summary>Its what.</summary>
    public string What => TextOf("what");

    /// <summary>Its limit.</summary>
    public string Limit => TextOf("limit");
}

/// <summary>The error <c>invalid_call</c>.</summary>
public class InvalidCallException : BadInputException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public InvalidCallException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("invalid_call", message, parameters) { }

    private protected InvalidCallException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>version_control</c>.</summary>
public class VersionControlException : SpellwrightException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public VersionControlException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("version_control", message, parameters) { }

    private protected VersionControlException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>bad_version_string</c>: not a version number</summary>
public class BadVersionStringException : VersionControlException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public BadVersionStringException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("bad_version_string", message, parameters) { }

    private protected BadVersionStringException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>filter</c>.</summary>
public class FilterException : SpellwrightException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public FilterException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("filter", message, parameters) { }

    private protected FilterException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>cant_dlopen_file</c>: dlopen returned "{return}".</summary>
public class CantDlopenFileException : FilterException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public CantDlopenFileException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("cant_dlopen_file", message, parameters) { }

    private protected CantDlopenFileException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }

    /// <summary>Its return.</summary>
    public string Return => TextOf("return");
}

/// <summary>The error <c>empty_filter</c>: The file "{filter}" does not contain any filters.</summary>
public class EmptyFilterException : FilterException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public EmptyFilterException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("empty_filter", message, parameters) { }

    private protected EmptyFilterException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }

    /// <summary>Its filter.</summary>
    public string Filter => TextOf("filter");
}

/// <summary>The error <c>no_such_filter</c>: The filter "{filter}" does not exist.</summary>
public class NoSuchFilterException : FilterException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public NoSuchFilterException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("no_such_filter", message, parameters) { }

    private protected NoSuchFilterException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }

    /// <summary>Its filter.</summary>
    public string Filter => TextOf("filter");
}

/// <summary>The error <c>confusing_version</c>: Confused by version control.</summary>
public class ConfusingVersionException : FilterException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public ConfusingVersionException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("confusing_version", message, parameters) { }

    private protected ConfusingVersionException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>bad_version</c>: Aspell version does not match filter's requirement.</summary>
public class BadVersionException : FilterException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public BadVersionException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("bad_version", message, parameters) { }

    private protected BadVersionException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>identical_option</c>: Filter option already exists.</summary>
public class IdenticalOptionException : FilterException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public IdenticalOptionException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("identical_option", message, parameters) { }

    private protected IdenticalOptionException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>options_only</c>: Use option modifiers only within named option.</summary>
public class OptionsOnlyException : FilterException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public OptionsOnlyException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("options_only", message, parameters) { }

    private protected OptionsOnlyException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>invalid_option_modifier</c>: Option modifier unknown.</summary>
public class InvalidOptionModifierException : FilterException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public InvalidOptionModifierException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("invalid_option_modifier", message, parameters) { }

    private protected InvalidOptionModifierException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>cant_describe_filter</c>: Error setting filter description.</summary>
public class CantDescribeFilterException : FilterException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public CantDescribeFilterException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("cant_describe_filter", message, parameters) { }

    private protected CantDescribeFilterException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>filter_mode_file</c>.</summary>
public class FilterModeFileException : SpellwrightException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public FilterModeFileException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("filter_mode_file", message, parameters) { }

    private protected FilterModeFileException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>mode_option_name</c>: Empty option specifier.</summary>
public class ModeOptionNameException : FilterModeFileException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public ModeOptionNameException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("mode_option_name", message, parameters) { }

    private protected ModeOptionNameException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>no_filter_to_option</c>: Option "{option}" possibly specified prior to filter.</summary>
public class NoFilterToOptionException : FilterModeFileException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public NoFilterToOptionException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("no_filter_to_option", message, parameters) { }

    private protected NoFilterToOptionException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }

    /// <summary>Its option.</summary>
    public string Option => TextOf("option");
}

/// <summary>The error <c>bad_mode_key</c>: Unknown mode description key "{key}".</summary>
public class BadModeKeyException : FilterModeFileException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public BadModeKeyException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("bad_mode_key", message, parameters) { }

    private protected BadModeKeyException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }

    /// <summary>Its key.</summary>
    public string Key => TextOf("key");
}

/// <summary>The error <c>expect_mode_key</c>: Expecting "{modekey}" key.</summary>
public class ExpectModeKeyException : FilterModeFileException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public ExpectModeKeyException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("expect_mode_key", message, parameters) { }

    private protected ExpectModeKeyException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }

    /// <summary>Its modekey.</summary>
    public string Modekey => TextOf("modekey");
}

/// <summary>The error <c>mode_version_requirement</c>: Version specifier missing key: "aspell".</summary>
public class ModeVersionRequirementException : FilterModeFileException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public ModeVersionRequirementException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("mode_version_requirement", message, parameters) { }

    private protected ModeVersionRequirementException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>confusing_mode_version</c>: Confused by version control.</summary>
public class ConfusingModeVersionException : FilterModeFileException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public ConfusingModeVersionException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("confusing_mode_version", message, parameters) { }

    private protected ConfusingModeVersionException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>bad_mode_version</c>: Aspell version does not match mode's requirement.</summary>
public class BadModeVersionException : FilterModeFileException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public BadModeVersionException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("bad_mode_version", message, parameters) { }

    private protected BadModeVersionException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>missing_magic_expression</c>: Missing magic mode expression.</summary>
public class MissingMagicExpressionException : FilterModeFileException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public MissingMagicExpressionException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("missing_magic_expression", message, parameters) { }

    private protected MissingMagicExpressionException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>empty_file_ext</c>: Empty extension at char {char}.</summary>
public class EmptyFileExtException : FilterModeFileException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public EmptyFileExtException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("empty_file_ext", message, parameters) { }

    private protected EmptyFileExtException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }

    /// <summary>Its char.</summary>
    public string Char => TextOf("char");
}

/// <summary>The error <c>filter_mode_expand</c>: "{mode}" error</summary>
public class FilterModeExpandException : SpellwrightException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public FilterModeExpandException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("filter_mode_expand", message, parameters) { }

    private protected FilterModeExpandException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }

    /// <summary>Its mode.</summary>
    public string Mode => TextOf("mode");
}

/// <summary>The error <c>unknown_mode</c>: Unknown mode: "{mode}".</summary>
public class UnknownModeException : FilterModeExpandException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public UnknownModeException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("unknown_mode", message, parameters) { }

    private protected UnknownModeException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>mode_extend_expand</c>: "{mode}" error while extend Aspell modes. (out of memory?)</summary>
public class ModeExtendExpandException : FilterModeExpandException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public ModeExtendExpandException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("mode_extend_expand", message, parameters) { }

    private protected ModeExtendExpandException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>filter_mode_magic</c>.</summary>
public class FilterModeMagicException : SpellwrightException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public FilterModeMagicException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("filter_mode_magic", message, parameters) { }

    private protected FilterModeMagicException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }

    /// <summary>Its mode.</summary>
    public string Mode => TextOf("mode");

    /// <summary>Its magic.</summary>
    public string Magic => TextOf("magic");
}

/// <summary>The error <c>file_magic_pos</c>: "{mode}": no start for magic search given for magic "{magic}".</summary>
public class FileMagicPosException : FilterModeMagicException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public FileMagicPosException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("file_magic_pos", message, parameters) { }

    private protected FileMagicPosException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>
/// The error <c>file_magic_range</c>: "{mode}": no range for magic search given for magic
/// "{magic}".
/// </summary>
public class FileMagicRangeException : FilterModeMagicException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public FileMagicRangeException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("file_magic_range", message, parameters) { }

    private protected FileMagicRangeException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>missing_magic</c>: "{mode}": no magic expression available for magic "{magic}".</summary>
public class MissingMagicException : FilterModeMagicException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public MissingMagicException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("missing_magic", message, parameters) { }

    private protected MissingMagicException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>
/// The error <c>bad_magic</c>: "{mode}": Magic "{magic}": bad regular expression after location
/// specifier; regexp reports: "{regerr}".
/// </summary>
public class BadMagicException : FilterModeMagicException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public BadMagicException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("bad_magic", message, parameters) { }

    private protected BadMagicException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }

    /// <summary>Its regerr.</summary>
    public string Regerr => TextOf("regerr");
}

/// <summary>The error <c>expression</c>.</summary>
public class ExpressionException : SpellwrightException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public ExpressionException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("expression", message, parameters) { }

    private protected ExpressionException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>invalid_expression</c>: "{expression}" is not a valid regular expression.</summary>
public class InvalidExpressionException : ExpressionException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public InvalidExpressionException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("invalid_expression", message, parameters) { }

    private protected InvalidExpressionException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }

    /// <summary>Its expression.</summary>
    public string Expression => TextOf("expression");
}

/// <summary>The error <c>cancelled</c>: The call was cancelled.</summary>
public class CancelledException : SpellwrightException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public CancelledException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("cancelled", message, parameters) { }

    private protected CancelledException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}

/// <summary>The error <c>deadline_exceeded</c>: The call did not finish by its deadline.</summary>
public class DeadlineExceededException : SpellwrightException
{
    /// <summary>Makes one for a callback to throw.</summary>
    public DeadlineExceededException(string message, IReadOnlyDictionary<string, string>? parameters = null)
        : base("deadline_exceeded", message, parameters) { }

    private protected DeadlineExceededException(string code, string message, IReadOnlyDictionary<string, string>? parameters)
        : base(code, message, parameters) { }
}
