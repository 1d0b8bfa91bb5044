package dev.alces.howl.internal.match;

import dev.alces.howl.internal.pattern.Pattern;
import dev.alces.howl.internal.term.Attributes;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Runs;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Term;
import org.jspecify.annotations.Nullable;

/** One occurrence of a head in the subject: it makes a term of what a variable takes. */
final class Operator {
  final Search search;
  final Application subject;
  final boolean flat;

  /** Whether a variable takes one argument as {@code f[a]} or as {@code a}, once that is chosen. */
  private final @Nullable Term @Nullable [] mark;

  Operator(Search search, Application subject, int attributes) {
    this.search = search;
    this.subject = subject;
    this.flat = (attributes & Attributes.FLAT) != 0;
    this.mark = flat && (attributes & Attributes.ONE_IDENTITY) == 0 ? new Term[1] : null;
  }

  boolean isMarked() {
    return mark != null;
  }

  /** Matches a pattern against exactly these arguments. */
  boolean give(Pattern pattern, Rope run) {
    if (run.size() < pattern.min || run.size() > pattern.max) {
      return false;
    }
    if (!pattern.single) {
      return new Ordered(this, run).cover(pattern);
    }
    return run.size() == 1 ? give(pattern, run.get(0)) : search.match(pattern, group(run));
  }

  /** Matches a pattern for one term against one argument. */
  boolean give(Pattern pattern, Term argument) {
    @Nullable Term[] cell = mark;
    if (cell == null || !pattern.variable) {
      return search.match(pattern, argument);
    }
    Goal bare = () -> search.bind(cell, 0, Names.FALSE) && search.match(pattern, argument);
    Goal wrapped =
        () -> search.bind(cell, 0, Names.TRUE) && search.match(pattern, group(Rope.of(argument)));
    return pattern.max == 1 ? bare.pursue() : search.either(wrapped, bare);
  }

  /** Binds the names of an omitted argument to its default. */
  boolean omit(Pattern.Omissible optional) {
    for (Pattern p = optional.body; p instanceof Pattern.Wrapper wrapper; p = wrapper.body) {
      if (p instanceof Pattern.Named && !search.bind(search.values, p.name, optional.fallback)) {
        return false;
      }
    }
    return true;
  }

  /** The arguments that a pattern must take because its name is bound, or else null. */
  @Nullable Rope bound(Pattern pattern) {
    Term value = pattern.name == Pattern.NO_NAME ? null : search.values[pattern.name];
    if (value == null) {
      return null;
    }
    if (!pattern.single) {
      return Runs.termsOf(value);
    }
    return flat && value instanceof Application group && Terms.equal(group.head(), subject.head())
        ? Rope.argumentsOf(group)
        : Rope.of(value);
  }

  private Term group(Rope run) {
    return Expression.of(subject.head(), run).stamped(search.theory.stampOfPart(subject));
  }
}
