package dev.alces.kernel;

import dev.alces.kernel.internal.term.Functor;
import io.vavr.control.Option;
import java.util.Objects;

/**
 * In a rule, a place for any term; in a subject, a constant. Variables of one name and kind are
 * equal: the sort only says where the variable may stand.
 */
public final class Variable extends Term {
  private final String name;
  private final Option<Sort> sort;
  private final boolean sequence;

  private Variable(String name, Option<Sort> sort, boolean sequence) {
    super(Functor.VARIABLE);
    this.name = Objects.requireNonNull(name);
    this.sort = sort;
    this.sequence = sequence;
  }

  public static Variable of(String name) {
    return new Variable(name, Option.none(), false);
  }

  public static Variable of(String name, Sort sort) {
    return new Variable(name, Option.some(sort), false);
  }

  /**
   * A place for a run of arguments. Its value is an application, whose arguments a {@link
   * Substitution} splices in. Matching one takes a variadic {@link Matcher}.
   */
  public static Variable sequence(String name) {
    return new Variable(name, Option.none(), true);
  }

  public String name() {
    return name;
  }

  public Option<Sort> sort() {
    return sort;
  }

  public boolean isSequence() {
    return sequence;
  }
}
