// Automatically generated file. Change the spec and regenerate.

package spellwright;

import java.util.Map;

/** The exception for each kind of error. */
final class WireKinds {
  static final String ENGINE_BUG = "engine_bug";

  private WireKinds() {}

  static SpellwrightException hostFailure(String message) {
    return new EngineUnavailableException(message);
  }

  static SpellwrightException callbackFailure(String message) {
    return new CallbackFailedException(message);
  }

  static SpellwrightException exceptionOf(String code, String message, Map<String, String> parameters) {
    return switch (code) {
      case "other" -> new OtherException(message, parameters);
      case "engine_bug" -> new EngineBugException(message, parameters);
      case "callback_failed" -> new CallbackFailedException(message, parameters);
      case "operation_not_supported" -> new OperationNotSupportedException(message, parameters);
      case "cant_copy" -> new CantCopyException(message, parameters);
      case "unimplemented_method" -> new UnimplementedMethodException(message, parameters);
      case "file" -> new FileException(message, parameters);
      case "cant_open_file" -> new CantOpenFileException(message, parameters);
      case "cant_read_file" -> new CantReadFileException(message, parameters);
      case "cant_write_file" -> new CantWriteFileException(message, parameters);
      case "invalid_name" -> new InvalidNameException(message, parameters);
      case "bad_file_format" -> new BadFileFormatException(message, parameters);
      case "binary_file" -> new BinaryFileException(message, parameters);
      case "dir" -> new DirException(message, parameters);
      case "cant_read_dir" -> new CantReadDirException(message, parameters);
      case "config" -> new ConfigException(message, parameters);
      case "unknown_key" -> new UnknownKeyException(message, parameters);
      case "cant_change_value" -> new CantChangeValueException(message, parameters);
      case "bad_key" -> new BadKeyException(message, parameters);
      case "bad_value" -> new BadValueException(message, parameters);
      case "duplicate" -> new DuplicateException(message, parameters);
      case "key_not_string" -> new KeyNotStringException(message, parameters);
      case "key_not_int" -> new KeyNotIntException(message, parameters);
      case "key_not_bool" -> new KeyNotBoolException(message, parameters);
      case "key_not_list" -> new KeyNotListException(message, parameters);
      case "no_value_reset" -> new NoValueResetException(message, parameters);
      case "no_value_enable" -> new NoValueEnableException(message, parameters);
      case "no_value_disable" -> new NoValueDisableException(message, parameters);
      case "no_value_clear" -> new NoValueClearException(message, parameters);
      case "language_related" -> new LanguageRelatedException(message, parameters);
      case "unknown_language" -> new UnknownLanguageException(message, parameters);
      case "unknown_soundslike" -> new UnknownSoundslikeException(message, parameters);
      case "language_not_supported" -> new LanguageNotSupportedException(message, parameters);
      case "no_wordlist_for_lang" -> new NoWordlistForLangException(message, parameters);
      case "mismatched_language" -> new MismatchedLanguageException(message, parameters);
      case "affix" -> new AffixException(message, parameters);
      case "corrupt_affix" -> new CorruptAffixException(message, parameters);
      case "invalid_cond" -> new InvalidCondException(message, parameters);
      case "invalid_cond_strip" -> new InvalidCondStripException(message, parameters);
      case "incorrect_encoding" -> new IncorrectEncodingException(message, parameters);
      case "encoding" -> new EncodingException(message, parameters);
      case "unknown_encoding" -> new UnknownEncodingException(message, parameters);
      case "encoding_not_supported" -> new EncodingNotSupportedException(message, parameters);
      case "conversion_not_supported" -> new ConversionNotSupportedException(message, parameters);
      case "pipe" -> new PipeException(message, parameters);
      case "cant_create_pipe" -> new CantCreatePipeException(message, parameters);
      case "process_died" -> new ProcessDiedException(message, parameters);
      case "engine_unavailable" -> new EngineUnavailableException(message, parameters);
      case "bad_input" -> new BadInputException(message, parameters);
      case "invalid_string" -> new InvalidStringException(message, parameters);
      case "invalid_word" -> new InvalidWordException(message, parameters);
      case "invalid_affix" -> new InvalidAffixException(message, parameters);
      case "inapplicable_affix" -> new InapplicableAffixException(message, parameters);
      case "unknown_unichar" -> new UnknownUnicharException(message, parameters);
      case "word_list_flags" -> new WordListFlagsException(message, parameters);
      case "invalid_flag" -> new InvalidFlagException(message, parameters);
      case "conflicting_flags" -> new ConflictingFlagsException(message, parameters);
      case "limit_exceeded" -> new LimitExceededException(message, parameters);
      case "invalid_call" -> new InvalidCallException(message, parameters);
      case "version_control" -> new VersionControlException(message, parameters);
      case "bad_version_string" -> new BadVersionStringException(message, parameters);
      case "filter" -> new FilterException(message, parameters);
      case "cant_dlopen_file" -> new CantDlopenFileException(message, parameters);
      case "empty_filter" -> new EmptyFilterException(message, parameters);
      case "no_such_filter" -> new NoSuchFilterException(message, parameters);
      case "confusing_version" -> new ConfusingVersionException(message, parameters);
      case "bad_version" -> new BadVersionException(message, parameters);
      case "identical_option" -> new IdenticalOptionException(message, parameters);
      case "options_only" -> new OptionsOnlyException(message, parameters);
      case "invalid_option_modifier" -> new InvalidOptionModifierException(message, parameters);
      case "cant_describe_filter" -> new CantDescribeFilterException(message, parameters);
      case "filter_mode_file" -> new FilterModeFileException(message, parameters);
      case "mode_option_name" -> new ModeOptionNameException(message, parameters);
      case "no_filter_to_option" -> new NoFilterToOptionException(message, parameters);
      case "bad_mode_key" -> new BadModeKeyException(message, parameters);
      case "expect_mode_key" -> new ExpectModeKeyException(message, parameters);
      case "mode_version_requirement" -> new ModeVersionRequirementException(message, parameters);
      case "confusing_mode_version" -> new ConfusingModeVersionException(message, parameters);
      case "bad_mode_version" -> new BadModeVersionException(message, parameters);
      case "missing_magic_expression" -> new MissingMagicExpressionException(message, parameters);
      case "empty_file_ext" -> new EmptyFileExtException(message, parameters);
      case "filter_mode_expand" -> new FilterModeExpandException(message, parameters);
      case "unknown_mode" -> new UnknownModeException(message, parameters);
      case "mode_extend_expand" -> new ModeExtendExpandException(message, parameters);
      case "filter_mode_magic" -> new FilterModeMagicException(message, parameters);
      case "file_magic_pos" -> new FileMagicPosException(message, parameters);
      case "file_magic_range" -> new FileMagicRangeException(message, parameters);
      case "missing_magic" -> new MissingMagicException(message, parameters);
      case "bad_magic" -> new BadMagicException(message, parameters);
      case "expression" -> new ExpressionException(message, parameters);
      case "invalid_expression" -> new InvalidExpressionException(message, parameters);
      case "cancelled" -> new CancelledException(message, parameters);
      case "deadline_exceeded" -> new DeadlineExceededException(message, parameters);
      default -> null;
    };
  }
}
