#include <stdio.h>
#include <yamlkit.h>

static int count_scalars(void *count, const YamlkitNode *node) {
  if (node->kind == YamlkitNodeKindScalar) ++*(int *)count;
  return 1;
}

int main(void) {
  const YamlkitVersion version = YamlkitVersionOld;
  printf("%d %s %s\n", YAMLKIT_DEFAULT_INDENT, yamlkit_version_text(version), yamlkit_parse("on: [yes, 1.5]", &(YamlkitParseOptions){.version = &version}));
  fputs(yamlkit_stringify("{\"a\": {\"b\": null}}", &(YamlkitStringifyOptions){.indent = &(int){4}}), stdout);

  YamlkitDocument *document = to_yamlkit_document(new_yamlkit_document_parse("ports: [80] # open", NULL));
  const YamlkitPathStep path[] = {{.kind = YamlkitPathStepKindKey, .key = "ports"}, {.kind = YamlkitPathStepKindIndex, .index = 1}};
  yamlkit_document_set_in(document, path, path + 2, "443");
  yamlkit_document_set_comment(document, " edited");
  fputs(yamlkit_document_to_string(document), stdout);

  int scalars = 0;
  YamlkitVisitor *visitor = new_yamlkit_visitor(&(YamlkitVisitorCallbacks){.visit = count_scalars}, &scalars);
  yamlkit_document_visit(document, visitor);
  printf("%s %s %d%s\n", yamlkit_document_get_in(document, path, path + 2), yamlkit_document_root(document)->mapping.keys[0], scalars, yamlkit_document_comment(document));
  delete_yamlkit_visitor(visitor);
  delete_yamlkit_document(document);

  const char stream[] = "1\n---\n2\n---\n[";
  YamlkitIteratorOfDocument *documents = yamlkit_parse_all(stream, sizeof stream - 1);
  for (YamlkitListOfDocument batch; (batch = yamlkit_iterator_of_document_next_batch(documents)).count > 0;) {
    for (size_t at = 0; at < batch.count; at++) {
      puts(yamlkit_document_get_in(batch.items[at], NULL, NULL));
      delete_yamlkit_document(batch.items[at]);
    }
  }
  const YamlkitError *error = yamlkit_last_error();
  printf("%s %d\n", yamlkit_syntax_error_rule(error), yamlkit_syntax_error_line(error) + yamlkit_syntax_error_column(error));
  delete_yamlkit_iterator_of_document(documents);
  return 0;
}
