package dev.alces.howl.internal.builtins;

import dev.alces.howl.internal.eval.Call;
import dev.alces.howl.internal.eval.Continuation;
import dev.alces.howl.internal.eval.Machine;
import dev.alces.howl.internal.eval.Primitive;
import dev.alces.howl.internal.eval.Refusal;
import dev.alces.howl.internal.rules.Definition;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Runs;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sequencing, choice and jumps. */
final class Control implements Primitive.Family {
  static final String FUNCTIONS =
      """
      0 * CompoundExpression Which : HoldAll
      2 4 If : HoldRest
      3 * Switch : HoldRest
      0 * And Or : Flat HoldAll OneIdentity
      1 1 Not Identity ReleaseHold
      0 * Evaluate
      2 2 RuleCondition : HoldAll
      0 1 Return
      1 2 Throw
      1 2 Catch : HoldFirst
      """;

  private final Rules rules;

  /** Receives what is thrown, with its tag, as {@code Throw[value, tag]}. */
  private final class Catch implements Continuation {
    final Call call;
    @Nullable Call thrown;

    Catch(Call call) {
      this.call = call;
    }

    @Override
    public Term resume(Term value) {
      Call source = thrown;
      return source == null || source.arity() == 1
          ? value
          : rules.matches(source.get(1), call.get(1), fits -> fits ? value : raise(source));
    }
  }

  Control(Rules rules) {
    this.rules = rules;
  }

  @Override
  public @Nullable Term apply(Call call) {
    Machine machine = call.machine;
    return switch (call.name) {
      case "CompoundExpression" -> call.arity() == 0 ? Names.NULL : sequence(call, 0);
      case "If" -> choose(call);
      case "Which" -> which(call, inPairs(call, 0));
      case "Switch" -> switchOn(call, inPairs(call, 1));
      case "And", "Or" -> connect(call, 0, new ArrayList<>());
      case "Not" -> negate(call.get(0));
      case "Identity" -> machine.eval(call.get(0));
      case "Evaluate" -> machine.eval(Runs.asTerm(Runs.of(call.term.rope)));
      case "ReleaseHold" -> release(call);
      case "RuleCondition" ->
          machine.eval(
              call.get(1),
              test -> Terms.is(test, Names.TRUE) ? machine.eval(call.get(0)) : Definition.REFUSED);
      case "Return" -> {
        machine.jump(Control::endsReturn);
        yield call.get(0, Names.NULL);
      }
      case "Throw" -> raise(call);
      default -> machine.eval(call.get(0), new Catch(call));
    };
  }

  private static boolean endsReturn(Continuation frame) {
    return (frame instanceof Machine.Activation activation && activation.isDefinition())
        || frame instanceof Loops.EndOfDo
        || frame instanceof Machine.Start;
  }

  private static Term sequence(Call call, int index) {
    return index == call.arity() - 1
        ? call.machine.eval(call.get(index))
        : call.machine.eval(call.get(index), ignored -> sequence(call, index + 1));
  }

  private static @Nullable Term choose(Call call) {
    int branch = Terms.is(call.get(0), Names.TRUE) ? 1 : Terms.is(call.get(0), Names.FALSE) ? 2 : 3;
    return branch == 3 && call.arity() < 4 ? null : call.machine.eval(call.get(branch, Names.NULL));
  }

  private static int inPairs(Call call, int from) {
    if ((call.arity() - from) % 2 != 0) {
      throw new Refusal("argct", "the last case of `` has no value", call.term);
    }
    return from;
  }

  private static Term which(Call call, int index) {
    if (index == call.arity()) {
      return Names.NULL;
    }
    return call.machine.eval(
        call.get(index),
        test -> {
          if (Terms.is(test, Names.TRUE)) {
            return call.machine.eval(call.get(index + 1));
          }
          return Terms.is(test, Names.FALSE)
              ? which(call, index + 2)
              : Expression.of(
                  call.term.head(), call.term.rope.slice(index, call.arity()).with(0, test));
        });
  }

  private Term switchOn(Call call, int index) {
    if (index == call.arity()) {
      call.machine.symbols.distrust();
      return call.unchanged();
    }
    return call.machine.eval(
        call.get(index),
        form ->
            rules.matches(
                call.get(0),
                form,
                fits -> fits ? call.machine.eval(call.get(index + 1)) : switchOn(call, index + 2)));
  }

  private static Term connect(Call call, int index, List<Term> undecided) {
    Symbol neutral = Names.truth(call.name.equals("And"));
    if (index == call.arity() - 1 && undecided.isEmpty()) {
      return call.machine.eval(call.get(index));
    }
    if (index == call.arity()) {
      return undecided.size() > 1
          ? call.settled(Rope.of(undecided))
          : undecided.isEmpty() ? neutral : undecided.get(0);
    }
    return call.machine.eval(
        call.get(index),
        value -> {
          Application inner = Terms.as(value, (Symbol) call.term.head());
          if (inner != null) {
            undecided.addAll(Rope.argumentsOf(inner).toList());
          } else if (Terms.is(value, Names.truth(call.name.equals("Or")))) {
            return value;
          } else if (!Terms.is(value, neutral)) {
            undecided.add(value);
          }
          return connect(call, index + 1, undecided);
        });
  }

  private static @Nullable Term negate(Term term) {
    if (Terms.is(term, Names.TRUE) || Terms.is(term, Names.FALSE)) {
      return Names.truth(Terms.is(term, Names.FALSE));
    }
    return Terms.headName(term).equals("Not") && ((Application) term).arity() == 1
        ? ((Application) term).argument(0)
        : null;
  }

  private static Term release(Call call) {
    return new Walk(call.machine, Levels.ALL, Walk.Order.OUTERMOST) {
      @Override
      Term visit(Term part) {
        return switch (Terms.headName(part)) {
          case "Hold", "HoldForm", "HoldPattern", "HoldComplete" ->
              Runs.asTerm(Runs.of(Rope.argumentsOf((Application) part)));
          default -> KEEP;
        };
      }
    }.over(call.get(0));
  }

  private static Term raise(Call call) {
    boolean caught =
        call.machine.jump(
            frame -> {
              if (frame instanceof Catch handler && handler.call.arity() == call.arity()) {
                handler.thrown = call;
                return true;
              }
              return false;
            });
    if (caught) {
      return call.get(0);
    }
    call.warn(new Refusal("nocatch", "nothing catches ``", call.term));
    call.machine.jump(frame -> frame instanceof Machine.Start);
    return Expression.of(Names.HOLD, call.term);
  }
}
