package dev.alces.languages.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Source;
import dev.alces.languages.LoadOptions;
import dev.alces.languages.Script;
import dev.alces.languages.Scripts;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** The property that any input ends in a result or a diagnostic, for every notation. */
public final class Damage {
  private static final String NOISE =
      "()[]{};:,.=-<>#'\"`\\/*_@&|!?$ \t\n\r09xX\u00A0\u0000\uD83D\u0301\uFEFF“’–→λ";

  private Damage() {}

  /** The samples, each with a few parts cut out, repeated, or replaced by odd characters. */
  public static Arbitrary<String> to(String... samples) {
    return Arbitraries.randomValue(random -> edit(samples[random.nextInt(samples.length)], random));
  }

  private static String edit(String sample, Random random) {
    var text = new StringBuilder(sample);
    for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
      int at = random.nextInt(text.length());
      int from = random.nextInt(sample.length());
      int to = Math.min(sample.length(), from + random.nextInt(16));
      switch (random.nextInt(8)) {
        case 0 -> text.setLength(at);
        case 1, 2 -> text.delete(at, at + 1 + random.nextInt(6));
        case 3, 4 -> text.insert(at, NOISE.charAt(random.nextInt(NOISE.length())));
        default -> text.insert(at, sample, from, to);
      }
    }
    return text.toString();
  }

  /** Asserts that a text is a program or gets diagnostics. It may import no file. */
  public static Option<Script> assertLoadsOrIsRefused(String notation, String text) {
    LoadOptions options =
        LoadOptions.defaults().withLanguage(notation).withImportsConfinedTo(List.empty());
    var script = Scripts.read(Source.of("<text>", text), options);
    if (script.isLeft()) {
      assertThat(script.getLeft()).isNotEmpty().allSatisfy(Damage::assertHelpful);
    }
    return script.toOption();
  }

  /** Asserts that a text is a term that can be printed, or gets a diagnostic. */
  public static void assertParsesOrIsRefused(Script script, String text) {
    script.parse(text).peekLeft(Damage::assertHelpful).forEach(script::print);
  }

  /** Asserts that a diagnostic has a place and a fix. */
  public static void assertHelpful(Diagnostic fault) {
    assertThat(fault.toString()).matches("(?s).+:\\d+:\\d+: error: .*fix: .+");
  }
}
