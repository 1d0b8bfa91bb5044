package dev.alces.strategies.internal.analysis;

import static dev.alces.kernel.internal.term.Subterms.argumentsOf;
import static dev.alces.kernel.internal.term.Subterms.headOf;

import dev.alces.kernel.Literal;
import dev.alces.kernel.Matcher;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Substitution;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.SymbolClass;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.lowering.Equations;
import dev.alces.kernel.internal.lowering.Provided;
import dev.alces.kernel.internal.rules.Patterns;
import dev.alces.kernel.internal.term.Subterms;
import io.vavr.collection.Iterator;
import io.vavr.collection.List;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Which symbols a program's equations define, and which are data. */
public final class Definitions {
  public final Program program;
  private final Map<Term, List<Rule>> equations = new LinkedHashMap<>();
  private final Map<Term, List<Rule>> predefined = new HashMap<>();
  private final Set<Term> matched = new HashSet<>();
  private final Set<Term> inspected = new HashSet<>();
  private final Set<Term> labelledRoots = new HashSet<>();
  private final Set<Term> mentioned = new HashSet<>();
  private final boolean hasLibrary;

  public Definitions(Program program) {
    this.program = program;
    this.hasLibrary = !program.rules().forAll(Rules::isOwn);
    for (Rule rule : program.rules().reverse()) {
      boolean equation = rule.label().isEmpty();
      if (equation) {
        equations.merge(headOf(rule.left()), List.of(rule), (old, one) -> old.prepend(rule));
        argumentsOf(rule.left()).flatMap(Subterms::of).forEach(part -> inspected.add(headOf(part)));
      } else {
        labelledRoots.add(headOf(rule.left()));
      }
      if (Rules.isOwn(rule)) {
        Rules.terms(rule).flatMap(Subterms::of).forEach(part -> mentioned.add(headOf(part)));
      }
      for (Rule plain : Rules.cases(rule)) {
        List.ofAll(Subterms.of(plain.left()))
            .drop(equation ? 1 : 0)
            .forEach(part -> matched.add(headOf(part)));
      }
    }
    for (Rule rule : Provided.rules(Equations.of(program))) {
      predefined.merge(headOf(rule.left()), List.of(rule), List::appendAll);
    }
  }

  /** The symbols that have equations, in the order of their first. */
  public List<Term> heads() {
    return program.rules().filter(r -> r.label().isEmpty()).map(r -> headOf(r.left())).distinct();
  }

  public List<Rule> equations(Term head) {
    return equations.getOrDefault(head, List.empty());
  }

  /** A rule for each class of equations, or Java function, that defines the symbol. */
  public List<Rule> predefined(Term head) {
    return predefined.getOrDefault(head, List.empty());
  }

  /** Whether a Java function, and no class of equations, defines the symbol. */
  public boolean isJava(Term head) {
    return predefined(head).exists(rule -> rule.qualifications().isEmpty());
  }

  public boolean isDefined(Term head) {
    return equations.containsKey(head) || predefined.containsKey(head);
  }

  /** Whether calls of the symbol are meant to go: it is defined, and no pattern looks for it. */
  public boolean isFunction(Term head) {
    return predefined.containsKey(head) || (equations.containsKey(head) && !matched.contains(head));
  }

  /**
   * Whether the symbol stands for work that a strategy is to do, so that no equation expects it.
   */
  public boolean isGoal(Term head) {
    return !inspected.contains(head)
        && (labelledRoots.contains(head) || (hasLibrary && !mentioned.contains(head)));
  }

  public boolean isIn(SymbolClass symbols, Term term) {
    boolean truth = term.equals(Symbol.TRUE) || term.equals(Symbol.FALSE);
    return switch (symbols) {
      case INTEGER_NUMERALS -> term instanceof Numeral;
      case LITERALS -> term instanceof Literal;
      case TRUTH_VALUES -> truth;
      case ATOMIC_SYMBOLS ->
          term instanceof Symbol symbol
              && !truth
              && !isDefined(symbol)
              && program.signature().operator(symbol).isEmpty();
    };
  }

  /** The member of a class with this index; the first are the simplest. */
  public Term member(SymbolClass symbols, int index) {
    return switch (symbols) {
      case INTEGER_NUMERALS -> Numeral.of(index);
      case LITERALS -> Literal.of("a".repeat(index));
      case TRUTH_VALUES -> index == 0 ? Symbol.TRUE : Symbol.FALSE;
      case ATOMIC_SYMBOLS ->
          Iterator.from(0)
              .map(i -> Symbol.of((char) ('a' + i % 26) + (i < 26 ? "" : "" + i / 26)))
              .filter(atom -> isIn(symbols, atom))
              .drop(index)
              .next();
    };
  }

  /** The matches of a pattern, found on demand. */
  public Iterator<Substitution> matches(Term pattern, Term subject, Substitution bound) {
    return Iterator.ofAll(program.matcher().matches(pattern, subject, bound));
  }

  public boolean isFree(Term pattern) {
    return Patterns.role(pattern, program.matcher()) == Matcher.Role.FREE;
  }
}
