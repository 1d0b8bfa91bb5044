package dev.alces.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;

/** Any arguments, and any entries of the REPL, end in results or diagnostics. */
class AnyInputTest {
  private static final List<String> PROGRAMS = List.of("bits.rec", "bits.eln", "bits.wl");
  private static final List<String> VALUES =
      List.of(
          "",
          " ",
          "-",
          "--",
          "=",
          ".",
          ",",
          "0",
          "1",
          "2",
          "007",
          "1_0",
          "_",
          "-1",
          "0.5",
          "0,5",
          "1e3",
          "99999999999999999999",
          "\u0663",
          "json",
          "JSON",
          "text",
          "svg",
          "html",
          "maude",
          "ari",
          "wl",
          "edy",
          "elan",
          "eqn",
          "lisp",
          "innermost",
          "hashed",
          "o",
          "not(o)",
          "not(",
          "not",
          "not,",
          "Bit",
          "id",
          "rules",
          "fail",
          "flip",
          "[flip](o)",
          "reachable(flip)",
          "S",
          "S,T",
          "id = id",
          "id = fail",
          "S = id",
          "{\"a\":",
          "\u2013e",
          "\u2018o",
          "'",
          "\"",
          "\0",
          "\u00e9",
          "\ud83d",
          "\ud83d\ude00",
          "a\nb",
          ":",
          "#",
          "--help",
          "-h");

  private static Path folder;

  @BeforeContainer
  static void writePrograms() throws IOException {
    folder = Files.createTempDirectory("alces");
    Files.writeString(
        folder.resolve("bits.rec"),
        """
        REC-SPEC Bits
        SORTS Bit
        CONS o : -> Bit  i : -> Bit
        OPNS not : Bit -> Bit
        VARS X : Bit
        RULES
        not(o) -> i
        EVAL
        not(o)
        END-SPEC
        """);
    Files.writeString(
        folder.resolve("bits.eln"),
        """
        module bits import global traversal[Bit]; end sort Bit; end
        operators global o : Bit; i : Bit; end
        rules for Bit global [flip] o => i end [flip] i => o end end end
        """);
    Files.writeString(folder.resolve("bits.wl"), "not[o] = i;\n");
  }

  @AfterContainer
  static void deletePrograms() throws IOException {
    for (String name : PROGRAMS) {
      Files.delete(folder.resolve(name));
    }
    Files.delete(folder);
  }

  private static Arbitrary<String> programs() {
    return Arbitraries.of(PROGRAMS.asJava()).map(name -> folder.resolve(name).toString());
  }

  private static Arbitrary<String> values() {
    return Arbitraries.of(VALUES.asJava());
  }

  /** An option in one of its spellings, right or wrong; or a stray word. */
  private static Arbitrary<List<String>> option(List<Flag> flags) {
    Arbitrary<Flag> harmless =
        Arbitraries.of(
            flags.filter(flag -> !flag.name().matches("--(allow-io|run-meta)")).asJava());
    return Combinators.combine(
            harmless, values(), programs(), Arbitraries.randomValue(random -> random.nextInt(24)))
        .as(
            (flag, value, program, form) ->
                switch (form) {
                  case 0 -> List.of(value);
                  case 1 -> List.of(flag.name());
                  case 2 -> List.of(flag.name() + value);
                  case 3 -> List.of(flag.name() + "=" + value);
                  case 4 -> List.of(flag.name().substring(1), value);
                  case 5 -> List.of(flag.name(), program);
                  default -> {
                    String[] choices = flag.value().split("\\|", -1);
                    String fit = choices.length > 1 ? choices[form % choices.length] : value;
                    yield flag.takesValue() ? List.of(flag.name(), fit) : List.of(flag.name());
                  }
                });
  }

  private static Arbitrary<List<String>> options(Command command) {
    return option(command.flags())
        .list()
        .ofMaxSize(3)
        .map(all -> List.ofAll(all).flatMap(each -> each));
  }

  @Provide
  Arbitrary<List<String>> commandLines() {
    return Arbitraries.of(Main.COMMANDS.asJava())
        .flatMap(
            command ->
                Combinators.combine(programs(), options(command))
                    .as(
                        (program, words) ->
                            List.of(command.name(), program)
                                .appendAll(needs(command))
                                .appendAll(words)));
  }

  /** What gets a command past its first checks. */
  private static List<String> needs(Command command) {
    return switch (command.name()) {
      case "law" -> List.of("id = id", "--cases=5");
      case "export" -> List.of("--to=maude");
      case "graph", "explain" -> List.of("-eo");
      default -> List.empty();
    };
  }

  @Provide
  Arbitrary<List<String>> words() {
    Arbitrary<String> names =
        Arbitraries.of(Main.COMMANDS.map(Command::name).append("help").asJava());
    return Arbitraries.oneOf(names, values()).list().ofMaxSize(3).map(List::ofAll);
  }

  @Provide
  Arbitrary<List<String>> dialogues() {
    Arbitrary<String> directives =
        Combinators.combine(
                Arbitraries.of(Directive.words().remove(":quit").asJava()),
                Arbitraries.of(1, 2, 4, 20, 20, 20),
                Arbitraries.of(" ", " ", "\t", "", "\u00a0"),
                values())
            .as(
                (word, length, gap, rest) ->
                    word.substring(0, Math.min(length, word.length())) + gap + rest);
    Arbitrary<String> loads =
        Combinators.combine(programs(), options(new ReplCommand()))
            .as((program, words) -> ":load '" + program + "' " + words.mkString(" "));
    return Combinators.combine(
            programs(),
            Arbitraries.frequencyOf(
                    Tuple.of(5, directives), Tuple.of(3, values()), Tuple.of(1, loads))
                .list()
                .ofMaxSize(10))
        .as((program, entries) -> List.ofAll(entries).prepend(":load " + program));
  }

  @Property(seed = "1", tries = 200)
  void anyOptions(@ForAll("commandLines") List<String> words) {
    assertOrderly(Transcript.of("", words));
  }

  @Property(seed = "1", tries = 200)
  void anyWords(@ForAll("words") List<String> words) {
    assertOrderly(Transcript.of("", words));
  }

  @Property(seed = "1", tries = 60)
  void noEntryEndsTheRepl(@ForAll("dialogues") List<String> entries) {
    Transcript dialogue = Transcript.of(entries.mkString("", "\n", "\n\n:help\n"), List.of("repl"));
    assertOrderly(dialogue);
    assertThat(dialogue.status()).isZero();
    assertThat(dialogue.out()).endsWith(Directive.help() + "\n");
  }

  private static void assertOrderly(Transcript transcript) {
    assertThat(transcript.err()).doesNotContain("internal error", "Exception");
    assertThat(transcript.status()).isBetween(0, 3);
    assertThat(transcript.status() < 2 || !transcript.err().isBlank()).isTrue();
  }
}
