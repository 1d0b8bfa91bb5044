package dev.alces.languages.internal.wolfram;

import dev.alces.howl.internal.algebra.CanonicalOrder;
import dev.alces.howl.internal.algebra.Powers;
import dev.alces.howl.internal.number.Numbers;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Multisets;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The layout of sums, products and powers. */
final class Formulas {
  private static final int FACTOR = Operator.TIMES.level + 1;

  private Formulas() {}

  static Layout sum(List<Term> terms) {
    var layout = new Layout(Operator.PLUS.level).term(terms.get(0), Operator.PLUS.level + 1);
    for (Term term : terms.subList(1, terms.size())) {
      Term positive = withoutSign(term);
      layout
          .text(positive == null ? " + " : " - ")
          .term(positive == null ? term : positive, Operator.PLUS.level + 1);
    }
    return layout;
  }

  /** The term t of which this is {@code -t}, if a minus before t reads back as this. */
  private static @Nullable Term withoutSign(Term term) {
    if (Numbers.isNumber(term)) {
      return Numbers.signum(term) < 0 ? Numbers.negate(term) : null;
    }
    Term coefficient = CanonicalOrder.coefficient(term);
    if (Numbers.signum(coefficient) >= 0) {
      return null;
    }
    Rope factors = Rope.argumentsOf((Application) term);
    if (!Numbers.is(coefficient, -1) || Numbers.isNumber(factors.get(1))) {
      return Expression.of(Names.TIMES, factors.with(0, Numbers.negate(coefficient)));
    }
    if (factors.size() > 2) {
      return Expression.of(Names.TIMES, factors.remove(0));
    }
    return Terms.hasHead(factors.get(1), Names.TIMES) ? null : factors.get(1);
  }

  /** A product in normal form is written as a fraction; any other keeps its order. */
  static Layout product(Application product, boolean held) {
    Rope factors = Rope.argumentsOf(product);
    boolean normal =
        !held
            && Multisets.isSorted(factors, CanonicalOrder.TERMS)
            && !Numbers.isNumber(factors.get(1))
            && !Numbers.is(factors.get(0), 1);
    var above = new ArrayList<Term>();
    var below = new ArrayList<Term>();
    for (Term factor : factors.toArray()) {
      Term divisor = normal ? divisor(factor) : null;
      if (normal && Numbers.isExact(factor) && !(factor instanceof Numeral)) {
        below.add(Numeral.of(Numbers.denominator(factor)));
        factor = Numeral.of(Numbers.numerator(factor));
      }
      if (divisor != null) {
        below.add(divisor);
      } else if (!normal || !Numbers.is(factor, 1)) {
        above.add(factor);
      }
    }
    Layout layout = factors(above.isEmpty() ? List.of(Numbers.ONE) : above, !normal);
    if (!below.isEmpty()) {
      layout
          .text(below.size() > 1 ? "/(" : "/")
          .join(below, "*", FACTOR)
          .text(below.size() > 1 ? ")" : "");
    }
    return layout;
  }

  private static Layout factors(List<Term> factors, boolean divides) {
    boolean sign =
        factors.size() > 1 && Numbers.is(factors.get(0), -1) && !Numbers.isNumber(factors.get(1));
    var layout = new Layout(Operator.TIMES.level).text(sign ? "-" : "");
    int first = sign ? 1 : 0;
    Term lead = factors.get(first);
    layout.term(lead, sign || !Numbers.isNumber(lead) ? Operator.NEGATION + 1 : FACTOR);
    for (Term factor : factors.subList(first + 1, factors.size())) {
      Application power = Terms.as(factor, Names.POWER, 2);
      boolean over = divides && power != null && Numbers.is(power.argument(1), -1);
      layout
          .text(over ? "/" : "*")
          .term(over && power != null ? power.argument(0) : factor, Operator.NEGATION + 1);
    }
    return layout;
  }

  /** The term of which a power with a negative exponent is the reciprocal. */
  private static @Nullable Term divisor(Term factor) {
    Application power = Terms.as(factor, Names.POWER, 2);
    if (power == null
        || !Numbers.isExact(power.argument(1))
        || Numbers.signum(power.argument(1)) >= 0) {
      return null;
    }
    return Numbers.is(power.argument(1), -1)
        ? power.argument(0)
        : Powers.power(power.argument(0), Numbers.negate(power.argument(1)));
  }

  static Layout power(Term base, Term exponent, boolean held) {
    if (!held && Terms.equal(exponent, Numbers.HALF)) {
      return new Layout(Operator.CALL.level).text("Sqrt[").term(base, 0).text("]");
    }
    if (!held && Terms.equal(exponent, Numbers.negate(Numbers.HALF))) {
      return new Layout(Operator.TIMES.level).text("1/Sqrt[").term(base, 0).text("]");
    }
    int level = Operator.POWER.level;
    return new Layout(level).term(base, level + 1).text("^").term(exponent, level);
  }
}
