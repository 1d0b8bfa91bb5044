package dev.alces.languages.export;

import static dev.alces.kernel.internal.term.Subterms.argumentsOf;

import dev.alces.kernel.Clause;
import dev.alces.kernel.EquationClass;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.strategies.internal.analysis.Definitions;
import dev.alces.strategies.internal.analysis.LeftSides;
import dev.alces.strategies.internal.analysis.Overlap;
import dev.alces.strategies.internal.analysis.Rules;
import io.vavr.collection.List;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Writes equations as equations, and labelled rules as rules. Maude's equations have no order and
 * are eager, so an equation is guarded against the earlier ones that it overlaps, and an argument
 * that may be dropped unseen, such as a branch of an {@code if}, is put off by {@code strat}.
 */
final class MaudeModule {
  private final Excerpt excerpt;
  private final MaudeSignature signature;
  private final Set<String> operators = new LinkedHashSet<>();
  private final Set<String> helpers = new LinkedHashSet<>();
  private final StringBuilder statements = new StringBuilder();

  MaudeModule(Excerpt excerpt) {
    this.excerpt = excerpt;
    if (!excerpt.classes().isEmpty()) {
      excerpt.symbols.putIfAbsent(Symbol.TRUE, 0);
      excerpt.symbols.putIfAbsent(Symbol.FALSE, 0);
    }
    this.signature = new MaudeSignature(excerpt);
  }

  String text() {
    for (Symbol symbol : excerpt.symbols.keySet()) {
      define(symbol);
    }
    List<Rule> labelled = excerpt.rules.filter(rule -> rule.label().isDefined());
    for (Rule rule : labelled) {
      String label = "rl [" + signature.helper(Rules.labelOf(rule).get()) + "] :";
      for (Rule plain : Rules.cases(rule)) {
        statements.append(statement(label, sides(plain, " => "), conditions(plain), ""));
      }
    }
    List<String> commands =
        excerpt.queries.map(query -> "reduce " + signature.term(query, Rule.of(query, query)));
    String kind = labelled.isEmpty() ? "fm" : "m";
    return signature.comments()
        + "set include BOOL off .\n\n"
        + (kind + "od PROGRAM is\n" + signature.opening())
        + (String.join("", operators) + signature.variables())
        + (statements + String.join("", helpers) + "end" + kind + "\n")
        + commands.map(command -> "\n" + command + " .").mkString()
        + (commands.isEmpty() ? "" : "\n");
  }

  private void define(Symbol symbol) {
    List<Rule> equations = excerpt.known.equations(symbol).flatMap(Rules::cases);
    List<Integer> all = List.rangeClosed(1, excerpt.symbols.getOrDefault(symbol, 0));
    boolean eager = excerpt.isCommutative(symbol) || !excerpt.known.predefined(symbol).isEmpty();
    List<Integer> late = eager ? List.empty() : all.filter(i -> canWait(equations, i));
    List<Integer> early = all.removeAll(late).append(0);
    List<String> attributes = List.empty();
    if (!excerpt.known.isDefined(symbol)) {
      attributes = attributes.append("ctor");
    }
    if (excerpt.isCommutative(symbol)) {
      attributes = attributes.append(excerpt.isAssociative(symbol) ? "assoc comm" : "comm");
    }
    if (!late.isEmpty()) {
      attributes = attributes.append(strategy(early.appendAll(late).append(0)));
    }
    operators.add(signature.operator(symbol, attributes));
    List<EquationClass> classes = excerpt.classes().filter(c -> c.symbol().equals(symbol));
    Rule[] rules = equations.toJavaArray(Rule[]::new);
    var earlier = new LeftSides();
    for (int i = 0; i < rules.length; i++) {
      Rule rule = rules[i];
      // Modulo axioms, symbols that differ do not show that two left sides are apart.
      Term shape = excerpt.known.isFree(rule.left()) ? rule.left() : Variable.of("any");
      List<Integer> rivals =
          earlier.compatible(shape).filter(j -> competes(rules[j], rule)).sorted();
      earlier.add(shape, i);
      boolean last = i == rules.length - 1 && late.isEmpty() && classes.isEmpty();
      List<String> guards = List.empty();
      for (int rival : last ? List.<Integer>empty() : rivals) {
        String test = test(symbol, rules[rival], rival + 1, late.isEmpty() ? List.empty() : early);
        guards = guards.append(test + arguments(rule) + " = " + answer("no"));
      }
      String otherwise = last && !rivals.isEmpty() ? " [owise]" : "";
      statements.append(
          statement("eq", sides(rule, " = "), guards.appendAll(conditions(rule)), otherwise));
    }
    for (EquationClass predefined : classes) {
      statements.append(
          statement(
              "eq", predefined(predefined), List.empty(), rules.length > 0 ? " [owise]" : ""));
    }
  }

  /** No equation looks at the argument or copies it, and some equation drops it. */
  private static boolean canWait(List<Rule> equations, int index) {
    boolean dropped = false;
    for (Rule rule : equations) {
      Term argument = argumentsOf(rule.left()).get(index - 1);
      int everywhere = Rules.terms(rule).flatMap(Rules::variables).count(argument::equals);
      int right = Rules.variables(rule.right()).count(argument::equals);
      if (!(argument instanceof Variable)
          || Rules.classOf(rule, argument).isDefined()
          || right > 1
          || everywhere > right + 1) {
        return false;
      }
      dropped |= right == 0;
    }
    return dropped;
  }

  /** Whether both may apply to one term, with different results. */
  private boolean competes(Rule earlier, Rule later) {
    Definitions known = excerpt.known;
    return !known.isFree(earlier.left())
        || !known.isFree(later.left())
        || Overlap.atRoot(earlier, later, known)
            .exists(both -> !both.isExcluded(known) && !both.byOuter().equals(both.byInner()));
  }

  /** Declares an operator that says whether an equation applies to its arguments. */
  private String test(Symbol symbol, Rule rule, int number, List<Integer> order) {
    String name = signature.helper(signature.name(symbol) + "-case-" + number);
    List<String> sorts = signature.argumentSorts(symbol);
    String answer = signature.helperSort("Answer");
    if (excerpt.isAssociative(symbol)) {
      sorts = sorts.take(1);
    }
    List<String> attributes = order.isEmpty() ? List.empty() : List.of(strategy(order));
    if (excerpt.isCommutative(symbol)) {
      excerpt.refuse(
          rule.span(),
          "the order of more than two equations for the commutative " + symbol,
          "give the rules labels");
    }
    operators.add(MaudeSignature.operator(name, sorts, answer, attributes));
    String any = tuple(sorts.zipWithIndex((sort, i) -> signature.variable("X" + i, sort)));
    helpers.add(
        statement("eq", name + arguments(rule) + " = " + answer("yes"), conditions(rule), ""));
    helpers.add(statement("eq", name + any + " = " + answer("no"), List.empty(), " [owise]"));
    return name;
  }

  private List<String> conditions(Rule rule) {
    return rule.clauses()
        .map(
            clause -> {
              List<String> terms = clause.terms().map(term -> signature.term(term, rule));
              if (clause instanceof Clause.Where where) {
                return signature.term(where.pattern(), rule) + " := " + terms.head();
              }
              return clause instanceof Clause.Equal
                  ? terms.mkString(" = ")
                  : same(signature.sortOf(clause.terms().head()))
                      + (tuple(terms) + " = " + answer("no"));
            });
  }

  /** Maude's own inequality would bring in a sort Bool, which many programs define. */
  private String same(String sort) {
    String name = signature.helper("same-" + sort);
    String x = signature.variable("X0", sort);
    String y = signature.variable("X1", sort);
    String answer = signature.helperSort("Answer");
    operators.add(MaudeSignature.operator(name, List.of(sort, sort), answer, List.empty()));
    helpers.add("  eq " + name + tuple(List.of(x, x)) + " = " + answer("yes") + " .\n");
    helpers.add("  eq " + name + tuple(List.of(x, y)) + " = " + answer("no") + " [owise] .\n");
    return name;
  }

  private String answer(String word) {
    String name = signature.helper(word);
    operators.add(
        MaudeSignature.operator(
            name, List.empty(), signature.helperSort("Answer"), List.of("ctor")));
    return name;
  }

  /** Maude's division rounds towards zero, and that of Alces rounds down. */
  private String predefined(EquationClass equations) {
    boolean divides = equations == EquationClass.DIVINT || equations == EquationClass.MODINT;
    boolean atoms = equations == EquationClass.EQUATOM;
    String sort = atoms ? signature.atomSort() : "Int";
    String i = signature.variable(atoms ? "A" : "I", sort);
    String j = signature.variable(atoms ? "B" : divides ? "D" : "J", divides ? "NzInt" : sort);
    String remainder = "((" + i + " rem " + j + ") + " + j + ") rem " + j;
    String truth =
        " then " + signature.name(Symbol.TRUE) + " else " + signature.name(Symbol.FALSE) + " fi";
    String value =
        switch (equations) {
          case ADDINT -> i + " + " + j;
          case SUBINT -> i + " - " + j;
          case MULTINT -> i + " * " + j;
          case DIVINT -> "(" + i + " - (" + remainder + ")) quo " + j;
          case MODINT -> remainder;
          case EQUINT, EQUATOM -> "if " + i + " == " + j + truth;
          case LESSINT -> "if " + i + " < " + j + truth;
        };
    return signature.name(equations.symbol()) + tuple(List.of(i, j)) + " = " + value;
  }

  private String sides(Rule rule, String arrow) {
    return signature.term(rule.left(), rule) + arrow + signature.term(rule.right(), rule);
  }

  private String arguments(Rule rule) {
    return tuple(argumentsOf(rule.left()).map(argument -> signature.term(argument, rule)));
  }

  private static String tuple(List<String> parts) {
    return parts.isEmpty() ? "" : parts.mkString("(", ", ", ")");
  }

  private static String strategy(List<Integer> order) {
    return order.mkString("strat (", " ", ")");
  }

  private static String statement(String kind, String sides, List<String> tests, String last) {
    return (tests.isEmpty() ? "  " : "  c")
        + (kind + " " + sides + (tests.isEmpty() ? "" : tests.mkString(" if ", " /\\ ", "")))
        + (last + " .\n");
  }
}
