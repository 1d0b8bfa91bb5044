package dev.alces.howl.internal.rules;

import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Runs;
import dev.alces.kernel.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A term with holes, whose values are in an array. An empty slot stands for an empty run. */
public abstract sealed class Code {
  /** Code up to this depth is instantiated by recursion. */
  private static final int SHALLOW = 24;

  /** A term without holes. */
  public static final class Constant extends Code {
    public final Term term;

    public Constant(Term term) {
      this.term = term;
    }
  }

  /** A hole. As an argument, a run in it is spliced. */
  public static final class Hole extends Code {
    public final int slot;

    Hole(int slot) {
      this.slot = slot;
    }
  }

  /** An application with a hole in it. */
  public static final class Apply extends Code {
    public final Code head;
    public final Code[] arguments;
    private final int depth;

    /** A place for the evaluator to keep what it knows of a constant head. */
    public @Nullable Object headCache;

    Apply(Code head, Code[] arguments) {
      this.head = head;
      this.arguments = arguments;
      int deepest = head instanceof Apply apply ? apply.depth : 0;
      for (Code argument : arguments) {
        deepest = Math.max(deepest, argument instanceof Apply apply ? apply.depth : 0);
      }
      this.depth = deepest + 1;
    }

    /** Whether some argument is a run, so that the number of arguments is not that of the code. */
    public boolean splices(@Nullable Term[] values) {
      for (Code argument : arguments) {
        if (argument instanceof Hole hole) {
          Term value = values[hole.slot];
          if (value == null || Runs.isRun(value)) {
            return true;
          }
        }
      }
      return false;
    }

    private Term build(Term operator, Term[] parts, @Nullable Term[] values) {
      if (!splices(values)) {
        return Expression.of(operator, parts);
      }
      Rope all = Rope.EMPTY;
      for (int i = 0; i < parts.length; i++) {
        all =
            arguments[i] instanceof Hole hole
                ? all.concat(
                    Runs.termsOf(Objects.requireNonNullElse(values[hole.slot], Runs.EMPTY)))
                : all.insert(all.size(), parts[i]);
      }
      return Expression.of(operator, all);
    }
  }

  private record Visit(Apply code, List<Term> done) {}

  public final Term instantiate(@Nullable Term[] values) {
    if (!(this instanceof Apply apply)) {
      return this instanceof Hole hole ? Runs.asTerm(values[hole.slot]) : ((Constant) this).term;
    }
    if (apply.depth > SHALLOW) {
      return instantiateOnHeap(apply, values);
    }
    var parts = new Term[apply.arguments.length];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = apply.arguments[i].instantiate(values);
    }
    return apply.build(apply.head.instantiate(values), parts, values);
  }

  private static Term instantiateOnHeap(Apply root, @Nullable Term[] values) {
    var visits = new ArrayDeque<Visit>();
    visits.push(new Visit(root, new ArrayList<>()));
    while (true) {
      Apply code = visits.element().code();
      List<Term> done = visits.element().done();
      if (done.size() <= code.arguments.length) {
        Code part = done.isEmpty() ? code.head : code.arguments[done.size() - 1];
        if (part instanceof Apply deep && deep.depth > SHALLOW) {
          visits.push(new Visit(deep, new ArrayList<>()));
        } else {
          done.add(part.instantiate(values));
        }
        continue;
      }
      Term term = code.build(done.remove(0), done.toArray(new Term[0]), values);
      visits.pop();
      if (visits.isEmpty()) {
        return term;
      }
      visits.element().done().add(term);
    }
  }
}
