package dev.alces.languages.internal.endymion;

import dev.alces.kernel.Application;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Fold;
import dev.alces.kernel.internal.text.Spelling;
import dev.alces.languages.internal.endymion.syntax.Forms;
import dev.alces.languages.internal.endymion.syntax.Printer;
import dev.alces.strategies.explain.Explanation;
import io.vavr.collection.List;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The calls that stay in a value. A macro or a function never leaves one, so these have neither.
 */
final class UnknownCalls extends Fold<Term> {
  private static final int MOST_SHOWN = 5;

  private final Map<Term, Application> byHead = new LinkedHashMap<>();

  private UnknownCalls() {}

  /** One call of each unknown name, innermost first, with the defined name that is closest. */
  static List<Explanation> in(Term value, Iterable<String> defined) {
    var calls = new UnknownCalls();
    calls.over(value);
    return List.ofAll(calls.byHead.values()).take(MOST_SHOWN).map(call -> explain(call, defined));
  }

  private static Explanation explain(Application call, Iterable<String> defined) {
    String name = Printer.brief(call.head());
    String guess =
        Spelling.closest(name, List.ofAll(defined).remove(name))
            .map(other -> "; did you mean " + other + "?")
            .getOrElse("");
    return Explanation.of(
        Printer.brief(call) + " is stuck",
        Explanation.of("no macro or function is named " + name + guess));
  }

  @Override
  protected @Nullable Term whole(Term term) {
    return term instanceof Application ? null : term;
  }

  @Override
  protected Term combine(Application call, Term head, java.util.List<Term> arguments) {
    if (!(head instanceof Application) && !Forms.isBuiltInSyntax(call)) {
      byHead.putIfAbsent(head, call);
    }
    return call;
  }
}
