package dev.alces.languages.eqn;

import dev.alces.kernel.Application;
import dev.alces.kernel.EquationClass;
import dev.alces.kernel.Program;
import dev.alces.kernel.Qualification;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.languages.internal.syntax.Faults;
import dev.alces.languages.internal.syntax.Parsed;
import dev.alces.languages.internal.text.Advice;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Map;

/**
 * Reads a program.
 *
 * <pre>
 * program  = head equation {";" equation} "."
 * equation = term "=" term ["where" qualification "end" "where"]
 *          | "include" equclass {"," equclass}
 * </pre>
 */
final class EqnParser {
  private final EqnScanner in;
  private final Faults faults;
  private final Program.Builder program = Program.builder();

  EqnParser(EqnScanner in, Faults faults) {
    this.in = in;
    this.faults = faults;
  }

  Program.Builder program() {
    return program;
  }

  /** Fills the program, and gives the syntax of its terms. */
  EqnSyntax read(Option<String> termSyntax) {
    var declarations = new Declarations(in, faults);
    Signature signature = declarations.signature();
    Map<String, Variable> variables = declarations.variables(signature);
    boolean lisp =
        termSyntax.isEmpty() ? looksLikeLisp() : termSyntax.get().equalsIgnoreCase("lisp");
    var syntax = new EqnSyntax(signature, lisp);
    EqnTerms terms = syntax.parser(in, variables);
    program.signature(signature);
    if (!in.take('.')) {
      do {
        if (in.takeKeywordBeforeName("include")) {
          equationClasses();
        } else {
          equation(terms, signature);
        }
      } while (in.another("equation") && !endsEarly());
    }
    if (!in.atEnd()) {
      throw in.expected("the end of the program", "end each equation but the last with ';'");
    }
    return syntax;
  }

  private boolean endsEarly() {
    if (in.atEnd()) {
      faults.add(
          in.from(in.previous() - 1),
          "the program ends without a '.'",
          "end the last equation with '.' instead of ';'");
    }
    return in.atEnd();
  }

  /** The first bracket that holds something tells the notation; a lone {@code c[]} is a hint. */
  private boolean looksLikeLisp() {
    int back = in.previous();
    boolean lisp = false;
    boolean afterWord = false;
    while (!in.atEnd()) {
      char next = in.peek(0);
      boolean word = in.atWord();
      in.moveTo(in.here().end());
      if (next == '[' || (next == '(' && !afterWord)) {
        lisp = true;
        if (!in.at(']')) {
          break;
        }
      } else if (next == '(' && !in.at(')')) {
        lisp = false;
        break;
      }
      afterWord = word;
    }
    in.moveTo(back);
    return lisp;
  }

  private void equationClasses() {
    do {
      int start = in.position();
      EquationClass equations = in.oneOf("an equation class", List.of(EquationClass.values()));
      program.include(equations, in.from(start));
    } while (in.take(','));
  }

  private void equation(EqnTerms terms, Signature signature) {
    int start = in.position();
    Parsed left = terms.term();
    if (!in.take('=')) {
      throw new Rejection(
          in.missing("'='").withFix(terms.advice("write an equation: left = right")));
    }
    checkLeft(left, signature);
    Parsed right = terms.term();
    if (in.at('(') || in.at('[') || in.at(')') || in.at(']')) {
      throw in.expected("';' or '.'", terms.surplusAdvice());
    }
    faults.check(right, signature, Option.none());
    Rule rule = Rule.of(left.term(), right.term());
    if (in.takeKeyword("where")) {
      for (Qualification each : new Qualifications(in, terms, signature, faults).of(left.term())) {
        rule = rule.with(each);
      }
    }
    program.rule(rule.at(in.from(start)));
  }

  private void checkLeft(Parsed left, Signature signature) {
    Term root = left.term();
    if (root instanceof Application
        || (root instanceof Symbol symbol && signature.operator(symbol).isDefined())) {
      faults.check(left, signature, Option.none());
      return;
    }
    String fix =
        root instanceof Symbol symbol
            ? Advice.correct(
                symbol.name(),
                signature.operators().map(operator -> operator.symbol().name()),
                "declare it among the symbols: " + symbol + ": 0")
            : "turn the equation round, or apply a symbol to " + root;
    faults.add(
        left.span(),
        "a left side must start with a declared symbol, and " + root + " is none",
        fix);
  }
}
