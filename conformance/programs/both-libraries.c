/* Built once against Debian's aspell.h, and run on both libraries. It prints all that must be the same. */
#define _GNU_SOURCE
#include <aspell.h>
#include <dlfcn.h>
#include <stdio.h>
#include <string.h>
#include <uchar.h>

#define NUMBER(expression) printf("%s = %d\n", #expression, (int)(expression))
#define TEXT(expression) show(#expression, expression)

static void show(const char *what, const char *text) { printf("%s = %s\n", what, text ? text : "NULL"); }

static void show_all(AspellStringEnumeration *strings) {
  while (!aspell_string_enumeration_at_end(strings)) TEXT(aspell_string_enumeration_next(strings));
  TEXT(aspell_string_enumeration_next(strings));
  delete_aspell_string_enumeration(strings);
}

static void containers(void) {
  AspellStringList *list = new_aspell_string_list();
  NUMBER(aspell_string_list_empty(list));
  NUMBER(aspell_string_list_add(list, "one"));
  NUMBER(aspell_string_list_add(list, "one"));
  NUMBER(aspell_mutable_container_add(aspell_string_list_to_mutable_container(list), "two \xff"));
  AspellStringList *copy = aspell_string_list_clone(list);
  NUMBER(aspell_string_list_remove(list, "one"));
  NUMBER(aspell_string_list_remove(list, "one"));
  show_all(aspell_string_list_elements(copy));
  aspell_string_list_assign(copy, list);
  show_all(aspell_string_list_elements(copy));
  delete_aspell_string_list(copy);
  delete_aspell_string_list(list);

  AspellStringMap *map = new_aspell_string_map();
  NUMBER(aspell_string_map_insert(map, "key", "first"));
  NUMBER(aspell_string_map_insert(map, "key", "second"));
  TEXT(aspell_string_map_lookup(map, "key"));
  NUMBER(aspell_string_map_replace(map, "key", "third"));
  TEXT(aspell_string_map_lookup(map, "other"));
  NUMBER(aspell_string_map_size(map));
  AspellStringPairEnumeration *pairs = aspell_string_map_elements(map);
  TEXT(aspell_string_pair_enumeration_next(pairs).second);
  TEXT(aspell_string_pair_enumeration_next(pairs).first);
  delete_aspell_string_pair_enumeration(pairs);
  delete_aspell_string_map(map);
}

static void configuration(void) {
  AspellConfig *config = new_aspell_config();
  const char *changes[][2] = {{"zzzzzz", "1"},      {"ignore", "x"},   {"add-ignore", "1"},    {"reset-ignore", "1"}, {"warn", "maybe"},
                              {"clear-filter", "x"}, {"ignore", "3"},   {"dont-backup", ""},    {"lang", "en_US"},     {"lset-variety", "a:b"},
                              {"rem-variety", "a"},  {"prefix", "/opt"}, {"home-dir", "/somewhere"}};
  for (size_t at = 0; at < sizeof changes / sizeof *changes; at++) {
    int succeeded = aspell_config_replace(config, changes[at][0], changes[at][1]);
    printf("%s: %d %u %s\n", changes[at][0], succeeded, aspell_config_error_number(config), aspell_config_error_message(config));
  }
  NUMBER(aspell_config_retrieve_int(config, "ignore"));
  NUMBER(aspell_config_retrieve_bool(config, "backup"));
  NUMBER(aspell_config_retrieve_bool(config, "lang"));
  NUMBER(aspell_error_is_a(aspell_config_error(config), aerror_key_not_bool));
  NUMBER(aspell_error_is_a(aspell_config_error(config), aerror_config));
  NUMBER(aspell_error_is_a(aspell_config_error(config), aerror_file));
  TEXT(aspell_config_retrieve(config, "master"));
  TEXT(aspell_config_retrieve(config, "dict-dir"));
  TEXT(aspell_config_retrieve(config, "per-conf-path"));
  TEXT(aspell_config_retrieve(config, "variety"));
  TEXT(aspell_config_get_default(config, "ignore"));
  NUMBER(aspell_config_have(config, "ignore"));
  NUMBER(aspell_config_remove(config, "ignore"));
  NUMBER(aspell_config_have(config, "ignore"));
  NUMBER(aspell_config_keyinfo(config, "run-together")->type);
  TEXT(aspell_config_keyinfo(config, "master")->def);

  AspellStringList *list = new_aspell_string_list();
  NUMBER(aspell_config_retrieve_list(config, "variety", aspell_string_list_to_mutable_container(list)));
  show_all(aspell_string_list_elements(list));
  delete_aspell_string_list(list);

  static const AspellKeyInfo extra[] = {{"colour", AspellKeyInfoString, "<lang>-blue", "a key of the application's", 0, 7}};
  aspell_config_set_extra(config, extra, extra + 1);
  TEXT(aspell_config_retrieve(config, "colour"));
  NUMBER(aspell_config_keyinfo(config, "colour")->other_data);

  AspellDictInfoEnumeration *dictionaries = aspell_dict_info_list_elements(get_aspell_dict_info_list(config = new_aspell_config()));
  for (const AspellDictInfo *each; (each = aspell_dict_info_enumeration_next(dictionaries));) {
    if (strcmp(each->name, "en_GB-ize") == 0) printf("%s %s %d %s %s\n", each->code, each->jargon, each->size, each->size_str, each->module->name);
  }
  delete_aspell_dict_info_enumeration(dictionaries);
}

static AspellCanHaveError *open_speller(const char *key, const char *value, const char *encoding) {
  AspellConfig *config = new_aspell_config();
  aspell_config_replace(config, key, value);
  aspell_config_replace(config, "encoding", encoding);
  AspellCanHaveError *outcome = new_aspell_speller(config);
  delete_aspell_config(config);
  return outcome;
}

static void show_first(const AspellWordList *list) {
  AspellStringEnumeration *words = aspell_word_list_elements(list);
  TEXT(aspell_string_enumeration_next(words));
  delete_aspell_string_enumeration(words);
}

static void spelling(void) {
  AspellCanHaveError *outcome = open_speller("master", "/no/such/file", "utf-8");
  TEXT(aspell_error_message(outcome));
  NUMBER(aspell_error(outcome)->err == aerror_cant_read_file);
  delete_aspell_can_have_error(outcome);
  NUMBER(aspell_error_is_a(aspell_error(open_speller("lang", "xx", "utf-8")), aerror_no_wordlist_for_lang));

  AspellSpeller *speller = to_aspell_speller(open_speller("lang", "en_US", "utf-8"));
  const char *words[] = {"word", "wrod", "Paris", "paris", "PARIS", "tHe", "McDonald", "MCDONALD", "Mcdonald", "IPod", "it’s", "x", "", "123", "a b"};
  for (size_t at = 0; at < sizeof words / sizeof *words; at++) printf("%s: %d\n", words[at], aspell_speller_check(speller, words[at], -1));
  NUMBER(aspell_speller_check(speller, "wordxyz", 4));
  show_first(aspell_speller_suggest(speller, "wrod", -1));
  NUMBER(aspell_speller_store_replacement(speller, "wrod", -1, "trod", -1));
  show_first(aspell_speller_suggest(speller, "wrod", -1));
  const AspellWordList *personal = aspell_speller_personal_word_list(speller);
  NUMBER(aspell_speller_add_to_personal(speller, "naïvetéé", -1));
  NUMBER(aspell_speller_add_to_personal(speller, "x1y", -1));
  TEXT(aspell_speller_error_message(speller));
  NUMBER(aspell_word_list_size(personal));
  NUMBER(aspell_speller_add_to_session(speller, "zzqq", -1));
  show_all(aspell_word_list_elements(aspell_speller_session_word_list(speller)));
  NUMBER(aspell_speller_clear_session(speller));
  NUMBER(aspell_speller_save_all_word_lists(speller));

  AspellDocumentChecker *checker = to_aspell_document_checker(new_aspell_document_checker(speller));
  aspell_document_checker_process(checker, "“é” wrod, http://qqz.org/zzq naïvetéé tëh", -1);
  for (AspellToken token; (token = aspell_document_checker_next_misspelling(checker)).len;) printf("token %u %u\n", token.offset, token.len);
  delete_aspell_document_checker(checker);
  delete_aspell_speller(speller);

  speller = to_aspell_speller(open_speller("lang", "de_DE", "iso-8859-1"));
  NUMBER(aspell_speller_check(speller, "H\xe4user", -1));
  show_first(aspell_speller_suggest(speller, "H\xe4usre", -1));
  delete_aspell_speller(speller);

  speller = to_aspell_speller(open_speller("lang", "en_US", "ucs-4"));
  NUMBER(aspell_speller_check_w(speller, U"naïvetéé", -1));
  NUMBER(aspell_speller_check_w(speller, U"wrods", 4));
  checker = to_aspell_document_checker(new_aspell_document_checker(speller));
  aspell_document_checker_process_w(checker, U"é wrod", -1);
  NUMBER(aspell_document_checker_next_misspelling_w(char32_t, checker).offset);
  delete_aspell_document_checker(checker);
  delete_aspell_speller(speller);
}

int main(void) {
  Dl_info library;
  dladdr(dlsym(RTLD_NEXT, "new_aspell_speller"), &library);
  puts(library.dli_fname);
  containers();
  configuration();
  spelling();
  NUMBER(aspell_reset_cache("language"));
  NUMBER(aspell_reset_cache("nosuch"));
  return 0;
}
