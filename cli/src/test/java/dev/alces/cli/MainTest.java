package dev.alces.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.vavr.collection.List;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  private static final String NUMBERS =
      """
      Symbols cons, add: 2; nil, knot: 0; from, spin: 1; include integer_numerals.
      For all n:
        from[n] = (n . from[add[n; 1]]);
        spin[n] =
          spin[add[n; 1]];
        knot = add[knot; 1];
        include addint.
      """;

  private static final String BITS =
      """
      REC-SPEC Bits
      SORTS Bit
      CONS o : -> Bit  i : -> Bit
      OPNS not : Bit -> Bit
      VARS X : Bit
      RULES
        not(o) -> i
        not(X) -> o
      EVAL
        not(o)
      END-SPEC
      """;

  @TempDir Path folder;
  private InputStream in = InputStream.nullInputStream();
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private String numbers() throws IOException {
    return file("numbers.eqn", NUMBERS);
  }

  private String meta(String block) throws IOException {
    return file("bits.rec", BITS.replace("END-SPEC", "META\n" + block + "\nEND-META\ni\nEND-SPEC"));
  }

  private int alces(String... arguments) {
    out.reset();
    return alces(out, arguments);
  }

  private int alces(OutputStream results, String... arguments) {
    err.reset();
    return Main.run(List.of(arguments), in, results, err);
  }

  private String out() {
    return out.toString(UTF_8);
  }

  private String err() {
    return err.toString(UTF_8);
  }

  /** A stream that takes so many bytes, and then fails. */
  private OutputStream failingAfter(int bytes, Supplier<IOException> failure) {
    return new OutputStream() {
      @Override
      public void write(int b) throws IOException {
        if (out.size() < bytes) {
          out.write(b);
        } else {
          throw failure.get();
        }
      }
    };
  }

  private static void assumeAwk() {
    boolean found =
        List.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .exists(each -> Files.isExecutable(Path.of(each, "awk")));
    assumeTrue(found, "awk is not installed");
  }

  @Test
  void queriesComeFromOptionsElseFromTheFileElseFromInput() throws IOException {
    in = new ByteArrayInputStream("add[1; 2]\n\n : a comment\n(4)".getBytes(UTF_8));
    assertThat(alces("run", "-enot(i)", file("bits.rec", BITS), "-e", "not(not(i))")).isZero();
    assertThat(out()).isEqualTo("o\ni\n");
    assertThat(alces("run", "--eval=innermost", "--", file("bits.rec", BITS))).isZero();
    assertThat(out()).isEqualTo("i\n");
    assertThat(alces("run", numbers())).isZero();
    assertThat(out()).isEqualTo("3\n(4)\n");
    assertThat(err()).isEmpty();
  }

  @Test
  void eachLineOfInputIsAnsweredBeforeTheNextIsRead() throws IOException {
    var seen = new ArrayList<String>();
    in =
        new ByteArrayInputStream("1\n2\n3\n".getBytes(UTF_8)) {
          @Override
          public synchronized int read(byte[] bytes, int from, int length) {
            seen.add(out());
            return super.read(bytes, from, 2);
          }
        };
    assertThat(alces("run", numbers())).isZero();
    assertThat(seen).containsExactly("", "1\n", "1\n2\n", "1\n2\n3\n");
  }

  @Test
  void aBadQueryEndsTheOptionsButNotTheInput() throws IOException {
    assertThat(alces("run", numbers(), "-e", "-1", "-e", "frm[1]", "-e", "2")).isEqualTo(2);
    assertThat(out()).isEqualTo("-1\n");
    assertThat(err()).startsWith("<query 2>:1:1: error: ").contains("fix: write from");
    in = new ByteArrayInputStream("1\nadd[1]\n2\n".getBytes(UTF_8));
    assertThat(alces("run", numbers())).isEqualTo(2);
    assertThat(out()).isEqualTo("1\n2\n");
    assertThat(err()).startsWith("<stdin>:2:1: error: add takes 2");
  }

  @Test
  void aLimitKeepsEarlierAnswersAndNamesTheRules() throws IOException {
    assertThat(alces("run", numbers(), "--max-steps", "1_000", "-e1", "-espin[0]", "-e2"))
        .isEqualTo(3);
    assertThat(out()).isEqualTo("1\n");
    assertThat(err()).contains("1000 steps", "numbers.eqn:4:3: spin[n] = spin[add[n; 1]]");
    assertThat(alces("run", numbers(), "--timeout", ".05", "-e", "spin[0]")).isEqualTo(3);
    assertThat(err()).contains("time limit of 0.05 s");
    assertThat(alces("run", numbers(), "-e", "knot")).isEqualTo(3);
    assertThat(err()).contains("knot = add[knot; 1]");
  }

  @Test
  void allQueriesShareTheStepLimit() throws IOException {
    String bits = file("bits.rec", BITS);
    assertThat(alces("run", bits, "--stats", "--max-steps=2", "-enot(o)", "-enot(o)", "-enot(o)"))
        .isEqualTo(3);
    assertThat(out()).isEqualTo("i\ni\n");
    assertThat(err()).contains("alces: 2 steps in ");
  }

  @Test
  void anInfiniteListStreamsUntilThePipeCloses() throws IOException {
    var pipe = failingAfter(10, () -> new IOException("Broken pipe"));
    assertThat(alces(pipe, "run", numbers(), "-e", "from[1]")).isZero();
    assertThat(out()).isEqualTo("(1 2 3 4 5");
    assertThat(err()).isEmpty();
  }

  @Test
  void otherFailuresAreOneLine() throws IOException {
    assertThat(alces(failingAfter(0, () -> new IOException("No space left")), "--help"))
        .isEqualTo(2);
    assertThat(err()).isEqualTo("alces: error: cannot write the output: No space left\n");
    assertThat(
            alces(
                failingAfter(
                    0,
                    () -> {
                      throw new IllegalStateException("a\nfault");
                    }),
                "--help"))
        .isEqualTo(70);
    assertThat(err()).startsWith("alces: internal error: ").hasLineCount(1);
  }

  @Test
  void aFullHeapOutsideTheReducerIsALimit() throws IOException {
    in =
        new ByteArrayInputStream(new byte[0]) {
          @Override
          public synchronized int read(byte[] bytes, int from, int length) {
            throw new OutOfMemoryError();
          }
        };
    assertThat(alces("run", numbers())).isEqualTo(3);
    assertThat(err()).contains("the heap is full", "-Xmx");
  }

  @Test
  void checkTellsWhetherTheEquationsAreLeftSequential() throws IOException {
    assertThat(alces("check", numbers())).isZero();
    assertThat(out()).contains("numbers.eqn: 3 equations, left-sequential\n  left-sequential: ");
    assertThat(alces("check", file("bits.txt", BITS), "--lang", "rec")).isZero();
    assertThat(out()).contains("not left-sequential");
    assertThat(alces("check", file("bits.rec", BITS), "--strict")).isEqualTo(2);
    assertThat(err()).contains("restriction 3", "bits.rec:7:3", "bits.rec:8:3");
  }

  @Test
  void aMetaBlockRunsOnlyOnRequest() throws IOException {
    String bits = meta("function negated(x) { return \"not(\" x \")\" }\nprint negated(\"i\")");
    assertThat(alces("run", bits)).isEqualTo(2);
    assertThat(err()).contains("bits.rec:11:1: error: ", "--run-meta");
    assertThat(alces("run", bits, "-e", "o")).isZero();
    assumeAwk();
    assertThat(alces("run", bits, "--run-meta")).isZero();
    assertThat(out()).isEqualTo("i\no\ni\n");
  }

  @Test
  void aFaultOfAMetaBlockIsLocated() throws IOException {
    assumeAwk();
    assertThat(alces("run", meta("print (("), "--run-meta")).isEqualTo(2);
    assertThat(err()).contains("bits.rec:11:1: error: awk failed");
    assertThat(alces("run", meta("print \"o\\nnto(o)\""), "--run-meta")).isEqualTo(2);
    assertThat(err()).contains("(output of META):2:1: error: ", "write not");
  }

  @Test
  void theTimeLimitEndsAMetaBlock() throws IOException {
    assumeAwk();
    assertThat(alces("run", meta("while (1) n++"), "--run-meta", "--timeout", "0")).isEqualTo(3);
    assertThat(err()).isEqualTo("alces: stopped: the time limit of 0 s was reached\n");
  }

  @Test
  void theHelpListsEveryCommandAndOption() {
    for (Command command : Main.COMMANDS) {
      assertThat(alces("--help")).isZero();
      assertThat(out()).contains("alces " + command.name());
      assertThat(alces(command.name(), "-h")).isZero();
      assertThat(out()).contains(command.flags().map(Flag::name));
    }
    assertThat(alces("--version")).isZero();
    assertThat(out()).startsWith("alces ");
    assertThat(alces()).isEqualTo(2);
    assertThat(err()).contains("Usage:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rnu FILE                  | write run
          a.eqn                     | alces run a.eqn
          --verison                 | write --version
          run                       | no program is given
          check --lang rec          | no program is given
          run --lang rec            | needs a program
          run FILE FILE             | unexpected argument
          run FILE --max-step 3     | write --max-steps
          run FILE --time 3         | write --timeout
          run FILE -eval lazy       | write --eval
          run FILE -e               | -e needs a value
          run FILE --strict=no      | takes no value
          run FILE --max-steps -1   | whole number
          run FILE --timeout 1.2.3  | number of seconds
          run FILE --timeout .      | number of seconds
          run FILE --eval inermost  | write innermost
          run FILE --lang c         | unknown language
          run FILE --notation lsip  | write lisp
          check FILE --stats        | use it with alces run
          run absent.eqn            | cannot read absent.eqn
          """)
  void badUsageGetsAFix(String line, String words) throws IOException {
    String file = numbers();
    var arguments = List.of(line.split(" ", -1)).map(word -> word.equals("FILE") ? file : word);
    assertThat(alces(arguments.toJavaArray(String[]::new))).isEqualTo(2);
    assertThat(err()).startsWith("alces: error: ").contains(words, "fix: ");
    assertThat(out()).isEmpty();
  }
}
