package dev.alces.kernel.internal.sorts;

import dev.alces.kernel.Application;
import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Signature.Operator;
import dev.alces.kernel.Span;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.SymbolClass;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.rules.Closure;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.kernel.internal.term.Atom;
import dev.alces.kernel.internal.term.Revisits;
import dev.alces.kernel.internal.term.Subterms;
import dev.alces.kernel.internal.text.Spelling;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Finds, in preorder, the first subterm that a signature does not allow where it stands. */
public final class SortCheck {
  /** A subterm, the sort it must have, and the head and argument (from 1) that ask for it. */
  private record Goal(Term term, Type sort, @Nullable Term parent, int argument) {}

  private final Signature signature;
  private final @Nullable Labels labels;
  private final IntFunction<Option<Span>> places;
  private final @Nullable Consumer<Closure> inlineRules;
  private int index;

  /**
   * Prepares a check.
   *
   * @param labels null to take every label on trust
   * @param inlineRules is given each inline rule, whose own text this does not check
   */
  public SortCheck(
      Signature signature,
      @Nullable Labels labels,
      IntFunction<Option<Span>> places,
      @Nullable Consumer<Closure> inlineRules) {
    this.signature = signature;
    this.labels = labels;
    this.places = places;
    this.inlineRules = inlineRules;
  }

  /** The first misuse, or null. The sort is filled in on the way. */
  public @Nullable Diagnostic check(Term term, Type sort) {
    var goals = new ArrayDeque<Goal>();
    var revisits = new Revisits();
    goals.push(new Goal(term, sort, null, 0));
    for (index = 0; !goals.isEmpty(); index++) {
      Goal goal = goals.pop();
      Term head = Subterms.headOf(goal.term());
      int arity = goal.term() instanceof Application node ? node.arity() : 0;
      Symbol below =
          head instanceof Symbol symbol && Atom.free(symbol) instanceof Scheme.Polymorphic lifted
              ? lifted.underlying()
              : null;
      if (below != null && schemeOf(arity == 0 ? below : below.apply(), below, arity) == null) {
        return undeclared(below, below, arity);
      }
      Scheme scheme = schemeOf(goal.term(), head, arity);
      if (scheme == null) {
        return undeclared(goal.term(), head, arity);
      }
      if (scheme.arguments().size() != arity) {
        String wanted = arguments(scheme.arguments().size());
        return error(name(head) + " takes " + wanted + ", but is given " + arity)
            .withFix("give it " + wanted + ", or change its declaration");
      }
      if (arity == 0
          && head instanceof Symbol symbol
          && goal.term() instanceof Application
          && signature.operator(symbol).isDefined()) {
        return error(symbol + " is a constant").withFix("use the symbol without applying it");
      }
      if (!goal.sort().unify(scheme.result())) {
        return wrongSort(goal, head, scheme.result());
      }
      boolean enters = goal.term() instanceof Application node && revisits.enters(node);
      for (int i = arity - 1; enters && i >= 0; i--) {
        goals.push(
            new Goal(
                ((Application) goal.term()).argument(i), scheme.arguments().get(i), head, i + 1));
      }
    }
    return null;
  }

  /** Null if the root of the term is not allowed at all. */
  private @Nullable Scheme schemeOf(Term term, Term head, int arity) {
    if (head instanceof Symbol symbol) {
      Option<Operator> operator = signature.operator(symbol);
      if (operator.isDefined()) {
        return Scheme.of(operator.get());
      }
      if (Reserved.isBuiltIn(symbol)) {
        return builtIn(term, symbol, arity);
      }
      if (Reserved.isLabel(symbol)) {
        return labels == null ? Scheme.unknown(arity) : labels.scheme(symbol, arity);
      }
    }
    if (term instanceof Application) {
      return signature.isOpen() ? Scheme.unknown(arity) : null;
    }
    return isMember(term) ? new Scheme(List.of(), Type.of(signature.sortOf(term))) : null;
  }

  private boolean isMember(Term leaf) {
    if (leaf instanceof Symbol) {
      return signature.includes(SymbolClass.ATOMIC_SYMBOLS)
          || (signature.includes(SymbolClass.TRUTH_VALUES)
              && (leaf.equals(Symbol.TRUE) || leaf.equals(Symbol.FALSE)));
    }
    if (leaf instanceof Literal literal) {
      return signature.includes(SymbolClass.LITERALS) || literal.value() instanceof Closure;
    }
    return leaf instanceof Variable || signature.includes(SymbolClass.INTEGER_NUMERALS);
  }

  private Scheme builtIn(Term term, Symbol symbol, int arity) {
    if (Atom.free(symbol) instanceof Scheme.Polymorphic polymorphic) {
      return polymorphic.scheme(arity, signature);
    }
    if (symbol.equals(Reserved.APPLY)) {
      Type subject = Type.unknown();
      Type result = Type.unknown();
      return new Scheme(List.of(Type.strategy(subject, result), subject), result);
    }
    Scheme unknown = Scheme.unknown(arity);
    Closure closure = Closure.in(term);
    if (closure == null) {
      return unknown;
    }
    if (inlineRules != null) {
      inlineRules.accept(closure);
    }
    Type sort = Type.of(closure.sort(signature));
    return new Scheme(unknown.arguments(), Type.strategy(sort));
  }

  private Diagnostic undeclared(Term term, Term head, int arity) {
    if (term instanceof Numeral || term instanceof Literal) {
      return term instanceof Numeral
          ? error("this program has no integers")
              .withFix("include the symbol class integer_numerals")
          : error("this program has no literals").withFix("include the symbol class literals");
    }
    if (!(head instanceof Symbol symbol)) {
      return error("only a symbol can take arguments").withFix("put a declared symbol here");
    }
    String name = name(symbol);
    if (labels != null && Reserved.isLabel(symbol)) {
      return error("no rule has the label " + name)
          .withFix(Spelling.advice(name, labels.names(), "give a rule the label " + name));
    }
    var names = signature.operators().map(operator -> operator.symbol().name());
    return error("the symbol " + name + " is not declared")
        .withFix(Spelling.advice(name, names, "declare " + name + " with " + arguments(arity)));
  }

  private Diagnostic wrongSort(Goal goal, Term head, Type found) {
    Term parent = goal.parent();
    String context =
        parent == null ? "this term" : "argument " + goal.argument() + " of " + name(parent);
    if (Reserved.APPLY.equals(parent)) {
      context = goal.argument() == 1 ? "the strategy" : "the subject of the strategy";
    }
    return error(
            context
                + " must have sort "
                + goal.sort()
                + ", but "
                + name(head)
                + " has sort "
                + found)
        .withFix("put a term of sort " + goal.sort() + " here");
  }

  private Diagnostic error(String cause) {
    return Diagnostic.of(places.apply(index), cause);
  }

  private static String name(Term head) {
    return head instanceof Symbol symbol ? Reserved.plainName(symbol) : head.toString();
  }

  private static String arguments(int count) {
    return count == 0 ? "no arguments" : count == 1 ? "1 argument" : count + " arguments";
  }
}
