package dev.alces.languages.internal.elan.theory;

import static java.util.Objects.requireNonNull;

import dev.alces.kernel.Clause;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Sort;
import dev.alces.kernel.StrategyTerms;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.rules.Closure;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.kernel.internal.term.Atom;
import dev.alces.languages.internal.elan.mixfix.Element;
import dev.alces.languages.internal.elan.mixfix.Meaning;
import dev.alces.languages.internal.elan.mixfix.Production;
import dev.alces.languages.internal.elan.mixfix.Spellings;
import dev.alces.strategies.internal.Congruence;
import dev.alces.strategies.internal.Vocabulary;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An operator prints as its last alias that a scope can read, or else as its last. */
public final class TheorySpellings implements Spellings {
  private record Spelling(int arity, Production production) {}

  /** The sort of the forms that exist at every sort. */
  private static final Sort ANY = new Sort(" any sort");

  private static final Symbol RULE = Symbol.of("? rule");
  private static final Symbol IF = Symbol.of("? if");
  private static final Symbol WHERE = Symbol.of("? where");

  private static final Predicate<Term> INLINE_RULE =
      new Predicate<>() {
        @Override
        public boolean test(Term term) {
          return Closure.in(term) != null;
        }
      };

  private final Theory theory;
  private final ElanModule scope;

  /** By the symbol's name, at the arity with which it is declared. */
  private final Map<String, Spelling> declared = new ConcurrentHashMap<>();

  /** By arity and name. */
  private final Map<String, Production> others = new ConcurrentHashMap<>();

  private final Map<Sort, Set<Sort>> coercedTo = new ConcurrentHashMap<>();

  public TheorySpellings(Theory theory, ElanModule scope) {
    this.theory = theory;
    this.scope = scope;
  }

  /** The term with the text of each inline rule spelt out. */
  public static Term display(Term term) {
    if (!Templates.holds(term, INLINE_RULE)) {
      return term;
    }
    return new Descent<Boolean>() {
      @Override
      protected Term enter(Term part, Boolean unused) {
        if (Closure.in(part) == null) {
          return part;
        }
        Rule rule = StrategyTerms.ruleOf(part).get();
        var parts = new ArrayList<>(List.of(rule.left(), rule.right()));
        for (Clause clause : rule.clauses()) {
          parts.add(
              clause instanceof Clause.Where where
                  ? WHERE.apply(where.pattern(), where.term())
                  : IF.apply(clause.terms().headOption().getOrElse(Symbol.TRUE)));
        }
        return RULE.apply(parts);
      }
    }.over(term, true);
  }

  @Override
  public Production of(Symbol symbol, int arity) {
    Spelling usual = declared.get(symbol.name());
    if (usual != null && usual.arity() == arity) {
      return usual.production();
    }
    Operator operator = theory.operatorOf(symbol);
    if (operator != null && operator.arguments().size() == arity) {
      Production production = lastVisible(operator);
      declared.put(symbol.name(), new Spelling(arity, production));
      return production;
    }
    if (operator != null
        && arity > 2
        && operator.attributes().axioms() == Operator.Axioms.ASSOCIATIVE_COMMUTATIVE) {
      return of(symbol, 2);
    }
    if (arity == 0 && symbol.name().startsWith(Templates.IDENTIFIER)) {
      // Queries bring ever new identifiers, which must not pile up here.
      return find(symbol, 0);
    }
    String key = arity + " " + symbol.name();
    if (!others.containsKey(key)) {
      others.putIfAbsent(key, find(Atom.free(symbol), arity));
    }
    return requireNonNull(others.get(key));
  }

  private Production lastVisible(Operator operator) {
    Form chosen = null;
    for (Form form : theory.forms(operator.symbol())) {
      boolean worse = chosen != null && chosen.isVisibleFrom(scope) && !form.isVisibleFrom(scope);
      chosen = worse ? chosen : form;
    }
    return requireNonNull(chosen).production();
  }

  private Production find(Symbol symbol, int arity) {
    String name = symbol.name();
    if (name.startsWith(Templates.FROZEN)) {
      return of(Symbol.of(name.substring(Templates.FROZEN.length())), arity);
    }
    if (symbol instanceof Congruence congruence) {
      return StrategyForms.congruence(of(congruence.target, arity), congruence);
    }

    String syntax = arity == 0 ? null : builtIn(symbol, arity);
    List<Sort> holes = Collections.nCopies(arity, ANY);
    return new Production(
        ANY,
        syntax == null
            ? Production.prefix(List.of(Element.word(plain(symbol), false)), holes)
            : Production.syntax(syntax, holes.toArray(new Sort[0])),
        symbol.equals(Vocabulary.SEQUENCE)
            ? StrategyForms.SEQUENCE
            : Production.Precedence.standard(StrategyForms.COMBINATOR, 0),
        Meaning.applying(symbol));
  }

  private static @Nullable String builtIn(Symbol symbol, int arity) {
    if (arity >= 2 && symbol.equals(RULE)) {
      return "[@ => @" + " @".repeat(arity - 2) + "]";
    }
    Map<Symbol, String> syntaxes =
        switch (arity) {
          case 1 -> Map.of(Vocabulary.RETURN, "return @", Vocabulary.EQUAL_TO, "@", IF, "if @");
          case 2 ->
              Map.of(Vocabulary.SEQUENCE, "@ ; @", Reserved.APPLY, "[@](@)", WHERE, "where @ := @");
          case 3 ->
              Map.of(
                  Vocabulary.IF_TRUE, "if @ then @ else @ fi",
                  Vocabulary.IF_SUCCEEDS, "if @ then @ orelse @ fi");
          default -> Map.of();
        };
    return syntaxes.get(symbol);
  }

  /** The name of an identifier, a label or a combinator, without the marks that keep it apart. */
  private static String plain(Symbol symbol) {
    String name = Reserved.plainName(symbol);
    int number = Reserved.isLabel(symbol) ? name.lastIndexOf('#') : -1;
    if (number > 0) {
      return name.substring(0, number);
    }
    return name.startsWith(Templates.IDENTIFIER) ? name.substring(1) : name;
  }

  @Override
  public boolean fits(Sort term, Sort hole) {
    if (term.equals(ANY) || hole.equals(ANY) || Sorts.level(hole) > 0) {
      return true;
    }
    Set<Sort> sorts = coercedTo.get(hole);
    if (sorts == null) {
      sorts = new HashSet<>();
      var pending = new ArrayDeque<>(List.of(hole));
      while (!pending.isEmpty()) {
        Sort sort = pending.pop();
        for (Form form : sorts.add(sort) ? theory.forms(sort) : List.<Form>of()) {
          if (form.production().isCoercion()) {
            pending.push(requireNonNull(form.production().firstSort()));
          }
        }
      }
      coercedTo.put(hole, sorts);
    }
    return sorts.contains(term);
  }
}
