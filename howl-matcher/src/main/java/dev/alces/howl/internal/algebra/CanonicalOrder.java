package dev.alces.howl.internal.algebra;

import dev.alces.howl.internal.number.Numbers;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.TermOrder;
import dev.alces.kernel.internal.term.Word;
import java.util.Comparator;

/**
 * Wolfram's order. Numbers come first, by value. Any other term is read as a monomial, {@code c
 * b1^e1 ... bn^en}, and compared from its last factor to its first, and then by its coefficient; so
 * like terms are neighbours in a sum, and like bases in a product. Bases are ordered as numbers,
 * strings, symbols, and applications by head, length and arguments.
 */
public final class CanonicalOrder {
  /** Below this depth {@link Term#compareTo} decides, which keeps the order total. */
  private static final int DEPTH = 16;

  /**
   * Below so many levels, equal parts are found in time that follows the graph and not the tree.
   */
  private static final int UNSHARED = 3;

  public static final Comparator<Term> TERMS = new By(By.ALL);
  static final Comparator<Term> MONOMIALS = new By(By.FACTORS);
  static final Comparator<Term> BASES = new By(By.BASE);

  private record By(int key) implements Comparator<Term> {
    static final int ALL = 0;
    static final int FACTORS = 1;
    static final int BASE = 2;

    @Override
    public int compare(Term a, Term b) {
      return switch (key) {
        case ALL -> terms(a, b, DEPTH);
        case FACTORS -> factors(a, b, DEPTH);
        default -> bases(base(a), base(b), DEPTH);
      };
    }
  }

  private CanonicalOrder() {}

  /** As {@link Theory#locate}. */
  public static int locate(Term term, Symbol head) {
    if (Terms.is(head, Names.TIMES) || Terms.is(head, Names.POWER)) {
      return 0;
    }
    return base(factor(term, 1)) instanceof Application last
        ? terms(last.head(), head, DEPTH - 1)
        : -1;
  }

  /** False if none of some sorted terms has a head that is itself an application. */
  public static boolean mayHaveCurriedTerms(Rope sorted) {
    // Such a head sorts after every symbol, unless it is a power or a product of symbols.
    return base(factor(sorted.get(sorted.size() - 1), 1)) instanceof Application last
        && last.head() instanceof Application;
  }

  private static boolean isProduct(Term term) {
    return term instanceof Application product
        && product.arity() > 1
        && Terms.is(product.head(), Names.TIMES);
  }

  /** The number in front of a product, or 1. */
  public static Term coefficient(Term term) {
    Term first = isProduct(term) ? ((Application) term).argument(0) : Numbers.ONE;
    return Numbers.isNumber(first) ? first : Numbers.ONE;
  }

  private static int factorCount(Term term) {
    return isProduct(term)
        ? ((Application) term).arity() - (Numbers.is(coefficient(term), 1) ? 0 : 1)
        : 1;
  }

  private static Term factor(Term term, int fromEnd) {
    return isProduct(term) && term instanceof Application product
        ? product.argument(product.arity() - fromEnd)
        : term;
  }

  static Term base(Term factor) {
    Application power = Terms.as(factor, Names.POWER, 2);
    return power == null || Numbers.is(power.argument(1), 1) ? factor : power.argument(0);
  }

  static Term exponent(Term factor) {
    Application power = Terms.as(factor, Names.POWER, 2);
    return power == null ? Numbers.ONE : power.argument(1);
  }

  private static int terms(Term a, Term b, int depth) {
    if (depth == 0 || TermOrder.same(a, b) || (a instanceof Word && b instanceof Word)) {
      return Terms.compare(a, b);
    }
    if (Numbers.isNumber(a) != Numbers.isNumber(b)) {
      return Numbers.isNumber(a) ? -1 : 1;
    }
    if (!(a instanceof Application || b instanceof Application)) {
      return bases(a, b, depth);
    }
    int order = factors(a, b, depth);
    return order != 0 ? order : bases(coefficient(a), coefficient(b), depth);
  }

  private static int factors(Term a, Term b, int depth) {
    int left = factorCount(a);
    int right = factorCount(b);
    for (int i = 1; i <= Math.min(left, right); i++) {
      Term x = factor(a, i);
      Term y = factor(b, i);
      int order = bases(base(x), base(y), depth);
      order = order != 0 ? order : terms(exponent(x), exponent(y), depth - 1);
      if (order != 0) {
        return order;
      }
    }
    return Integer.compare(left, right);
  }

  private static int bases(Term a, Term b, int depth) {
    if (TermOrder.same(a, b)) {
      return 0;
    }
    if (a instanceof Application x && b instanceof Application y) {
      if (depth <= DEPTH - UNSHARED && TermOrder.compare(a, b) == 0) {
        return 0;
      }
      int order = terms(x.head(), y.head(), depth - 1);
      order = order != 0 ? order : Integer.compare(x.arity(), y.arity());
      for (int i = 0; order == 0 && i < x.arity(); i++) {
        order = terms(x.argument(i), y.argument(i), depth - 1);
      }
      return order;
    }
    if (a instanceof Symbol x && b instanceof Symbol y) {
      return alphabetically(x.name(), y.name());
    }
    int order = Integer.compare(rank(a), rank(b));
    if (order == 0 && Numbers.isNumber(a)) {
      order = Numbers.compare(a, b);
      order = order != 0 ? order : Integer.compare(Numbers.precision(a), Numbers.precision(b));
    }
    String left = Terms.text(a);
    String right = Terms.text(b);
    if (left != null && right != null) {
      return alphabetically(left, right);
    }
    return order != 0 ? order : Terms.compare(a, b);
  }

  private static int rank(Term term) {
    if (Numbers.isNumber(term)) {
      return 0;
    }
    return Terms.text(term) != null ? 1 : term instanceof Application ? 3 : 2;
  }

  /** Letter case only breaks ties, with lower case first. */
  private static int alphabetically(String a, String b) {
    if (a.equals(b)) {
      return 0;
    }
    int order = a.compareToIgnoreCase(b);
    return order != 0 ? order : b.compareTo(a);
  }
}
