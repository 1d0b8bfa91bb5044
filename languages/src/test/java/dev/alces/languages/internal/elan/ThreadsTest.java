package dev.alces.languages.internal.elan;

import static dev.alces.languages.internal.elan.Programs.module;
import static dev.alces.languages.internal.elan.Programs.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.languages.internal.session.Executable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.RepeatedTest;

/** One loaded script, whose tables fill on demand, serves many threads from its first query on. */
class ThreadsTest {
  private static final int THREADS = 8;
  private static final String MODULE =
      """
      import global string list[int] list[t] strat[t] identifier; end sort t; end
      operators global
        @ : (int) t;  name(@) : (identifier) t;  @ U @ : (t t) t (AC) pri 5;  @ # @ : (t t) t;
        fib(@) : (int) int;  hold(@) : (int) t strategy 0;
      end
      stratop global all : <t> bs; end
      rules for int n : int; global
        [] fib(n) => n if n < 2 end  [] fib(n) => fib(n - 1) + fib(n - 2) end
      end
      rules for t x, y : t; n : int; global
        [pick] x U y => x end  [add(n)] x => x # n end  [swap] x # y => y # x end
      end
      strategies for t implicit [] all => iterate*(pick) end end
      """;
  private static final List<String> QUERIES =
      List.of(
          "fib(18) + N",
          "[all](1 U 2 U N)",
          "[add(N) ; swap](name(xN))",
          "[swap(id, add(N))](1 # 2)",
          "1 # 2 # N",
          "dk(pick ; [1 => N], id U fail)",
          "[topdown(try([1 => N]))](1 U (1 # 1))",
          "hold(fib(N))",
          "\"a\" + \"N\"",
          "size(" + "N . ".repeat(150) + "nil_int)",
          "fib(N U)",
          "[[id ; id](pick)](N U 0)");

  @RepeatedTest(3)
  void eightThreadsGetWhatOneDoes() throws Exception {
    Executable alone = module(MODULE);
    Executable shared = module(MODULE);
    var start = new CyclicBarrier(THREADS);
    var tasks = new ArrayList<FutureTask<List<String>>>();
    for (int i = 0; i < THREADS; i++) {
      int thread = i;
      tasks.add(
          new FutureTask<>(
              () -> {
                start.await();
                return answers(shared, thread);
              }));
      new Thread(tasks.get(i)).start();
    }
    for (int i = 0; i < THREADS; i++) {
      assertThat(tasks.get(i).get())
          .isEqualTo(answers(alone, i))
          .contains(Integer.toString(2584 + i));
    }
  }

  private static List<String> answers(Executable script, int thread) {
    var queries = new ArrayList<>(QUERIES);
    Collections.shuffle(queries, new Random(thread / 2));
    return queries.stream()
        .map(query -> run(script, query.replace("N", Integer.toString(thread))))
        .toList();
  }
}
