package dev.alces.spec.equations;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.EquationClass;
import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import io.vavr.collection.List;
import io.vavr.control.Either;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** A generated program with its queries. It keeps only the rules that they can reach. */
final class Specimen {
  private static final List<Term> CONSTANTS = List.of("z", "nil").map(Symbol::of);

  private final List<Rule> rules;
  private final List<Term> queries;
  private final long budget;
  private final Map<Term, List<Rule>> definitions;
  private final Set<Term> mentioned = new HashSet<>();
  private final Set<Term> declared = new HashSet<>(CONSTANTS.asJava());

  /** The budget is the number of nodes that a naive rewriter may visit for one query. */
  Specimen(List<Rule> rules, List<Term> queries, long budget) {
    this.queries = queries;
    this.budget = budget;
    this.definitions = rules.groupBy(rule -> Terms.head(rule.left())).toJavaMap();
    queries.forEach(this::reach);
    this.rules = rules.filter(rule -> mentioned.contains(Terms.head(rule.left())));
    mentioned.stream().filter(this::isDefined).forEach(declared::add);
  }

  private void reach(Term term) {
    if (mentioned.add(Terms.head(term))) {
      rulesFor(Terms.head(term)).flatMap(Terms::parts).forEach(this::reach);
    }
    Terms.arguments(term).forEach(this::reach);
  }

  List<Rule> rules() {
    return rules;
  }

  List<Rule> rulesFor(Term symbol) {
    return definitions.getOrDefault(symbol, List.empty());
  }

  List<Term> queries() {
    return queries;
  }

  long budget() {
    return budget;
  }

  Set<Term> declared() {
    return declared;
  }

  boolean mentions(String... names) {
    return List.of(names).exists(name -> mentioned.contains(Symbol.of(name)));
  }

  boolean isDefined(Term symbol) {
    return definitions.containsKey(symbol)
        || JavaFunctions.defines(symbol)
        || List.of(EquationClass.values()).exists(equations -> equations.symbol().equals(symbol));
  }

  Either<List<Diagnostic>, Program> build(JavaFunctions functions) {
    var signature = Signature.builder().open();
    CONSTANTS.forEach(constant -> signature.declare((Symbol) constant, 0));
    var builder =
        Program.builder().signature(signature.build()).rules(rules).include(EquationClass.values());
    for (Term symbol : JavaFunctions.PURE.filter(mentioned::contains)) {
      builder.builtin((Symbol) symbol, 1, arguments -> functions.call(symbol, arguments));
    }
    for (Term symbol : JavaFunctions.EFFECTS.filter(mentioned::contains)) {
      int arity = symbol.equals(Symbol.of("tick")) ? 0 : 1;
      builder.effect((Symbol) symbol, arity, arguments -> functions.call(symbol, arguments));
    }
    return builder.build();
  }

  @Override
  public String toString() {
    return rules
        .map(Terms::show)
        .appendAll(queries.map(query -> "? " + query))
        .mkString("\n", "\n", "\n");
  }
}
