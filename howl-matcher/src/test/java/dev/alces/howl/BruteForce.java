package dev.alces.howl;

import dev.alces.kernel.Application;
import dev.alces.kernel.Substitution;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;

/**
 * The table of M_Mma, read literally: every split and every subset is tried, from left to right. It
 * shares no code with the matcher. The heads are f (free), a (Flat), c (Orderless) and ac (both),
 * and a1 and ac1 with OneIdentity.
 */
final class BruteForce {
  private enum Mark {
    NONE,
    BARE,
    WRAPPED
  }

  private record Under(Term head, boolean flat, boolean orderless, boolean oneIdentity) {
    static Under of(Term head) {
      String name = head instanceof Symbol symbol ? symbol.name() : "";
      return new Under(head, name.startsWith("a"), name.contains("c"), name.endsWith("1"));
    }
  }

  private BruteForce() {}

  static Term normal(Term term) {
    if (!(term instanceof Application call)) {
      return term;
    }
    Under under = Under.of(call.head());
    var arguments = new ArrayList<Term>();
    for (Term argument : call.arguments().map(BruteForce::normal)) {
      if (under.flat() && argument instanceof Application in && in.head().equals(call.head())) {
        arguments.addAll(in.arguments().asJava());
      } else {
        arguments.add(argument);
      }
    }
    if (under.orderless()) {
      Collections.sort(arguments);
    }
    return call.head().apply(arguments);
  }

  static List<Substitution> matches(Term pattern, Term subject, Substitution bound) {
    if (pattern instanceof Variable variable) {
      return bound.bind(variable, subject).toJavaList();
    }
    if (!(pattern instanceof Application p && subject instanceof Application s)) {
      return pattern.equals(subject) ? List.of(bound) : List.of();
    }
    var all = new ArrayList<Substitution>();
    for (Substitution more : matches(p.head(), s.head(), bound)) {
      all.addAll(
          list(
              p.arguments().asJava(), s.arguments().asJava(), Under.of(p.head()), Mark.NONE, more));
    }
    return all;
  }

  private static List<Substitution> list(
      List<Term> patterns, List<Term> subjects, Under under, Mark mark, Substitution bound) {
    if (patterns.isEmpty()) {
      return subjects.isEmpty() ? List.of(bound) : List.of();
    }
    var all = new ArrayList<Substitution>();
    Term first = patterns.get(0);
    for (int subset = 0; subset < 1 << subjects.size(); subset++) {
      if (!under.orderless() && (subset & (subset + 1)) != 0) {
        continue;
      }
      var taken = new ArrayList<Term>();
      var left = new ArrayList<Term>();
      for (int i = 0; i < subjects.size(); i++) {
        ((subset >> i & 1) != 0 ? taken : left).add(subjects.get(i));
      }
      var values = new LinkedHashMap<Term, Mark>();
      if (first instanceof Variable variable && variable.isSequence()) {
        values.put(Symbol.of("Sequence").apply(taken), mark);
      } else if (first instanceof Variable && under.flat() && taken.size() > 1) {
        values.put(under.head().apply(taken), mark);
      } else if (first instanceof Variable && under.flat() && taken.size() == 1) {
        if (mark != Mark.BARE && !under.oneIdentity()) {
          values.put(under.head().apply(taken), Mark.WRAPPED);
        }
        if (mark != Mark.WRAPPED) {
          values.put(taken.get(0), Mark.BARE);
        }
      } else if (taken.size() == 1) {
        values.put(taken.get(0), mark);
      }
      values.forEach(
          (value, next) -> {
            for (Substitution more : matches(first, value, bound)) {
              all.addAll(list(patterns.subList(1, patterns.size()), left, under, next, more));
            }
          });
    }
    return all;
  }
}
