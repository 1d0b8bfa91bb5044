package dev.alces.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With {@code --jobs}, a command prints and ends as it does without. */
@Timeout(120)
class JobsTest {
  private static final String NUMBERS =
      """
      Symbols cons, add, subtract, less, take: 2; if: 3; nil, knot: 0; from, fib, hog: 1;
        include integer_numerals, truth_values.
      For all n, x, y:
        if(true, x, y) = x;
        if(false, x, y) = y;
        from(n) = cons(n, from(add(n, 1)));
        take(n, cons(x, y)) = if(less(n, 1), nil, cons(x, take(subtract(n, 1), y)));
        fib(n) = if(less(n, 2), n, add(fib(subtract(n, 1)), fib(subtract(n, 2))));
        hog(n) = if(less(n, 1), 0, add(1, hog(subtract(n, 1))));
        knot = add(knot, 1);
        include addint, subint, lessint.
      """;

  private static final String MOVES =
      """
      module moves
      import global int traversal[int]; end
      rules for int
        n : int;
      global
        [move] n => n * 2 if n < 300 end
        [move] n => n + 7 if n < 300 end
      end
      end
      """;

  @TempDir Path folder;

  private List<String> run(String name, String program, String... words) throws IOException {
    Path file = Files.writeString(folder.resolve(name), program);
    return List.of("run", file.toString()).appendAll(List.of(words));
  }

  private static List<String> jobs(List<String> words, int count) {
    return words.append("--jobs=" + count);
  }

  private static Transcript same(String input, List<String> words, int count) {
    Transcript alone = Transcript.of(input, words);
    assertThat(withoutSamples(Transcript.of(input, jobs(words, count))))
        .as("%s", words)
        .isEqualTo(withoutSamples(alone));
    return alone;
  }

  /** The rules that a stop names are samples, which depend on when the program was compiled. */
  private static Transcript withoutSamples(Transcript all) {
    return new Transcript(all.status(), all.out(), all.err().replaceAll("(?m)^  in .*\n", ""));
  }

  @Test
  void aStopNamesNoRuleOfAnEarlierQuery() throws IOException {
    List<String> words = run("numbers.eqn", NUMBERS, "--strategy=lazy", "-efib(5)", "-eknot");
    assertThat(same("", words, 2).err()).contains("knot = add").doesNotContain("fib");
  }

  private static String equationQuery(Random random) {
    return switch (random.nextInt(24)) {
      case 0 -> "knot";
      case 1, 2 -> "fob(1)";
      case 3 -> "cons(1, knot)";
      case 4, 5, 6, 7, 8, 9 -> "take(" + random.nextInt(200) + ", from(1))";
      default -> "fib(" + random.nextInt(12) + ")";
    };
  }

  private static String elanQuery(Random random) {
    int n = 1 + random.nextInt(400);
    return List.of("[reachable(move)](N)", "[move](N)", "[move ; move](N)", "N * N", "N + + ]")
        .get(random.nextInt(17) % 5)
        .replace("N", Integer.toString(n));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "eqn",
        "eqn --format=json",
        "eqn --memo=fib",
        "eqn --max-steps=900",
        "eqn --strategy=lazy",
        "eln",
        "eln -n3",
        "eln --distinct --format=json",
        "eln --proof -n5",
        "eln --trace --profile -n5"
      })
  void randomQueriesGiveTheSameTranscript(String mode) throws IOException {
    var random = new Random(mode.hashCode());
    boolean elan = mode.startsWith("eln");
    List<String> command =
        (elan ? run("moves.eln", MOVES) : run("numbers.eqn", NUMBERS))
            .appendAll(List.of(mode.split(" ", -1)).tail());
    for (int count = 2; count <= 4; count++) {
      List<String> queries = List.fill(14, () -> elan ? elanQuery(random) : equationQuery(random));
      same("", command.appendAll(queries.flatMap(query -> List.of("-e", query))), count);
      same(queries.mkString("", elan ? " end\n" : "\n", elan ? " end" : ""), command, count);
    }
  }

  @Test
  void moreQueriesAndMoreOutputThanAreBufferedKeepTheirOrder() throws IOException {
    String large = "take(700, from(1" + "0".repeat(3000) + "))\n";
    String input = "fib(25)\n" + "fib(3)\n".repeat(5000) + "fib(25)\n" + large.repeat(10);
    assertThat(same(input, run("numbers.eqn", NUMBERS), 3).out().length()).isGreaterThan(17 << 20);
  }

  @Test
  void anErrorEndsTheRunThoughALaterQueryNeverEnds() throws IOException {
    List<String> words =
        run("numbers.eqn", NUMBERS, "-efib(22)", "-eknot", "-ehog(3)", "-efib(99)");
    assertThat(same("", words, 4).status()).isEqualTo(3);
  }

  @Test
  void aTimeLimitNamesTheRulesOfTheFirstUnfinishedQuery() throws IOException {
    List<String> words = run("numbers.eqn", NUMBERS, "--timeout=1", "-e1", "-efib(99)", "-e2");
    Transcript stopped = Transcript.of("", jobs(words, 2));
    assertThat(stopped.status()).isEqualTo(3);
    assertThat(stopped.out()).isEqualTo("1\n");
    assertThat(stopped.err()).contains("the time limit of 1 s");
  }

  @Test
  void anInfiniteResultStreamsUntilThePipeCloses() throws IOException {
    var head =
        new ByteArrayOutputStream() {
          final OutputStream pipe =
              new OutputStream() {
                @Override
                public void write(int one) throws IOException {
                  if (size() == 16) {
                    throw new IOException("Broken pipe");
                  }
                  writeBytes(new byte[] {(byte) one});
                }
              };
        };
    List<String> words = run("numbers.eqn", NUMBERS, "-efrom(1)", "-efrom(7)");
    int status = Main.run(jobs(words, 2), InputStream.nullInputStream(), head.pipe, head);
    assertThat(status).isZero();
    assertThat(head.toString(UTF_8)).isEqualTo("cons(1, cons(2, ");
  }

  @Test
  void aPipeIsAnsweredBeforeItsNextQueryComes() throws IOException {
    var out = new ByteArrayOutputStream();
    var seen = new ArrayList<String>();
    var dialogue =
        new InputStream() {
          @Override
          public int read() {
            throw new UnsupportedOperationException();
          }

          @Override
          public int read(byte[] bytes, int from, int count) {
            while (out.toString(UTF_8).lines().count() < seen.size()) {
              LockSupport.parkNanos(1_000_000);
            }
            seen.add(out.toString(UTF_8));
            byte[] query = ("fib(1" + seen.size() + ")\n").getBytes(UTF_8);
            System.arraycopy(query, 0, bytes, from, query.length);
            return seen.size() > 2 ? -1 : query.length;
          }
        };
    assertThat(Main.run(jobs(run("numbers.eqn", NUMBERS), 2), dialogue, out, out)).isZero();
    assertThat(seen).containsExactly("", "89\n", "89\n144\n");
  }

  @Test
  void definitionsAreMadeInOrder() {
    String input = "x = 1;\nx = x + 1;\nx = 10 x;\nx\n";
    assertThat(same(input, List.of("run", "--lang=wl"), 3).out()).isEqualTo("20\n");
  }

  @Test
  void queriesThatFitTheHeapOnlyOneAtATimeAreAllAnswered() throws Exception {
    List<String> words =
        run("numbers.eqn", NUMBERS, "--jobs=4")
            .appendAll(List.range(0, 4).map(i -> "-econs(" + i + ", hog(300000))"));
    assertThat(Transcript.ofProcess(List.of("-Xmx40m", "-XX:+UseSerialGC"), words))
        .isEqualTo(
            new Transcript(
                0, List.range(0, 4).map(i -> "cons(" + i + ", 300000)\n").mkString(), ""));
  }
}
