package dev.alces.languages.export;

import static dev.alces.kernel.internal.term.Subterms.headOf;

import dev.alces.kernel.Clause;
import dev.alces.kernel.EquationClass;
import dev.alces.kernel.Qualification;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Span;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.SymbolClass;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.term.Subterms;
import dev.alces.strategies.internal.analysis.Rules;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Locale;

/** Writes a TRS; an ETRS if an operator has axioms; a CTRS if a rule has conditions. */
final class AriProblem {
  private static final List<String> KEYWORDS =
      List.of("format", "fun", "rule", "sort", "theory", "meta-info", "define-fun", "=", "->");

  private final Excerpt excerpt;
  private final Names names =
      new Names(name -> name.replaceAll("[|\\\\\\s;]|[^!-~]", "_"), KEYWORDS);

  AriProblem(Excerpt excerpt) {
    this.excerpt = excerpt;
    names.declare(excerpt.symbols.keySet());
  }

  String text() {
    for (EquationClass equations : excerpt.classes()) {
      excerpt.refuse(
          firstUse(equations.symbol()),
          "the predefined equations " + equations.name().toLowerCase(Locale.ROOT),
          "define " + equations.symbol() + " by rules, or export --to maude");
    }
    var text = new StringBuilder(names.comments(";"));
    text.append("(format ").append(format()).append(")\n");
    excerpt.symbols.forEach(
        (symbol, arity) -> {
          String theory = excerpt.isAssociative(symbol) ? " :theory AC" : " :theory C";
          text.append("(fun ").append(leaf(symbol)).append(' ').append(arity);
          text.append(excerpt.isCommutative(symbol) ? theory : "").append(")\n");
        });
    excerpt.numerals.forEach(numeral -> text.append("(fun ").append(leaf(numeral)).append(" 0)\n"));
    excerpt.rules.flatMap(Rules::cases).forEach(rule -> text.append(rule(rule)));
    return text.toString();
  }

  private Option<Span> firstUse(Symbol symbol) {
    return excerpt
        .rules
        .find(r -> Rules.terms(r).flatMap(Subterms::of).exists(t -> headOf(t).equals(symbol)))
        .flatMap(Rule::span);
  }

  /** To join with a ground term of constructors is to reach it, so such tests are oriented. */
  private String format() {
    List<Rule> conditional = excerpt.rules.filter(rule -> !rule.clauses().isEmpty());
    Option<Symbol> theory = List.ofAll(excerpt.symbols.keySet()).find(excerpt::isCommutative);
    if (conditional.isEmpty()) {
      return theory.isEmpty() ? "TRS" : "ETRS";
    }
    for (Symbol symbol : theory) {
      excerpt.refuse(
          conditional.head().span(),
          "conditions together with the axioms of " + symbol,
          "export --to maude");
    }
    Option<Rule> joins =
        conditional.find(
            rule -> rule.clauses().exists(c -> c instanceof Clause.Equal e && !isValue(e.right())));
    if (joins.isDefined()
        && conditional.exists(rule -> rule.clauses().exists(Clause.Where.class::isInstance))) {
      excerpt.refuse(
          joins.get().span(), "a test of equality together with where", "export --to maude");
    }
    return joins.isEmpty() ? "CTRS oriented" : "CTRS join";
  }

  private boolean isValue(Term term) {
    return List.ofAll(Subterms.of(term))
        .forAll(part -> !(part instanceof Variable) && !excerpt.known.isDefined(headOf(part)));
  }

  private String rule(Rule rule) {
    for (Qualification qualification : rule.qualifications()) {
      SymbolClass symbols = Rules.classOf(rule, qualification.variable()).get();
      excerpt.refuse(
          rule.span(),
          "a variable that ranges over " + symbols.name().toLowerCase(Locale.ROOT),
          "export --to maude");
    }
    if (rule.left() instanceof Variable) {
      excerpt.refuse(rule.span(), "a left side that is a variable", "export --to maude");
    }
    var text = new StringBuilder("(rule " + term(rule.left()) + " " + term(rule.right()));
    for (Clause clause : rule.clauses()) {
      if (clause instanceof Clause.Unequal) {
        excerpt.refuse(
            rule.span(),
            "the condition " + clause.terms().map(excerpt.script::print).mkString(" <> "),
            "test for equality with a function that rules define, or export --to maude");
      }
      List<Term> sides =
          clause instanceof Clause.Where w ? List.of(w.term(), w.pattern()) : clause.terms();
      text.append(sides.map(this::term).mkString(" (= ", " ", ")"));
    }
    return text.append(")\n").toString();
  }

  private String term(Term term) {
    return excerpt.write(term, this::leaf, head -> "(" + head + " ", " ");
  }

  private String leaf(Term leaf) {
    String name = names.of(leaf, leaf instanceof Variable v ? v.name() : leaf.toString());
    return name.matches("[A-Za-z~!$%^&*_+=<>.?/-][\\w~!@$%^&*+=<>.?/-]*") ? name : "|" + name + "|";
  }
}
