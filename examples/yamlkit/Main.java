import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import yamlkit.*;

class Main {
  public static void main(String[] args) {
    String value = Yamlkit.parse("on: [yes, 1.5]", ParseOptions.builder().version(Version.OLD).build());
    System.out.println(Yamlkit.DEFAULT_INDENT + " " + Version.OLD + " " + value);
    System.out.print(Yamlkit.stringify("{\"a\": {\"b\": null}}", StringifyOptions.builder().indent(4).build()));

    try (Document document = Document.parse("ports: [80] # open")) {
      List<PathStep> path = List.of(new PathStep.Key("ports"), new PathStep.Index(1));
      document.setIn(path, "443");
      document.setComment(" edited");
      System.out.print(document);

      List<Node> scalars = new ArrayList<>();
      document.visit(node -> !(node instanceof Node.Scalar) || scalars.add(node));
      if (document.root() instanceof Node.Mapping root) {
        String keys = String.join(" ", root.value().keySet());
        System.out.println(document.getIn(path) + " " + keys + " " + scalars.size() + document.getComment().orElse(""));
      }
    }

    try (Items<Document> documents = Yamlkit.parseAll("1\n---\n2\n---\n[".getBytes(StandardCharsets.UTF_8))) {
      for (Document each : documents) System.out.println(each.getIn(List.of()));
    } catch (SyntaxException error) {
      System.out.println(error.getRule() + " " + (error.getLine() + error.getColumn()));
    }
  }
}
