/* The commands of correcting-scenarios.ts through the C library: a line of tab-separated words in, a line out. */
#include <aspell.h>
#include <stdio.h>
#include <string.h>

static AspellSpeller *speller;
static AspellLinter *linter;
static const char *comma;

#define CUT(text, place) (printf("%s%.*s", comma, (int)(place)->length, (text) + (place)->offset), comma = ",")

static AspellSpeller *open_speller(const char *key, const char *value) {
  AspellConfig *config = new_aspell_config();
  aspell_config_replace(config, "lang", "en");
  aspell_config_replace(config, key, value);
  AspellCanHaveError *outcome = new_aspell_speller(config);
  delete_aspell_config(config);
  return to_aspell_speller(outcome);
}

static void cut_all(const char *text, AspellMisspellingEnumeration *found) {
  for (const AspellMisspelling *each; (each = aspell_misspelling_enumeration_next(found));) CUT(text, each);
  delete_aspell_misspelling_enumeration(found);
}

static void corrected(const char *text, const AspellCorrectedText *result) {
  printf("%s|", result->text);
  comma = "";
  for (size_t at = 0; at < result->corrections.count; at++) CUT(text, &result->corrections.items[at]);
}

static void rated(const char *text, double probability) {
  printf("%s, %s", text, probability > 0.7 ? "sure" : "unsure");
}

static void stream(const char **chunks) {
  AspellStreamChecker *checker = to_aspell_stream_checker(new_aspell_stream_checker(speller));
  char whole[1024] = "";
  for (; *chunks; chunks++) cut_all(strcat(whole, *chunks), aspell_stream_checker_write(checker, *chunks));
  cut_all(whole, aspell_stream_checker_end(checker));
  delete_aspell_stream_checker(checker);
}

static AspellReview *review_of(const char *text) {
  AspellDocumentCursor *cursor = new_aspell_document_cursor(speller);
  aspell_document_cursor_set_text(cursor, text, -1);
  AspellReview *review = to_aspell_review(new_aspell_review(linter, cursor));
  delete_aspell_document_cursor(cursor);
  return review;
}

static void project(const char **texts) {
  AspellProjectVocabulary *vocabulary = new_aspell_project_vocabulary();
  for (const char **other = texts + 1; *other; other++) {
    AspellReview *review = review_of(*other);
    aspell_project_vocabulary_add(vocabulary, aspell_review_census(review));
    delete_aspell_review(review);
  }
  AspellReview *review = review_of(texts[0]);
  AspellProjectTerms *terms = aspell_project_vocabulary_terms(vocabulary, NULL);
  AspellListOfFinding findings = aspell_review_findings(review, terms, 0, NULL);
  for (size_t at = 0; at < findings.count; at++) {
    const AspellCorrection *fix = aspell_review_fix_with_terms(review, &findings.items[at], terms);
    if (fix) CUT(texts[0], fix);
    else CUT(texts[0], &findings.items[at]);
    printf(">%s", fix ? fix->word : "");
  }
  delete_aspell_project_terms(terms);
  delete_aspell_review(review);
  delete_aspell_project_vocabulary(vocabulary);
}

static void process(void *data, AspellFilterText *text) {
  (void)data;
  const char *value = aspell_filter_text_value(text);
  for (const char *at = value; (at = strchr(at, '<')); at++)
    aspell_filter_text_blank(text, (unsigned)(at - value), (unsigned)(strchr(at, '>') + 1 - value));
}

static const char *name(void *data) { return data; }

static const AspellListOfFilterOption *options(void *data) {
  (void)data;
  return NULL;
}

static AspellCustomFilter *create(void *data, AspellFilterOptions *given) {
  (void)given;
  return new_aspell_custom_filter(&(AspellCustomFilterCallbacks){.process = process}, data);
}

static void filter(const char *text) {
  const AspellFilterDefinitionCallbacks callbacks = {name, name, options, create, NULL};
  AspellFilterDefinition *definition = new_aspell_filter_definition(&callbacks, "angles");
  aspell_register_filter(definition);
  delete_aspell_filter_definition(definition);
  AspellSpeller *own = open_speller("add-filter", "angles");
  cut_all(text, aspell_speller_check_text(own, text, -1));
  delete_aspell_speller(own);
}

static void answer(const char *command, const char **args, const char **end) {
#define IS(name) (strcmp(command, name) == 0)
  const char *path = end - args > 1 && *args[1] ? args[1] : NULL;
  if (IS("check")) {
    AspellListOfFinding findings = aspell_linter_check(linter, args[0], -1, path);
    for (size_t at = 0; at < findings.count; at++) CUT(args[0], &findings.items[at]);
  } else if (IS("correct")) corrected(args[0], aspell_linter_correct(linter, args[0], -1, path));
  else if (IS("many") || IS("later")) {
    AspellListOfCorrectedText results =
        (IS("many") ? aspell_linter_correct_many : aspell_linter_correct_later)(linter, args, end, NULL);
    for (size_t at = 0; at < results.count; at++) {
      fputs(at ? ";" : "", stdout);
      corrected(args[at], &results.items[at]);
    }
  } else if (IS("query")) {
    const AspellCorrectedQuery *query = aspell_linter_correct_query(linter, args[0], -1);
    rated(query->text, query->confidence);
  } else if (IS("scored")) {
    AspellListOfScoredSuggestion all = aspell_speller_suggest_scored(speller, args[0], -1, args[1], -1, args[2], -1);
    rated(all.items[0].word, all.items[0].probability);
  } else if (IS("terms")) fputs(aspell_speller_add_terms(speller, args, end) ? "ok" : "failed", stdout);
  else if (IS("train")) {
    AspellModelTrainer *trainer = new_aspell_model_trainer();
    aspell_model_trainer_add(trainer, args[0]);
    printf("%g", aspell_model_trainer_word_count(trainer));
    delete_aspell_model_trainer(trainer);
  } else if (IS("stream")) stream(args);
  else if (IS("project")) project(args);
  else if (IS("filter")) filter(args[0]);
}

int main(void) {
  speller = open_speller("use-other-dicts", "false");
  linter = new_aspell_linter(speller);
  for (char line[1024]; fgets(line, sizeof line, stdin); puts("")) {
    const char *words[16] = {0};
    char *rest = line;
    int count = 0;
    line[strcspn(line, "\n")] = '\0';
    while (rest && count < 15) words[count++] = strsep(&rest, "\t");
    comma = "";
    answer(words[0], words + 1, words + count);
  }
  delete_aspell_linter(linter);
  delete_aspell_speller(speller);
  return 0;
}
