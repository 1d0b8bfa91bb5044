package dev.alces.languages.internal.eqn;

import dev.alces.kernel.Application;
import dev.alces.kernel.EquationClass;
import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Source;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.languages.TermNotation;
import dev.alces.languages.internal.syntax.Faults;
import dev.alces.languages.internal.syntax.Parsed;
import dev.alces.languages.internal.text.Advice;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads a file: its declarations at once, and its equations when it has what it includes.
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
  private final Declarations declarations;
  private final EqnModule module;
  private final @Nullable Dialect named;
  private List<Inclusion> awaited;

  /** The notation of the first file included, which stands in if this one shows none. */
  private @Nullable Dialect inherited;

  private @Nullable EqnSyntax syntax;

  /** Reads the declarations. The file may name any of the given notations. */
  EqnParser(Source source, List<TermNotation> given, Faults faults) {
    this.in = new EqnScanner(source);
    this.faults = faults;
    this.module = new EqnModule(faults);
    this.declarations = new Declarations(in, faults);
    this.named = declarations.notation(given);
    this.awaited = declarations.symbols();
  }

  String name() {
    return in.source().name();
  }

  /** The next file that must be {@linkplain #supply supplied}, if any. */
  @Nullable Inclusion awaited() {
    return awaited.isEmpty() ? null : awaited.head();
  }

  /** Takes the awaited file, and adds to the count of renamed copies of equations. */
  int supply(EqnParser included, int copies) {
    int made = module.include(included.module, awaited.head(), copies);
    awaited = awaited.tail();
    inherited = inherited == null ? included.syntax().notation() : inherited;
    return made;
  }

  boolean isFinished() {
    return syntax != null;
  }

  /** The signature and the notation of a finished file. */
  EqnSyntax syntax() {
    return Objects.requireNonNull(syntax);
  }

  Program.Builder program() {
    return module.program(syntax().signature());
  }

  /** Reads the equations, in the given notation unless the file names its own. */
  void finish(@Nullable Dialect asked) {
    declarations.addTo(module);
    Signature signature = module.signature();
    Map<String, Variable> variables = declarations.variables(signature);
    Dialect notation = named != null ? named : asked != null ? asked : shown(signature);
    TermReader terms = notation.reader(in, signature, variables);
    if (!in.take('.')) {
      do {
        if (in.takeInclude()) {
          equationClasses();
        } else {
          equation(terms, signature, variables);
        }
      } while (in.another("equation") && !endsEarly());
    }
    if (!in.atEnd()) {
      throw in.expected("the end of the program", "end each equation but the last with ';'");
    }
    syntax = new EqnSyntax(signature, notation);
  }

  private Dialect shown(Signature signature) {
    Dialect shown = Dialects.recognised(in, signature);
    return shown != null ? shown : inherited != null ? inherited : new Dialect.Standard();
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

  private void equationClasses() {
    do {
      int start = in.position();
      if (in.at('"')) {
        throw Rejection.of(
            in.here(), "a file cannot be included here", "move this include up among the symbols");
      }
      EquationClass equations = in.oneOf("an equation class", List.of(EquationClass.values()));
      module.include(equations, in.from(start));
    } while (in.take(','));
  }

  private void equation(TermReader terms, Signature signature, Map<String, Variable> variables) {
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
      var qualifications = new Qualifications(in, terms, signature, variables, faults);
      rule = rule.withQualifications(io.vavr.collection.List.ofAll(qualifications.of(left.term())));
    }
    module.add(rule.at(in.from(start)));
  }

  private void checkLeft(Parsed left, Signature signature) {
    Term root = left.term();
    if (root instanceof Application
        || (root instanceof Symbol symbol && signature.operator(symbol).isDefined())) {
      faults.checkLeft(left, signature);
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
