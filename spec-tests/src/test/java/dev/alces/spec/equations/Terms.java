package dev.alces.spec.equations;

import dev.alces.kernel.Application;
import dev.alces.kernel.Clause;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import io.vavr.collection.List;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;

/** Terms and equations in prefix text, where a name that starts with a capital is a variable. */
final class Terms {
  private Terms() {}

  static Term term(String text) {
    return read(new ArrayDeque<>(List.of(text.strip().split("[ ,]+|(?<=\\()|(?=\\))")).asJava()));
  }

  private static Term read(ArrayDeque<String> tokens) {
    String token = tokens.pop();
    if (token.endsWith("(")) {
      var arguments = new ArrayList<Term>();
      while (!tokens.element().equals(")")) {
        arguments.add(read(tokens));
      }
      tokens.pop();
      return Symbol.of(token.substring(0, token.length() - 1)).apply(arguments);
    }
    if (token.matches("-?\\d+")) {
      return Numeral.of(new BigInteger(token));
    }
    return Character.isUpperCase(token.charAt(0)) ? Variable.of(token) : Symbol.of(token);
  }

  /** One equation {@code left = right} for each line. */
  static List<Rule> equations(String lines) {
    return List.ofAll(lines.lines())
        .map(line -> line.split("=", 2))
        .map(sides -> Rule.of(term(sides[0]), term(sides[1])));
  }

  /** The symbol at the root of an application, and any other term itself. */
  static Term head(Term term) {
    return term instanceof Application application ? application.head() : term;
  }

  static List<Term> arguments(Term term) {
    return term instanceof Application application ? application.arguments() : List.empty();
  }

  /** The term's root over other arguments. */
  static Term over(Term term, List<Term> arguments) {
    return arguments.isEmpty() ? head(term) : head(term).apply(arguments);
  }

  static List<Term> subterms(Term term) {
    return arguments(term).flatMap(Terms::subterms).prepend(term);
  }

  /** The left side, the terms and patterns of the clauses, and the right side. */
  static List<Term> parts(Rule rule) {
    return rule.clauses()
        .flatMap(c -> c instanceof Clause.Where w ? List.of(w.pattern(), w.term()) : c.terms())
        .prepend(rule.left())
        .append(rule.right());
  }

  static String show(Rule rule) {
    return rule
        + (rule.qualifications().isEmpty()
            ? ""
            : rule.qualifications().mkString(" for ", ", ", ""));
  }
}
