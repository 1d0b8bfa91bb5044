package dev.alces.howl.internal.builtins;

import dev.alces.howl.internal.algebra.Powers;
import dev.alces.howl.internal.eval.Call;
import dev.alces.howl.internal.eval.Machine;
import dev.alces.howl.internal.eval.Primitive;
import dev.alces.howl.internal.number.Calculator;
import dev.alces.howl.internal.number.Integers;
import dev.alces.howl.internal.number.Numbers;
import dev.alces.howl.internal.number.SizeLimit;
import dev.alces.howl.internal.pattern.Pattern;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Word;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;

/** Multiplying out products and positive integer powers of sums. */
final class Expansion implements Primitive.Family {
  static final String FUNCTIONS =
      """
      1 1 Expand : Listable
      2 2 MultinomialPowerExpand
      """;

  private static final Symbol EXPAND = Symbol.of("Expand");

  @Override
  public Term apply(Call call) {
    Machine machine = call.machine;
    Term term = call.get(0);
    if (call.arity() == 2) {
      Term[] terms = Terms.hasHead(term, Names.LIST) ? Terms.listed(term) : terms(term);
      return machine.eval(power(terms, call.count(1), machine.calculator));
    }
    if (!(term instanceof Application whole) || isExpanded(whole)) {
      return machine.eval(term);
    }
    Term[] parts = Rope.argumentsOf(whole).toArray();
    for (int i = 0; i < parts.length; i++) {
      parts[i] =
          isExpanded(parts[i]) || (i == 1 && Terms.hasHead(whole, Names.POWER))
              ? parts[i]
              : Expression.of(EXPAND, parts[i]);
    }
    if (Terms.hasHead(whole, Names.TIMES)) {
      return machine.evalAll(parts, factors -> multiply(machine, Numbers.ONE, factors, 0));
    }
    if (!Terms.hasHead(whole, Names.POWER)) {
      return machine.eval(Expression.of(whole.head(), parts));
    }
    int exponent = (int) ((Word) parts[1]).word;
    return machine.eval(
        parts[0],
        base ->
            machine.eval(
                power(terms(base), exponent, machine.calculator), sum -> finish(machine, sum)));
  }

  /** Whether a look at the top of a term shows that there is nothing to multiply out. */
  private static boolean isExpanded(Term term) {
    return switch (Terms.headName(term)) {
      case "Plus", "Equal", "Rule" -> false;
      case "Times" -> {
        for (Term factor : Rope.argumentsOf((Application) term).toArray()) {
          if (Terms.hasHead(factor, Names.PLUS) || isPowerOfSum(factor)) {
            yield false;
          }
        }
        yield true;
      }
      default -> !isPowerOfSum(term);
    };
  }

  private static boolean isPowerOfSum(Term term) {
    Application power = Terms.as(term, Names.POWER, 2);
    return power != null
        && Terms.hasHead(power.argument(0), Names.PLUS)
        && power.argument(1) instanceof Word n
        && n.word > 0
        && n.word < Pattern.MANY;
  }

  private static Term[] terms(Term term) {
    Application sum = Terms.as(term, Names.PLUS);
    return sum == null ? new Term[] {term} : Rope.argumentsOf(sum).toArray();
  }

  /** Multiplies by one factor at a time, so that like terms are collected on the way. */
  private static Term multiply(Machine machine, Term product, Term[] factors, int index) {
    if (index == factors.length) {
      return finish(machine, product);
    }
    var products = new ArrayList<Term>();
    Term[] right = terms(factors[index]);
    Term[] left = terms(product);
    SizeLimit.ELEMENTS.check((double) left.length * right.length, machine.meter);
    for (Term a : left) {
      for (Term b : right) {
        machine.meter.chore();
        products.add(Expression.of(Names.TIMES, a, b));
      }
    }
    return machine.eval(
        Expression.of(Names.PLUS, products), sum -> multiply(machine, sum, factors, index + 1));
  }

  /** Roots of a sum may have met, and made a sum again. */
  private static Term finish(Machine machine, Term sum) {
    for (Term term : terms(sum)) {
      if (!isExpanded(term)
          && !Terms.headName(term).equals("Equal")
          && !Terms.hasHead(term, Names.RULE)) {
        machine.activate(false);
        return machine.eval(Expression.of(EXPAND, sum));
      }
    }
    return sum;
  }

  /** The first terms of a multinomial, with the exponent that is left for the others. */
  private record Partial(int next, int left, BigInteger coefficient, Rope factors) {}

  /** The multinomial theorem. */
  private static Term power(Term[] terms, int exponent, Calculator calculator) {
    double count = 1;
    for (int i = 1; i < terms.length; i++) {
      count = count * ((double) exponent + i) / i;
    }
    SizeLimit.ELEMENTS.check(count, calculator.meter);
    Integers integers = calculator.integers;
    var sum = new ArrayList<Term>();
    var pending = new ArrayDeque<Partial>();
    pending.push(new Partial(0, exponent, BigInteger.ONE, Rope.EMPTY));
    while (!pending.isEmpty()) {
      Partial partial = pending.pop();
      if (partial.left() == 0) {
        sum.add(
            Expression.of(
                Names.TIMES, partial.factors().insert(0, Numeral.of(partial.coefficient()))));
        continue;
      }
      BigInteger ways = partial.coefficient();
      int least = partial.next() == terms.length - 1 ? partial.left() : 0;
      for (int k = partial.left(); k >= least && partial.next() < terms.length; k--) {
        calculator.meter.chore();
        Rope factors =
            k == 0
                ? partial.factors()
                : partial.factors().insert(0, Powers.power(terms[partial.next()], Numeral.of(k)));
        pending.push(new Partial(partial.next() + 1, partial.left() - k, ways, factors));
        ways =
            integers
                .multiply(ways, BigInteger.valueOf(k))
                .divide(BigInteger.valueOf(partial.left() - k + 1L));
      }
    }
    return Expression.of(Names.PLUS, sum);
  }
}
