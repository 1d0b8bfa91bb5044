package dev.alces.howl.internal.builtins;

import dev.alces.howl.internal.eval.Call;
import dev.alces.howl.internal.eval.Continuation;
import dev.alces.howl.internal.eval.Entry;
import dev.alces.howl.internal.eval.Machine;
import dev.alces.howl.internal.eval.Primitive;
import dev.alces.howl.internal.eval.Refusal;
import dev.alces.howl.internal.number.Numbers;
import dev.alces.howl.internal.number.SizeLimit;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Loops, and tables over iterators. Each round is a step. */
final class Loops implements Primitive.Family {
  static final String FUNCTIONS =
      """
      1 * Table Do : HoldAll
      2 * Sum Product : HoldAll
      1 2 While : HoldAll
      3 4 For : HoldAll
      0 0 Break Continue
      """;

  /** Lies under a loop, where {@code Break} goes. */
  private static class End implements Continuation {
    @Override
    public Term resume(Term value) {
      return value;
    }
  }

  /** A {@code Do} ends at {@code Return} too. */
  static final class EndOfDo extends End {}

  /** Lies under the body of a loop, where {@code Continue} goes. */
  private interface Round extends Continuation {}

  @Override
  public Term apply(Call call) {
    Machine machine = call.machine;
    switch (call.name) {
      case "Break", "Continue" -> {
        boolean leaves = call.name.equals("Break");
        if (!machine.jump(frame -> leaves ? frame instanceof End : frame instanceof Round)) {
          throw new Refusal("nofdw", "`` is not inside a loop", call.term);
        }
        return Names.NULL;
      }
      case "While" -> {
        machine.push(new End());
        return repeat(machine, call.get(0), call.get(1, Names.NULL), Names.NULL);
      }
      case "For" -> {
        machine.push(new End());
        return machine.eval(
            call.get(0),
            start -> repeat(machine, call.get(1), call.get(3, Names.NULL), call.get(2)));
      }
      default -> {
        if (call.name.equals("Do")) {
          machine.push(new EndOfDo());
        }
        return call.arity() == 1 ? machine.eval(call.get(0)) : iterate(call, 1);
      }
    }
  }

  private static Term repeat(Machine machine, Term test, Term body, Term advance) {
    machine.meter.charge(null);
    Round next = done -> machine.eval(advance, moved -> repeat(machine, test, body, advance));
    return machine.eval(
        test, holds -> Terms.is(holds, Names.TRUE) ? machine.eval(body, next) : Names.NULL);
  }

  /** Runs over the iterator at an index, and inside it over the later ones. */
  private static Term iterate(Call call, int index) {
    Term written = call.get(index);
    return Terms.hasHead(written, Names.LIST)
        ? iterate(call, index, written)
        : call.machine.eval(written, value -> iterate(call, index, value));
  }

  private static Term iterate(Call call, int index, Term iterator) {
    Term[] parts = Terms.listed(iterator);
    Term name = parts.length > 1 ? parts[0] : null;
    Term[] bounds = name == null ? parts : Arrays.copyOfRange(parts, 1, parts.length);
    return call.machine.evalAll(
        bounds,
        values -> {
          Application listed = values.length == 1 ? Terms.as(values[0], Names.LIST) : null;
          Progression range = listed == null ? Progression.of(values, call.calculator()) : null;
          if ((listed == null && range == null) || !(name == null || name instanceof Symbol)) {
            return unbounded(call, index, iterator);
          }
          Entry variable = name == null ? null : Scopes.localise(call.machine, (Symbol) name);
          long count = listed != null ? listed.arity() : Objects.requireNonNull(range).count();
          if (call.name.equals("Table")) {
            SizeLimit.ELEMENTS.check((double) count, call.machine.meter);
          }
          return new Round() {
            private final List<Term> results = new ArrayList<>();
            private long done;

            @Override
            public Term resume(Term value) {
              if (done > 0 && !call.name.equals("Do")) {
                add(call, results, value);
              }
              if (done == count) {
                return collect(call, results);
              }
              call.machine.meter.charge(null);
              Term element =
                  range != null
                      ? range.get(done, call.calculator())
                      : Objects.requireNonNull(listed).argument((int) done);
              done++;
              if (variable != null) {
                call.machine.symbols.setValue(variable, element, null);
              }
              // Continue goes to a Do, and never to a table.
              call.machine.push(call.name.equals("Do") ? this : result -> resume(result));
              return index == call.arity() - 1
                  ? call.machine.eval(call.get(0))
                  : iterate(call, index + 1);
            }
          }.resume(Names.NULL);
        });
  }

  /** The loop from an iterator on, unevaluated. A sum with symbolic bounds is no error. */
  private static Term unbounded(Call call, int index, Term iterator) {
    if (call.name.equals("Table") || call.name.equals("Do")) {
      call.warn(new Refusal("iterb", "the iterator `` does not have proper bounds", iterator));
    }
    call.machine.symbols.distrust();
    return Expression.of(
        call.term.head(), call.term.rope.slice(index, call.arity()).insert(0, call.get(0)));
  }

  /** Exact numbers are folded as they come, so that a long sum of them takes no memory. */
  private static void add(Call call, List<Term> results, Term value) {
    int last = results.size() - 1;
    if (call.name.equals("Table")
        || last < 0
        || !Numbers.isExact(value)
        || !Numbers.isExact(results.get(last))) {
      results.add(value);
    } else if (call.name.equals("Sum")) {
      results.set(last, call.calculator().add(results.get(last), value));
    } else {
      results.set(last, call.calculator().multiply(results.get(last), value));
    }
  }

  private static Term collect(Call call, List<Term> results) {
    return switch (call.name) {
      case "Do" -> Names.NULL;
      case "Table" -> call.machine.eval(Expression.of(Names.LIST, results));
      default ->
          call.machine.eval(
              Expression.of(call.name.equals("Sum") ? Names.PLUS : Names.TIMES, results));
    };
  }
}
