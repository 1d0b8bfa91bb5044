package dev.alces.testing.internal;

import dev.alces.kernel.Term;
import dev.alces.strategies.laws.Tally;
import dev.alces.strategies.laws.Verdict;
import io.vavr.control.Option;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import net.jqwik.api.JqwikException;
import net.jqwik.api.lifecycle.Store;

/**
 * The verdicts of one property. Each assertion, known by the calls that lead to it, is counted
 * alone, so that a well tested one cannot hide another.
 */
public final class Evidence {
  private static final class Cases {
    final Map<Verdict.Kind, String> samples = new EnumMap<>(Verdict.Kind.class);
    Tally tally = Tally.empty();
  }

  private final Map<List<String>, Cases> byAssertion = new LinkedHashMap<>();

  Evidence() {}

  /** Counts a verdict for the assertion that calls this. Outside jqwik it is the only case. */
  public static void record(Verdict verdict, Function<Term, String> printer) {
    Option<Evidence> ofProperty = ofCurrentProperty();
    Evidence evidence = ofProperty.getOrElse(Evidence::new);
    Cases cases = evidence.byAssertion.computeIfAbsent(callers(), calls -> new Cases());
    cases.tally = cases.tally.plus(verdict.kind());
    if (verdict.kind() != Verdict.Kind.HOLDS) {
      cases.samples.computeIfAbsent(verdict.kind(), kind -> verdict.toString(printer));
    }
    if (ofProperty.isEmpty() && evidence.doubt().isDefined()) {
      throw new AssertionError(evidence.doubt().get());
    }
  }

  /** What is wrong with the first assertion that was hardly tested, with cases that show it. */
  Option<String> doubt() {
    for (var entry : byAssertion.entrySet()) {
      Cases cases = entry.getValue();
      if (cases.tally.doubt().isDefined()) {
        return Option.some(
            ("the law at " + entry.getKey().get(0) + " was hardly tested: ")
                + (cases.tally.doubt().get() + " (" + cases.tally + ")\n")
                + String.join("\n", cases.samples.values()));
      }
    }
    return Option.none();
  }

  private static Option<Evidence> ofCurrentProperty() {
    try {
      return Option.some(Store.<Evidence>get(Evidence.class).get());
    } catch (JqwikException outsideProperty) {
      return Option.none();
    }
  }

  private static List<String> callers() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .dropWhile(frame -> frame.getClassName().startsWith("dev.alces.testing."))
                    .takeWhile(frame -> !frame.getClassName().startsWith("net.jqwik.engine."))
                    .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                    .toList());
  }
}
