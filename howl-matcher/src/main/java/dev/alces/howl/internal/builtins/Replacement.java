package dev.alces.howl.internal.builtins;

import dev.alces.howl.internal.eval.Call;
import dev.alces.howl.internal.eval.Machine;
import dev.alces.howl.internal.eval.Primitive;
import dev.alces.howl.internal.eval.Refusal;
import dev.alces.howl.internal.eval.Rewriting;
import dev.alces.howl.internal.rules.Code;
import dev.alces.howl.internal.rules.RuleIndex;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Word;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** Applying rules. */
final class Replacement implements Primitive.Family {
  static final String FUNCTIONS =
      """
      1 2 ReplaceAll MatchQ
      1 3 ReplaceRepeated ReplaceList
      1 4 Replace
      """;

  /** Unless {@code MaxIterations} is given, {@code //.} makes this many passes at most. */
  private static final int MOST_PASSES = 1 << 16;

  /** And this many that each visit more parts than any before, since such passes grow slow. */
  private static final int MOST_GROWING_PASSES = 1 << 13;

  private final Rules rules;

  Replacement(Rules rules) {
    this.rules = rules;
  }

  @Override
  public @Nullable Term apply(Call call) {
    if (call.arity() == 1) {
      return null;
    }
    if (call.name.equals("MatchQ")) {
      return rules.matches(call.get(0), call.get(1), Names::truth);
    }
    Application sets = Terms.as(call.get(1), Names.LIST);
    if (sets != null && sets.arity() > 0 && Terms.hasHead(sets.argument(0), Names.LIST)) {
      Term[] calls = Rope.argumentsOf(sets).toArray();
      for (int i = 0; i < calls.length; i++) {
        calls[i] = Expression.of(call.term.head(), call.term.rope.with(1, calls[i]));
      }
      return call.machine.eval(Expression.of(Names.LIST, calls));
    }
    RuleIndex index = rules.read(call.get(1));
    return switch (call.name) {
      case "ReplaceAll" -> new Pass(call.machine, index).over(call.get(0));
      case "ReplaceRepeated" -> new Repetition(call, index).over(call.get(0));
      case "ReplaceList" -> replaceList(call, index);
      default ->
          new Walk(call.machine, Levels.of(call, 2, Levels.TOP), Walk.Order.INNERMOST) {
            @Override
            Term visit(Term part) {
              return rules.first(index.candidates(part), part, Rewriting.Purpose.WHOLE);
            }
          }.over(call.get(0));
    };
  }

  @Override
  public @Nullable Term applyCurried(Call call) {
    return Builtins.operatorForm(call, true);
  }

  private class Pass extends Walk {
    private final RuleIndex index;

    Pass(Machine machine, RuleIndex index) {
      super(machine, Levels.ALL, Order.OUTERMOST);
      this.index = index;
    }

    @Override
    final Term visit(Term part) {
      return rules.first(index.candidates(part), part, Rewriting.Purpose.PART);
    }
  }

  private final class Repetition extends Pass {
    private final Call call;
    private final int limit;
    private Term last;
    private int passes;
    private int growing;
    private long mostVisits;

    Repetition(Call call, RuleIndex index) {
      super(call.machine, index);
      this.call = call;
      this.last = call.get(0);
      this.limit = call.arity() == 2 ? -1 : maxIterations(call.get(2));
    }

    @Override
    Term finish(Term rebuilt) {
      return machine.eval(rebuilt, this::again);
    }

    private Term again(Term value) {
      if (Terms.equal(value, last)) {
        return value;
      }
      last = value;
      if (++passes == limit) {
        call.warn(new Refusal("rrlim", "stopped after " + passes + " passes"));
        return value;
      }
      growing += visits > mostVisits ? 1 : 0;
      mostVisits = Math.max(mostVisits, visits);
      visits = 0;
      if (limit < 0 && (passes == MOST_PASSES || growing == MOST_GROWING_PASSES)) {
        throw machine.meter.stopped(
            Stop.Reason.SIZE,
            "the iteration limit of ReplaceRepeated was reached after "
                + passes
                + " passes (MaxIterations sets it)");
      }
      return over(value);
    }
  }

  private static int maxIterations(Term option) {
    Application rule = Terms.as(option, Names.RULE, 2);
    if (rule != null && rule.argument(0).equals(Symbol.of("MaxIterations"))) {
      if (rule.argument(1) instanceof Word n && n.word > 0) {
        return (int) Math.min(n.word, Integer.MAX_VALUE);
      }
      if (Terms.is(rule.argument(1), Names.INFINITY)) {
        return Integer.MAX_VALUE;
      }
    }
    throw new Refusal("opt", "expected MaxIterations -> n, but found ``", option);
  }

  private static Term replaceList(Call call, RuleIndex index) {
    int most = call.arity() == 3 ? call.count(2) : Integer.MAX_VALUE;
    var results = new ArrayList<Term>();
    if (most == 0) {
      return Expression.of(Names.LIST, results);
    }
    return new Rewriting(
        call.machine, index.candidates(call.get(0)), call.get(0), Rewriting.Purpose.WHOLE) {
      @Override
      protected Term found(Code result, @Nullable Term[] slots) {
        machine.push(
            value -> {
              results.add(value);
              return results.size() == most ? exhausted() : next();
            });
        return machine.eval(result, slots);
      }

      @Override
      protected Term exhausted() {
        return machine.eval(Expression.of(Names.LIST, results));
      }
    }.next();
  }
}
