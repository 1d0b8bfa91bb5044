package dev.alces.languages.internal.elan.reader;

import dev.alces.kernel.Clause;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Span;
import dev.alces.kernel.StrategyTerms;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.elan.mixfix.Element;
import dev.alces.languages.internal.elan.mixfix.Parse;
import dev.alces.languages.internal.elan.mixfix.Production;
import dev.alces.languages.internal.elan.text.Tokens;
import dev.alces.languages.internal.elan.theory.Sorts;
import dev.alces.languages.internal.text.Limit;
import dev.alces.languages.internal.text.Rejection;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads {@code if}, {@code where} and {@code choose}, and the calls of strategies in them. */
final class ClauseReader {
  private static final Set<String> CALLS = Set.of("(", "[");

  /**
   * {@code () t}, {@code (S) t} or {@code [S] t}.
   *
   * @param strategy null for the first
   */
  record Call(@Nullable Term strategy, Term subject, Sort subjectSort) {
    Term term() {
      return strategy == null ? subject : StrategyTerms.application(strategy, subject);
    }
  }

  private final Context context;
  private final Tokens in;
  private final Set<String> stops;

  ClauseReader(Context context, Set<String> stops) {
    this.context = context;
    this.in = context.in();
    this.stops = stops;
  }

  /** Reads as many clauses as follow. */
  List<Clause> clauses(Bindings bindings) {
    return clauses(bindings, 0);
  }

  private List<Clause> clauses(Bindings bindings, int depth) {
    var clauses = new ArrayList<Clause>();
    while (true) {
      if (in.accept("if")) {
        clauses.add(condition(bindings));
      } else if (in.accept("where")) {
        clauses.addAll(where(bindings));
      } else if (in.at("choose")) {
        clauses.add(choose(bindings, depth));
      } else {
        return clauses;
      }
    }
  }

  Clause condition(Bindings bindings) {
    Term condition = context.term(bindings.variables(), Sorts.BOOL, stops);
    return new Clause.Equal(bindings.closed(condition), Symbol.TRUE);
  }

  /** Reads what follows the keyword. */
  List<Clause> where(Bindings bindings) {
    Variables variables = bindings.variables();
    Term pattern;
    Sort sort;
    if (in.accept("(")) {
      sort = context.sort();
      in.expect(")");
      List<Element> goal = Production.syntax("@:=", sort);
      pattern = context.parse(variables, List.of(goal), CALLS).terms().get(0);
    } else if (!in.at("$") && !variables.has(in.peek().text())) {
      List<Sort> sorts = context.theory().sorts.all();
      sorts.removeIf(candidate -> Sorts.level(candidate) > 0);
      var goals = new ArrayList<List<Element>>();
      for (Sort candidate : sorts) {
        goals.add(Production.syntax("@:=", candidate));
      }
      Parse parse = context.parse(variables, goals, CALLS);
      pattern = parse.terms().get(0);
      sort = sorts.get(parse.goal());
    } else {
      Span at = in.peek().span();
      Variables.Declared declared = variables.read(in);
      if (bindings.has(declared.variable)) {
        throw Rejection.of(
            at,
            "the variable " + declared.variable + " is bound already",
            "use another variable; to compare, write where (" + declared.sort + ") before it");
      }
      in.expect(":", "=");
      pattern = declared.variable;
      sort = declared.sort;
    }
    var clauses = new ArrayList<Clause>();
    clauses.add(new Clause.Where(pattern, bindings.closed(call(variables, sort).term())));
    clauses.addAll(bindings.bind(pattern));
    return clauses;
  }

  /** Reads a call whose results have this sort. */
  Call call(Variables variables, Sort sort) {
    if (in.at("[")) {
      List<Sort> strategies = context.theory().sorts.strategiesInto(sort);
      var goals = new ArrayList<List<Element>>();
      for (Sort strategy : strategies) {
        goals.add(Production.syntax("[@]@", strategy, strategy.from().get()));
      }
      Parse parse = context.parse(variables, goals, stops);
      return new Call(
          parse.terms().get(0), parse.terms().get(1), strategies.get(parse.goal()).from().get());
    }
    if (!in.accept("(")) {
      throw in.unexpected("`()`, `(strategy)` or `[strategy]`");
    }
    Term strategy = in.at(")") ? null : ElementaryReader.read(context, sort);
    in.expect(")");
    return new Call(strategy, context.term(variables, sort, stops), sort);
  }

  private Clause choose(Bindings bindings, int depth) {
    Limit.ELAN_NESTING.check(depth + 1L, in.next().span());
    var branches = new ArrayList<io.vavr.collection.List<Clause>>();
    var outcomes = new ArrayList<Bindings>();
    while (!in.accept("end")) {
      if (!in.accept("try") && !in.accept("otherwise")) {
        throw in.unexpected("`try`, `otherwise` or `end`");
      }
      Bindings branch = bindings.copy();
      branches.add(io.vavr.collection.List.ofAll(clauses(branch, depth + 1)));
      outcomes.add(branch);
    }
    bindings.join(outcomes);
    return new Clause.Choose(io.vavr.collection.List.ofAll(branches));
  }
}
