package dev.alces.benchmarks;

import static dev.alces.howl.Attribute.FLAT;
import static dev.alces.howl.Attribute.ONE_IDENTITY;
import static dev.alces.howl.Attribute.ORDERLESS;

import dev.alces.howl.VariadicMatcher;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Substitution;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import io.vavr.collection.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.infra.Blackhole;

/** All matches of a pattern under a head with any number of arguments. */
public class VariadicMatching extends InnerLoop {
  private final Symbol plus = Symbol.of("plus"), list = Symbol.of("list"), f = Symbol.of("f");
  private final Variable x = Variable.of("x"), rest = Variable.of("rest");
  private final VariadicMatcher matcher =
      VariadicMatcher.builder().head(plus, FLAT, ORDERLESS, ONE_IDENTITY).build();

  private final Term smallSum = matcher.canonical(plus.apply(numerals(10)));
  private final Term largeSum =
      matcher.canonical(plus.apply(numerals(200).appendAll(numerals(200).map(f::apply))));
  private final Term longList = list.apply(numerals(100).appendAll(numerals(100)));

  /** The 1,022 ways to split a sum in two. */
  @Benchmark
  public void splits(Blackhole out) {
    matchAll(plus.apply(x, rest), smallSum, out);
  }

  /** The 200 pairs of x and f(x) in a sum. */
  @Benchmark
  public void repeatedVariable(Blackhole out) {
    matchAll(plus.apply(f.apply(x), x, rest), largeSum, out);
  }

  /** The 100 elements that a list has twice. */
  @Benchmark
  public void sequences(Blackhole out) {
    Term pattern =
        list.apply(Variable.sequence("a"), x, Variable.sequence("b"), x, Variable.sequence("c"));
    matchAll(pattern, longList, out);
  }

  private void matchAll(Term pattern, Term subject, Blackhole out) {
    matcher.matches(pattern, subject, Substitution.empty()).forEachRemaining(out::consume);
  }

  private static List<Term> numerals(int count) {
    return List.range(0, count).map(Numeral::of);
  }
}
