import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import pretty.*;

class Main {
  public static void main(String[] args) {
    FormatOptions script = FormatOptions.builder().parser("babel").semi(false).build();
    CompletableFuture<String> style = Pretty.format("a{b:c}", FormatOptions.builder().filepath("x.css").build());
    System.out.print(Pretty.format("f( 1 )", script).thenCombine(style, String::concat).join());

    try {
      Pretty.format("\nf(", script).join();
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof SyntaxException error) System.out.println("line " + error.getLine());
    }

    System.out.println(Pretty.resolveConfig(args[0]).join().orElse("none"));
    for (String path : Pretty.formatFiles(List.of(args))) System.out.println(path);
  }
}
