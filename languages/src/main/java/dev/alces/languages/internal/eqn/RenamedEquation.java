package dev.alces.languages.internal.eqn;

import dev.alces.kernel.Application;
import dev.alces.kernel.Qualification;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Fold;
import io.vavr.collection.List;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An equation of an included file, with the present name of each symbol in it. Two are equal if
 * they come from one equation and name its symbols alike, by whatever way they were reached.
 */
final class RenamedEquation {
  private final Rule written;

  /** The index of each name that is written in the equation. */
  private final Map<String, Integer> indices;

  /** The present names, by these indices. */
  private final String[] names;

  private RenamedEquation(Rule written, Map<String, Integer> indices, String[] names) {
    this.written = written;
    this.indices = indices;
    this.names = names;
  }

  /** The equation under its own names. */
  static RenamedEquation of(Rule written) {
    Map<String, Integer> indices = new LinkedHashMap<>();
    UnaryOperator<String> note =
        name -> {
          indices.putIfAbsent(name, indices.size());
          return name;
        };
    new Renamer(note).rule(written);
    return new RenamedEquation(written, indices, indices.keySet().toArray(new String[0]));
  }

  Iterable<String> names() {
    return Arrays.asList(names);
  }

  /** The equation as the includer sees it: this very one, if none of its symbols is renamed. */
  RenamedEquation through(Inclusion inclusion) {
    String[] next = names.clone();
    Arrays.asList(next).replaceAll(inclusion::nameOf);
    return Arrays.equals(next, names) ? this : new RenamedEquation(written, indices, next);
  }

  Rule rule() {
    return new Renamer(name -> names[Objects.requireNonNull(indices.get(name))]).rule(written);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RenamedEquation that
        && written.equals(that.written)
        && Arrays.equals(names, that.names);
  }

  @Override
  public int hashCode() {
    return 31 * written.hashCode() + Arrays.hashCode(names);
  }

  /** Rebuilds a rule with each symbol's name mapped. */
  private static final class Renamer extends Fold<Term> {
    private final UnaryOperator<String> rename;
    private final IdentityHashMap<Qualification.Form, Qualification.Like> done =
        new IdentityHashMap<>();

    Renamer(UnaryOperator<String> rename) {
      this.rename = rename;
    }

    Rule rule(Rule rule) {
      Qualification.Like left = form(new Qualification.Like(rule.left(), rule.qualifications()));
      Rule renamed = Rule.of(left.pattern(), over(rule.right())).at(rule.span().get());
      return left.qualifications().foldLeft(renamed, Rule::with);
    }

    /** Each form is rebuilt after those that qualify it. */
    private Qualification.Like form(Qualification.Like root) {
      var pending = new ArrayDeque<Qualification.Like>();
      pending.push(root);
      while (!pending.isEmpty()) {
        Qualification.Like like = pending.element();
        int waiting = pending.size();
        for (Qualification qualification : like.qualifications()) {
          for (Qualification.Form form : qualification.forms()) {
            if (form instanceof Qualification.Like inner && !done.containsKey(inner)) {
              pending.push(inner);
            }
          }
        }
        if (pending.size() == waiting) {
          List<Qualification> inner = like.qualifications().map(this::qualification);
          done.put(pending.pop(), new Qualification.Like(over(like.pattern()), inner));
        }
      }
      return Objects.requireNonNull(done.get(root));
    }

    private Qualification qualification(Qualification old) {
      return new Qualification(
          old.variable(),
          old.forms().map(form -> Objects.requireNonNullElse(done.get(form), form)));
    }

    @Override
    protected @Nullable Term whole(Term term) {
      if (term instanceof Symbol symbol) {
        return Symbol.of(rename.apply(symbol.name()));
      }
      return term instanceof Application ? null : term;
    }

    @Override
    protected Term combine(Application application, Term head, java.util.List<Term> arguments) {
      return head.apply(arguments);
    }
  }
}
