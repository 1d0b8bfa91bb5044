package dev.alces.kernel;

import dev.alces.kernel.Signature.Operator;
import dev.alces.kernel.internal.text.Spelling;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Finds, in preorder, the first subterm that a signature does not allow where it stands. */
final class SortCheck {
  /** A subterm, the sort it must have, and the operator and argument (from 1) that ask for it. */
  private record Goal(Term term, @Nullable Sort sort, @Nullable Operator parent, int argument) {}

  private final Signature signature;
  private final IntFunction<Option<Span>> places;
  private final ArrayDeque<Goal> goals = new ArrayDeque<>();
  private int index;

  SortCheck(Signature signature, IntFunction<Option<Span>> places) {
    this.signature = signature;
    this.places = places;
  }

  Either<Diagnostic, Option<Sort>> check(Term term, Option<Sort> expected) {
    goals.push(new Goal(term, expected.getOrNull(), null, 0));
    for (; !goals.isEmpty(); index++) {
      Goal goal = goals.pop();
      Operator operator = operatorOf(goal.term());
      Diagnostic misuse =
          operator == null ? undeclared(goal.term()) : wrongArity(goal.term(), operator);
      if (misuse == null) {
        misuse = wrongSort(goal, sortOf(goal.term(), operator));
      }
      if (misuse != null) {
        return Either.left(misuse);
      }
      if (goal.term() instanceof Application application) {
        pushArguments(application, operator);
      }
    }
    return Either.right(Option.of(sortOf(term, operatorOf(term))));
  }

  private void pushArguments(Application application, @Nullable Operator operator) {
    Sort[] sorts = new Sort[application.arity()];
    if (operator != null && operator.rank().isDefined()) {
      int i = 0;
      for (Sort sort : operator.rank().get().arguments()) {
        sorts[i++] = sort;
      }
    }
    for (int i = sorts.length - 1; i >= 0; i--) {
      goals.push(new Goal(application.argument(i), sorts[i], operator, i + 1));
    }
  }

  private @Nullable Operator operatorOf(Term term) {
    return headOf(term) instanceof Symbol symbol ? signature.operator(symbol).getOrNull() : null;
  }

  private static Term headOf(Term term) {
    return term instanceof Application application ? application.head() : term;
  }

  private static @Nullable Sort sortOf(Term term, @Nullable Operator operator) {
    if (term instanceof Variable variable) {
      return variable.sort().getOrNull();
    }
    return operator == null || operator.rank().isEmpty() ? null : operator.rank().get().result();
  }

  private @Nullable Diagnostic undeclared(Term term) {
    if (signature.isOpen() || term instanceof Variable) {
      return null;
    }
    if (term instanceof Numeral) {
      return member(SymbolClass.INTEGER_NUMERALS, "integers", "integer_numerals");
    }
    if (term instanceof Literal) {
      return member(SymbolClass.LITERALS, "literals", "literals");
    }
    if (!(headOf(term) instanceof Symbol symbol)) {
      return error("only a symbol can take arguments").withFix("put a declared symbol here");
    }
    boolean truth = symbol.equals(Symbol.TRUE) || symbol.equals(Symbol.FALSE);
    if (term instanceof Symbol
        && (signature.includes(SymbolClass.ATOMIC_SYMBOLS)
            || (truth && signature.includes(SymbolClass.TRUTH_VALUES)))) {
      return null;
    }
    var names = signature.operators().map(operator -> operator.symbol().name());
    String declare =
        "declare "
            + symbol
            + " with "
            + arguments(term instanceof Application application ? application.arity() : 0);
    return error("the symbol " + symbol + " is not declared")
        .withFix(
            Spelling.closest(symbol.name(), names)
                .fold(() -> declare, name -> "write " + name + ", or " + declare));
  }

  private @Nullable Diagnostic member(SymbolClass symbols, String members, String name) {
    return signature.includes(symbols)
        ? null
        : error("this program has no " + members).withFix("include the symbol class " + name);
  }

  private @Nullable Diagnostic wrongArity(Term term, Operator operator) {
    int given = term instanceof Application application ? application.arity() : 0;
    Symbol symbol = operator.symbol();
    if (given == operator.arity()) {
      return given == 0 && term instanceof Application
          ? error(symbol + " is a constant").withFix("use the symbol without applying it")
          : null;
    }
    return error(symbol + " takes " + arguments(operator.arity()) + ", but is given " + given)
        .withFix("give it " + arguments(operator.arity()) + ", or change its declaration");
  }

  private @Nullable Diagnostic wrongSort(Goal goal, @Nullable Sort found) {
    Sort wanted = goal.sort();
    if (wanted == null || found == null || wanted.equals(found)) {
      return null;
    }
    Operator parent = goal.parent();
    String context =
        parent == null ? "this term" : "argument " + goal.argument() + " of " + parent.symbol();
    Term head = headOf(goal.term());
    return error(context + " must have sort " + wanted + ", but " + head + " has sort " + found)
        .withFix("put a term of sort " + wanted + " here");
  }

  private Diagnostic error(String cause) {
    return Diagnostic.of(places.apply(index), cause);
  }

  private static String arguments(int count) {
    return count == 0 ? "no arguments" : count == 1 ? "1 argument" : count + " arguments";
  }
}
