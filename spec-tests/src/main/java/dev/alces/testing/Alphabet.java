package dev.alces.testing;

import dev.alces.kernel.Application;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Signature.Operator;
import dev.alces.kernel.Sort;
import dev.alces.kernel.StrategyTerms;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.SymbolClass;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;

/**
 * What a program's terms are made of: its operators, and a few members of each symbol class. If the
 * signature is open and has no sorts, the symbols of the rules count as declared.
 */
final class Alphabet {
  private static final Signature ATOMS =
      Signature.builder()
          .include(SymbolClass.ATOMIC_SYMBOLS, new Sort("atom"))
          .include(SymbolClass.TRUTH_VALUES, new Sort("atom"))
          .build();

  final List<Operator> operators;
  final List<Term> constants;
  final List<Sort> sorts;
  private final Signature signature;

  Alphabet(Program program, List<Term> given, List<Symbol> excluded) {
    signature = program.signature();
    List<Operator> declared = signature.operators().filter(op -> !isStrategy(op.symbol()));
    List<Term> mentioned =
        program.rules().flatMap(Alphabet::termsOf).flatMap(Alphabet::subterms).distinct();
    sorts =
        declared
            .flatMap(Operator::rank)
            .flatMap(rank -> rank.arguments().prepend(rank.result()))
            .appendAll(List.of(SymbolClass.values()).flatMap(Alphabet::samples).flatMap(this::sort))
            .distinct();
    boolean inferred = signature.isOpen() && sorts.isEmpty();
    operators =
        declared
            .appendAll(inferred ? mentioned.flatMap(this::undeclared).distinct() : List.empty())
            .filter(operator -> !excluded.contains(operator.symbol()));
    constants =
        List.of(SymbolClass.values())
            .flatMap(symbols -> members(symbols, given, mentioned))
            .distinct()
            .filter(term -> !(term instanceof Symbol symbol && excluded.contains(symbol)));
  }

  Option<Sort> sort(Term term) {
    return signature.sortOf(term);
  }

  static List<Option<Sort>> argumentSorts(Operator operator) {
    return operator
        .rank()
        .fold(
            () -> List.fill(operator.arity(), Option.none()),
            rank -> rank.arguments().map(Option::some));
  }

  static Term head(Term term) {
    return term instanceof Application node ? node.head() : term;
  }

  static List<Term> arguments(Term term) {
    return term instanceof Application node ? node.arguments() : List.empty();
  }

  static List<Term> termsOf(Rule rule) {
    return List.of(rule.left(), rule.right()).appendAll(rule.clauses().flatMap(c -> c.terms()));
  }

  /** The term and its arguments at any depth; of an inline rule, only what it captures. */
  static List<Term> subterms(Term term) {
    var found = new ArrayList<Term>();
    var pending = new ArrayDeque<Term>();
    pending.push(term);
    while (!pending.isEmpty()) {
      Term next = pending.pop();
      found.add(next);
      arguments(next)
          .drop(StrategyTerms.ruleOf(next).isDefined() ? 1 : 0)
          .reverse()
          .forEach(pending::push);
    }
    return List.ofAll(found);
  }

  /** Labels and combinators are the symbols that are not atoms where all else is. */
  static boolean isStrategy(Symbol symbol) {
    return ATOMS.sortOf(symbol).isEmpty();
  }

  private Option<Operator> undeclared(Term term) {
    return head(term) instanceof Symbol symbol
            && !isStrategy(symbol)
            && signature.operator(symbol).isEmpty()
        ? Option.some(new Operator(symbol, arguments(term).size(), Option.none()))
        : Option.none();
  }

  private List<Term> members(SymbolClass symbols, List<Term> given, List<Term> mentioned) {
    List<Term> chosen = given.filter(term -> isIn(symbols, term));
    if (!chosen.isEmpty()) {
      return chosen;
    }
    List<Term> used = mentioned.filter(term -> isIn(symbols, term));
    List<Term> samples = samples(symbols).filter(term -> isIn(symbols, term));
    if (!signature.isOpen() || samples.exists(term -> sort(term).isDefined())) {
      return signature.includes(symbols) ? samples.appendAll(used) : List.empty();
    }
    if (!sorts.isEmpty()) {
      return List.empty();
    }
    // An open signature allows every class, but its rules show which ones matter.
    return switch (symbols) {
      case ATOMIC_SYMBOLS -> samples.take(1);
      case TRUTH_VALUES -> List.empty();
      case INTEGER_NUMERALS, LITERALS -> used.isEmpty() ? used : samples.appendAll(used);
    };
  }

  private boolean isIn(SymbolClass symbols, Term term) {
    if (term instanceof Application
        || term instanceof Variable
        || (term instanceof Symbol symbol
            && (isStrategy(symbol) || signature.operator(symbol).isDefined()))) {
      return false;
    }
    boolean truth = term.equals(Symbol.TRUE) || term.equals(Symbol.FALSE);
    return switch (symbols) {
      case INTEGER_NUMERALS -> term instanceof Numeral;
      case LITERALS -> term instanceof Literal;
      case TRUTH_VALUES -> truth;
      case ATOMIC_SYMBOLS -> term instanceof Symbol && !truth;
    };
  }

  private static List<Term> samples(SymbolClass symbols) {
    return switch (symbols) {
      case INTEGER_NUMERALS -> List.of(0, 1, 2, -1, 3, 7).map(Numeral::of);
      case LITERALS -> List.of("a", "b", "").map(Literal::of);
      case TRUTH_VALUES -> List.of(Symbol.FALSE, Symbol.TRUE);
      case ATOMIC_SYMBOLS -> List.of("a", "b", "c").map(Symbol::of);
    };
  }
}
