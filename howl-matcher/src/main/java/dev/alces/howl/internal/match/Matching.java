package dev.alces.howl.internal.match;

import dev.alces.howl.internal.pattern.Pattern;
import dev.alces.howl.internal.pattern.Prepared;
import dev.alces.howl.internal.term.Theory;
import dev.alces.kernel.Matcher;
import dev.alces.kernel.Substitution;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import io.vavr.collection.List;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Gives the matches of one pattern as iterators. A predicate answers the search's questions. */
public final class Matching {
  private final Prepared pattern;
  private final Refusal refusal;
  private final @Nullable Plan plan;
  private final Theory theory;
  private final Predicate<Term> tests;

  /**
   * Prepares a pattern for canonical subjects.
   *
   * @param planned whether to compile it, if it can be; the matches are the same
   */
  public Matching(Term pattern, Theory theory, Predicate<Term> tests, boolean planned) {
    this.pattern = Prepared.of(pattern, theory);
    this.refusal = new Refusal(this.pattern.pattern());
    this.plan = planned ? Planner.plan(this.pattern) : null;
    this.theory = theory;
    this.tests = tests;
  }

  public Iterator<Substitution> substitutions(Term subject, Substitution bound, Runnable pulse) {
    if (refusal.applies(subject, theory)) {
      return Collections.emptyIterator();
    }
    return new Matches<>(subject, bound, pulse) {
      @Override
      Substitution of(@Nullable Term[] slots) {
        return pattern.extend(bound, slots);
      }
    };
  }

  /** The matches as the values of some variables, read straight from their slots. */
  public Matcher.PreparedPattern projection(List<Variable> variables) {
    return new Projection(variables.toJavaList().toArray(new Variable[0]));
  }

  private final class Projection implements Matcher.PreparedPattern {
    private final Variable[] variables;
    private final int[] slots;

    Projection(Variable[] variables) {
      this.variables = variables;
      this.slots = new int[variables.length];
      Arrays.fill(slots, Pattern.NO_NAME);
      for (int slot = 0; slot < pattern.names().size(); slot++) {
        for (int i = 0; i < slots.length; i++) {
          slots[i] = variables[i].equals(pattern.variable(slot)) ? slot : slots[i];
        }
      }
    }

    @Override
    public Iterator<Term[]> matches(Term subject, Runnable pulse) {
      if (refusal.applies(subject, theory)) {
        return Collections.emptyIterator();
      }
      return new Matches<>(subject, Substitution.empty(), pulse) {
        @Override
        Term[] of(@Nullable Term[] held) {
          var values = new Term[slots.length];
          for (int i = 0; i < values.length; i++) {
            values[i] =
                slots[i] == Pattern.NO_NAME
                    ? variables[i]
                    : Prepared.valueOf(variables[i], held[slots[i]]);
          }
          return values;
        }
      };
    }
  }

  private abstract class Matches<T> implements Iterator<T> {
    private final Substitution bound;
    private Plan.@Nullable Run run;
    private @Nullable Search search;
    private boolean matched;

    Matches(Term subject, Substitution bound, Runnable pulse) {
      this.bound = bound;
      if (plan != null && !pattern.isBoundIn(bound)) {
        run = plan.new Run(subject, theory, pulse);
      } else {
        search = new Search(pattern.pattern(), subject, pattern.slots(bound), theory);
        search.pulse = pulse;
      }
    }

    /** The match that these slots hold. They change afterwards. */
    abstract T of(@Nullable Term[] slots);

    @Override
    public final boolean hasNext() {
      matched = matched || (run != null ? run.advance() : advance(Objects.requireNonNull(search)));
      return matched;
    }

    private boolean advance(Search general) {
      Search.Status status = general.advance();
      while (status == Search.Status.ASKING) {
        general.answer(tests.test(question(general)));
        status = general.advance();
      }
      return status == Search.Status.MATCHED;
    }

    private Term question(Search search) {
      if (search.condition() == Search.NO_CONDITION) {
        return search.test();
      }
      Term condition = pattern.withVariables(pattern.conditions().get(search.condition()));
      return pattern.extend(bound, search.values()).apply(condition);
    }

    @Override
    public final T next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      matched = false;
      return of(run != null ? run.values : Objects.requireNonNull(search).values());
    }
  }
}
