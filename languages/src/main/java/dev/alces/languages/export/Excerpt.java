package dev.alces.languages.export;

import static dev.alces.kernel.internal.term.Subterms.headOf;

import dev.alces.kernel.Application;
import dev.alces.kernel.Clause;
import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.EquationClass;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Matcher;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Span;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.rules.Patterns;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.kernel.internal.term.Subterms;
import dev.alces.languages.Script;
import dev.alces.languages.internal.session.EquationScript;
import dev.alces.languages.internal.session.Executable;
import dev.alces.strategies.internal.analysis.Definitions;
import dev.alces.strategies.internal.analysis.Rules;
import dev.alces.strategies.internal.analysis.Shapes;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The rules and the symbols that an export holds, and the reasons to refuse it. */
final class Excerpt {
  final Script script;
  final Definitions known;
  final List<Term> queries;
  final List<Rule> rules;

  /** With their arities, in the order of their declarations. */
  final Map<Symbol, Integer> symbols = new LinkedHashMap<>();

  final Set<Numeral> numerals = new LinkedHashSet<>();

  private final String target;
  private final Map<String, Diagnostic> refusals = new LinkedHashMap<>();
  private final Map<Symbol, Integer> used = new LinkedHashMap<>();
  private final ArrayDeque<Rule> pending = new ArrayDeque<>();

  Excerpt(Script script, List<Term> queries, String target) {
    Program program = script.program();
    this.script = script;
    this.known = new Definitions(program);
    this.queries = queries;
    this.target = target;
    if (script instanceof Executable executable && !executable.hasFixedRules()) {
      refuse(
          Option.none(),
          "definitions that are made while a program runs",
          "export an .eqn, .rec, .eln or .lgi program");
    }
    program.rules().filter(r -> r.span().isDefined() && Rules.isOwn(r)).forEach(pending::add);
    queries.forEach(query -> note(query, Option.none()));
    boolean whole = program.rules().forAll(Rules::isOwn) && script instanceof EquationScript;
    for (Signature.Operator operator : program.signature().operators()) {
      if (whole) {
        used.put(operator.symbol(), operator.arity());
      }
    }
    var taken = new HashSet<Rule>();
    while (!pending.isEmpty()) {
      Rule rule = pending.remove();
      if (taken.add(rule)) {
        note(rule);
      }
    }
    this.rules = program.rules().filter(taken::contains);
    for (Signature.Operator operator : program.signature().operators()) {
      if (used.containsKey(operator.symbol())) {
        symbols.put(operator.symbol(), operator.arity());
      }
    }
    used.forEach(symbols::putIfAbsent);
  }

  /** Each thing is refused once, where it is first met. */
  void refuse(Option<Span> at, String what, String fix) {
    refusals.putIfAbsent(what, Diagnostic.of(at, target + " cannot express " + what).withFix(fix));
  }

  Either<List<Diagnostic>, String> unlessRefused(Supplier<String> writer) {
    String text = refusals.isEmpty() ? writer.get() : "";
    return refusals.isEmpty() ? Either.right(text) : Either.left(List.ofAll(refusals.values()));
  }

  List<EquationClass> classes() {
    return script.program().equationClasses().filter(c -> symbols.containsKey(c.symbol()));
  }

  boolean isCommutative(Symbol symbol) {
    return script.program().matcher().role(symbol) == Matcher.Role.THEORY
        && symbols.getOrDefault(symbol, 0) == 2;
  }

  boolean isAssociative(Symbol symbol) {
    Term nested = symbol.apply(symbol.apply(Symbol.TRUE, Symbol.TRUE), Symbol.TRUE);
    return isCommutative(symbol)
        && Shapes.arityOf(script.program().matcher().canonical(nested)) == 3;
  }

  /** A term in a format that has brackets, with each flattened application nested again. */
  String write(Term term, Function<Term, String> leaves, UnaryOperator<String> open, String comma) {
    var text = new StringBuilder();
    var rest = new ArrayDeque<Object>();
    rest.push(term);
    while (!rest.isEmpty()) {
      Object next = rest.pop();
      if (next instanceof Application call && call.arity() > 0) {
        List<Term> parts = call.arguments();
        if (call.arity() > 2 && isCommutative((Symbol) call.head())) {
          parts = List.of(parts.head(), call.head().apply(parts.tail()));
        }
        text.append(open.apply(leaves.apply(call.head())));
        rest.push(")");
        List.<Object>narrow(parts).intersperse(comma).reverse().forEach(rest::push);
      } else {
        text.append(next instanceof Term leaf ? leaves.apply(headOf(leaf)) : next);
      }
    }
    return text.toString();
  }

  private void note(Rule rule) {
    String name = Rules.labelOf(rule).map(label -> "the rule " + label).getOrElse("a rule");
    boolean strategic =
        Rules.terms(rule)
            .flatMap(Subterms::of)
            .exists(part -> headOf(part) instanceof Symbol head && Reserved.isStrategy(head));
    if (strategic || !rule.parameters().isEmpty()) {
      refuse(
          rule.span(),
          name + (strategic ? ", which uses a strategy" : ", which has parameters"),
          "export a module that holds only the plain rules");
    } else if (rule.clauses().exists(Clause.Choose.class::isInstance)) {
      refuse(rule.span(), name + " with choose or switch", "write one rule for each branch");
    } else {
      Rules.cases(rule).flatMap(Rules::terms).forEach(term -> note(term, rule.span()));
    }
  }

  private void note(Term term, Option<Span> at) {
    if (Patterns.isHigherOrder(term)) {
      refuse(at, "a sequence variable, or a head that is no symbol", "leave this rule out");
      return;
    }
    for (Term part : Subterms.of(term)) {
      if (part instanceof Numeral numeral) {
        numerals.add(numeral);
      } else if (part instanceof Literal) {
        refuse(at, "the string " + script.print(part), "use a constant in its place");
      } else if (headOf(part) instanceof Symbol head) {
        if (Reserved.isStrategy(head)) {
          refuse(at, "the strategy in " + script.print(term), "give a plain term");
        } else if (known.isJava(head)) {
          refuse(at, "the built-in operator " + head.name(), "define it by rules");
        } else if (used.putIfAbsent(head, Shapes.arityOf(part)) == null) {
          known.equations(head).forEach(pending::add);
        }
      }
    }
  }
}
