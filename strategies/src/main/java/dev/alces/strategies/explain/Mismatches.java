package dev.alces.strategies.explain;

import static dev.alces.kernel.internal.term.Subterms.argumentsOf;
import static dev.alces.kernel.internal.term.Subterms.headOf;

import dev.alces.kernel.Application;
import dev.alces.kernel.Matcher;
import dev.alces.kernel.Qualification;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Substitution;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.SymbolClass;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.kernel.internal.text.Spelling;
import dev.alces.strategies.internal.analysis.Rules;
import dev.alces.strategies.internal.analysis.Shapes;
import io.vavr.collection.List;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;

/** The places at which a term differs from a pattern, with what was wanted and what was found. */
final class Mismatches {
  private record Pair(Term pattern, Term subject, List<Integer> reversed) {}

  private final Inquiry inquiry;
  private final Matcher matcher;
  private final Map<Variable, Pair> bound = new HashMap<>();
  private final ArrayList<String> differences = new ArrayList<>();
  private int agreements;
  private boolean unknown;

  Mismatches(Inquiry inquiry, Term pattern, Term subject, List<Qualification> qualifications) {
    this.inquiry = inquiry;
    this.matcher = inquiry.program.matcher();
    var pending = new ArrayDeque<Pair>();
    pending.push(new Pair(pattern, subject, List.empty()));
    while (!pending.isEmpty()) {
      Pair pair = pending.pop();
      if (pair.pattern() instanceof Variable variable) {
        bind(variable, pair, qualifications);
      } else if (pair.pattern() instanceof Application node && !isFree(node.head())) {
        compareModulo(pair);
      } else if (Shapes.sameRoot(pair.pattern(), pair.subject())) {
        agreements++;
        for (int i = Shapes.arityOf(pair.pattern()); i > 0; i--) {
          pending.push(
              new Pair(
                  ((Application) pair.pattern()).argument(i - 1),
                  ((Application) pair.subject()).argument(i - 1),
                  pair.reversed().prepend(i)));
        }
      } else {
        differ(pair, inquiry.show(pair.pattern()), remark(pair));
      }
    }
  }

  /** Fewer differences come closer, and then more symbols in common. */
  int closeness() {
    return Math.min(agreements, 999) - 1_000 * Math.min(differences.size(), 900);
  }

  List<Explanation> reasons() {
    return differences.isEmpty()
        ? List.of(
            Explanation.of(
                unknown
                    ? "it depends on a part that is too far into the term to be looked at"
                    : "each part matches, but not with the same values of the variables"))
        : List.ofAll(differences).take(3).map(Explanation::of);
  }

  /** Whether a term has one of the forms. */
  static boolean satisfies(Inquiry inquiry, Qualification qualification, Term value) {
    Variable variable = qualification.variable();
    return Rules.cases(Rule.of(variable, variable).with(qualification))
        .exists(
            plain ->
                inquiry
                    .known
                    .matches(plain.left(), value, Substitution.empty())
                    .exists(
                        match ->
                            plain
                                .qualifications()
                                .map(Qualification::variable)
                                .forAll(
                                    v ->
                                        inquiry.known.isIn(
                                            Rules.classOf(plain, v).get(), match.apply(v)))));
  }

  private boolean isFree(Term head) {
    return head instanceof Symbol symbol
        && (Reserved.isStrategy(symbol) || matcher.role(symbol) == Matcher.Role.FREE);
  }

  private void bind(Variable variable, Pair pair, List<Qualification> qualifications) {
    Pair first = bound.putIfAbsent(variable, pair);
    if (first != null && !first.subject().equals(pair.subject())) {
      String same = ", the value of " + inquiry.show(variable) + " in " + place(first);
      differ(pair, inquiry.show(first.subject()) + same, "");
    }
    for (Qualification qualification : qualifications) {
      if (qualification.variable().equals(variable)
          && !satisfies(inquiry, qualification, pair.subject())) {
        differ(pair, qualification.forms().map(this::describe).mkString(" or "), remark(pair));
      }
    }
  }

  private void compareModulo(Pair pair) {
    if (matches(pair.pattern(), pair.subject())) {
      agreements++;
      return;
    }
    String remark = remark(pair);
    if (headOf(pair.pattern()).equals(headOf(pair.subject()))) {
      agreements++;
      List<Term> present = argumentsOf(pair.subject());
      remark =
          argumentsOf(pair.pattern())
              .filter(part -> !headOf(part).equals(headOf(pair.pattern())))
              .find(part -> !present.exists(argument -> matches(part, argument)))
              .map(part -> ", where no argument matches " + inquiry.show(part))
              .getOrElse(", whose arguments match in no arrangement");
    }
    differ(pair, inquiry.show(pair.pattern()), remark);
  }

  private boolean matches(Term pattern, Term subject) {
    return matcher.matches(pattern, subject, Substitution.empty()).hasNext();
  }

  private void differ(Pair pair, String wanted, String remark) {
    if (pair.subject().equals(Shapes.ELLIPSIS)) {
      unknown = true;
    } else {
      differences.add(
          (pair.reversed().isEmpty() ? "" : place(pair) + ": ")
              + ("wanted " + wanted + ", found " + inquiry.show(pair.subject()) + remark));
    }
  }

  private String remark(Pair pair) {
    if (inquiry.known.isFunction(headOf(pair.subject()))) {
      return ", which is stuck";
    }
    boolean atom = inquiry.known.isIn(SymbolClass.ATOMIC_SYMBOLS, pair.subject());
    if (atom && !inquiry.program.signature().isOpen() && pair.pattern() instanceof Symbol wanted) {
      return Spelling.closest(pair.subject().toString(), List.of(wanted.name()))
          .map(meant -> ", which is not declared: was " + meant + " meant?")
          .getOrElse("");
    }
    return inquiry.known.isFunction(headOf(pair.pattern())) ? ", as calls are reduced first" : "";
  }

  private String describe(Qualification.Form form) {
    if (form instanceof Qualification.Like like) {
      return inquiry.show(like.pattern());
    }
    return switch (((Qualification.InClass) form).symbols()) {
      case INTEGER_NUMERALS -> "an integer";
      case TRUTH_VALUES -> "a truth value";
      case ATOMIC_SYMBOLS -> "an atom";
      case LITERALS -> "a literal";
    };
  }

  private static String place(Pair pair) {
    return "argument " + pair.reversed().reverse().mkString(".");
  }
}
