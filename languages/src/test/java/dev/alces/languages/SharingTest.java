package dev.alces.languages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Source;
import dev.alces.kernel.Term;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scripts in a host that has several threads. */
class SharingTest {
  @ParameterizedTest
  @ValueSource(strings = {"standard", "lisp", "lambda"})
  void eightThreadsParseRunAndPrintWithOneScript(String notation) throws Exception {
    var options = LoadOptions.defaults().withLanguage("eqn").withTermNotation(notation);
    var source = Source.of("numbers", "Notation standard. " + Texts.STANDARD);
    Script script = Texts.loaded(Scripts.read(source, options));
    boolean lisp = notation.equals("lisp");
    String query = lisp ? "plus[s[s[zero]]; #]" : "plus(s(s(zero)), #)";
    String answer = lisp ? "s[s[#]]" : "s(s(#))";
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      List<Callable<Boolean>> tasks =
          List.tabulate(2000, i -> () -> agrees(script, query, answer, "a" + i));
      for (Future<Boolean> task : threads.invokeAll(tasks.asJava())) {
        assertThat(task.get()).isTrue();
      }
    } finally {
      threads.shutdownNow();
    }
  }

  private static boolean agrees(Script script, String query, String answer, String atom) {
    String printed = Texts.answer(script, query.replace("#", atom));
    Term term = script.parse(printed).get();
    return printed.equals(answer.replace("#", atom)) && Json.read(Json.write(term)).contains(term);
  }

  @Test
  void anInterruptedThreadLoadsAFileAndStaysInterrupted(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("numbers.rec"), Texts.REC);
    Thread.currentThread().interrupt();
    var script = Scripts.load(file);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(Texts.loaded(script).queries().map(Term::toString))
        .containsExactly("plus(s(zero), s(zero))");
  }
}
