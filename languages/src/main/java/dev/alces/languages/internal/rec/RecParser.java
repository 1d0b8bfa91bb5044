package dev.alces.languages.internal.rec;

import dev.alces.kernel.Clause;
import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Span;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.languages.internal.syntax.Faults;
import dev.alces.languages.internal.syntax.Parsed;
import dev.alces.languages.internal.syntax.PrefixParser;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;

/**
 * Reads the files of a program: first the declarations of all, then the rules of each.
 *
 * <pre>
 * file      = header declarations ["RULES" {rule}] ["EVAL"] {term | meta} "END-SPEC"
 * rule      = term ("->" | "=") term ["if" condition {"and-if" condition}]
 * condition = term "=" term | term "&lt;&gt;" term
 * </pre>
 */
final class RecParser {
  private final Faults faults;
  private final boolean runMeta;
  private final Program.Builder program = Program.builder();
  private final ArrayList<Term> queries = new ArrayList<>();
  private final ArrayList<Diagnostic> withheld = new ArrayList<>();
  private Signature signature = Signature.open();

  RecParser(Faults faults, boolean runMeta) {
    this.faults = faults;
    this.runMeta = runMeta;
  }

  /** Reads files whose headers have been taken. Only the last one's queries count. */
  Program.Builder read(List<RecScanner> files) {
    var declarations = new RecDeclarations(faults);
    var declared = new ArrayDeque<Map<String, Variable>>();
    for (RecScanner in : files) {
      declared.add(declarations.read(in));
    }
    signature = declarations.signature();
    var inherited = new HashMap<String, Variable>();
    for (RecScanner in : files) {
      Map<String, Variable> own = declared.remove();
      var variables = new HashMap<>(inherited);
      variables.putAll(own);
      body(in, RecSyntax.parser(in, variables), declared.isEmpty());
      for (Variable variable : own.values()) {
        if (!isOperator(variable.name())) {
          inherited.put(variable.name(), variable);
        }
      }
    }
    return program.signature(signature);
  }

  List<Term> queries() {
    return List.ofAll(queries);
  }

  /** A diagnostic for each {@code META} block that was not allowed to run. */
  List<Diagnostic> withheld() {
    return List.ofAll(withheld);
  }

  private void body(RecScanner in, PrefixParser terms, boolean main) {
    if (in.take("RULES")) {
      while (in.inSection()) {
        rule(in, terms);
      }
    }
    boolean evaluates = in.take("EVAL");
    while (evaluates || in.at("META")) {
      terms(in, main);
      Span keyword = in.here();
      evaluates = in.take("META");
      if (evaluates) {
        Span block = in.metaBlock();
        if (main) {
          meta(keyword, block);
        }
      }
    }
    if (!in.take("END-SPEC")) {
      throw in.expected(
          in.atEnd() ? "'END-SPEC'" : "the next section",
          "keep to the order SORTS, CONS, OPNS, VARS, RULES, EVAL, and end with END-SPEC");
    }
    if (!in.atEnd()) {
      throw in.expected("the end of the file", "remove what follows END-SPEC, or put # before it");
    }
  }

  private void rule(RecScanner in, PrefixParser terms) {
    int start = in.position();
    Parsed left = terms.term();
    if (!in.take("->") && !in.take('=')) {
      if (left.term() instanceof Symbol word) {
        in.refuseMisspeltKeyword(word.name(), start);
      }
      throw new Rejection(in.missing("'->'").withFix("write a rule as left -> right"));
    }
    Parsed right = terms.term();
    checkPair(left, right);
    Rule rule = Rule.of(left.term(), right.term());
    // A program may have an operator named if, whose rules then start a line with that word.
    if (in.at("if") && !(in.atNewLine() && isOperator("if"))) {
      in.take("if");
      var conditions = new ArrayList<Clause>();
      do {
        conditions.add(condition(in, terms));
      } while (in.take("and-if"));
      rule = rule.withClauses(io.vavr.collection.List.ofAll(conditions));
    }
    if (!in.atNewLine() && in.inSection()) {
      throw in.expected(
          "the end of the rule",
          "put each rule on its own line, and conditions after if and and-if");
    }
    program.rule(rule.at(in.from(start)));
  }

  private Clause condition(RecScanner in, PrefixParser terms) {
    Parsed left = terms.term();
    boolean equal = in.take('=');
    if (!equal && !in.take("<>")) {
      throw new Rejection(
          in.missing("'=' or '<>'").withFix("write a condition as a = b, or as a <> b"));
    }
    Parsed right = terms.term();
    checkPair(left, right);
    return equal
        ? new Clause.Equal(left.term(), right.term())
        : new Clause.Unequal(left.term(), right.term());
  }

  private void checkPair(Parsed left, Parsed right) {
    faults.check(right, signature, faults.checkLeft(left, signature));
  }

  private void terms(RecScanner in, boolean wanted) {
    PrefixParser terms = RecSyntax.parser(in, Map.of());
    while (in.inSection()) {
      Parsed query = terms.term();
      if (wanted) {
        faults.check(query, signature, Option.none());
        queries.add(query.term());
      }
    }
  }

  private void meta(Span keyword, Span block) {
    if (!runMeta) {
      withheld.add(
          Diagnostic.of(keyword, "this META block makes queries with awk, and may not run unasked")
              .withFix("give --run-meta if you trust the file, or give queries with -e"));
      return;
    }
    var in = new RecScanner(Awk.run(keyword, block));
    terms(in, true);
    if (!in.atEnd()) {
      throw in.expected("a term", "let the block print only terms");
    }
  }

  private boolean isOperator(String name) {
    return signature.operator(Symbol.of(name)).isDefined();
  }
}
