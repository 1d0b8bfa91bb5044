package dev.alces.languages.internal.elan.reader;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Span;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.languages.internal.elan.link.Linker;
import dev.alces.languages.internal.elan.mixfix.Effort;
import dev.alces.languages.internal.elan.mixfix.Element;
import dev.alces.languages.internal.elan.mixfix.Parse;
import dev.alces.languages.internal.elan.mixfix.Parser;
import dev.alces.languages.internal.elan.mixfix.Production;
import dev.alces.languages.internal.elan.mixfix.Relevant;
import dev.alces.languages.internal.elan.text.Token;
import dev.alces.languages.internal.elan.text.Tokens;
import dev.alces.languages.internal.elan.theory.ElanModule;
import dev.alces.languages.internal.elan.theory.Sorts;
import dev.alces.languages.internal.elan.theory.Theory;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads terms and strategies for a finished program. It is safe to share between threads. */
public final class QueryReader {
  /**
   * What has been read, as kernel terms.
   *
   * @param sort the sort of the term; for strategies, the sort that they take
   */
  public record Reading(List<Term> terms, Sort sort, Option<Diagnostic> doubt) {
    public Term term() {
      return terms.get(0);
    }
  }

  private final Theory theory;
  private final ElanModule scope;
  private final Linker linker;
  private final List<List<Sort>> levels;

  public QueryReader(Theory theory, ElanModule scope, Linker linker) {
    this.theory = theory;
    this.scope = scope;
    this.linker = linker;
    this.levels = levels(theory);
  }

  /** A term of the given sort; or else of any sort, at the lowest level of the tower that fits. */
  public Reading term(List<Token> text, Option<Sort> sort) {
    var variables = new Variables(theory, scope);
    Effort effort = Effort.forInput();
    Rejection furthest = null;
    for (List<Sort> sorts : sort.isEmpty() ? levels : List.of(List.of(sort.get()))) {
      try {
        Parse parse = parse(variables, text, sorts, effort);
        return reading(parse, variables, sorts.get(parse.goal()));
      } catch (Rejection rejection) {
        furthest = further(furthest, rejection);
      }
    }
    throw furthest == null ? nothingToRead(text) : furthest;
  }

  /** The query of a logic description. */
  public Reading query(List<Token> text, Description description) {
    Term check = description.check();
    if (check == null) {
      return term(text, Option.some(description.querySort()));
    }
    Sort sort = description.querySort();
    Parse parse = parse(new Variables(theory, scope), text, List.of(sort), Effort.forInput());
    Term term =
        Check.first(
            parse, description.query(), check, linker, new Evaluation(), text.get(0).span());
    return new Reading(List.of(linker.link(term)), sort, Option.none());
  }

  /**
   * Strategies that take one sort: the given one, or else the first at which they read best.
   *
   * @param syntax {@code @} for one strategy, {@code @=@} for two
   * @param names the variables that stand for strategies at that sort
   */
  public Reading strategies(
      List<Token> text, String syntax, Option<Sort> subject, List<String> names) {
    Effort effort = Effort.forInput();
    Rejection furthest = null;
    for (List<Sort> sorts : subject.isEmpty() ? levels : List.of(List.of(subject.get()))) {
      Parse best = null;
      Reading reading = null;
      for (Sort sort : sorts) {
        var variables = new Variables(theory, scope);
        for (String name : names) {
          variables.declare(name, Sort.strategy(sort));
        }
        try {
          Parse parse =
              Parser.parse(variables, Tokens.of(text), goals(syntax, sort), Set.of(), effort);
          if (best == null || parse.isBetterThan(best)) {
            reading = reading(parse, variables, sort);
            best = parse;
          }
        } catch (Rejection rejection) {
          furthest = further(furthest, rejection);
        }
      }
      if (reading != null) {
        return reading;
      }
    }
    throw furthest == null ? nothingToRead(text) : furthest;
  }

  private List<List<Element>> goals(String syntax, Sort subject) {

    var goals = new ArrayList<List<Element>>();
    for (Sort strategy : theory.sorts.strategiesFrom(subject)) {
      goals.add(Production.syntax(syntax, strategy, strategy));
    }
    return goals;
  }

  private static Parse parse(
      Variables variables, List<Token> text, List<Sort> sorts, Effort effort) {
    var goals = new ArrayList<List<Element>>();
    for (Sort sort : sorts) {
      goals.add(Production.syntax("@", sort));
    }
    return Parser.parse(Relevant.to(text, variables), Tokens.of(text), goals, Set.of(), effort);
  }

  private Reading reading(Parse parse, Variables variables, Sort sort) {
    var bindings = new Bindings(theory, variables);
    for (Variable variable : variables.all().values()) {
      bindings.bind(variable);
    }
    var terms = new ArrayList<Term>();
    for (Term template : parse.terms()) {
      terms.add(linker.link(bindings.closed(template)));
    }
    return new Reading(terms, sort, parse.doubt());
  }

  /** The known sorts and those of the strategies on them, level by level. */
  private static List<List<Sort>> levels(Theory theory) {
    List<Sort> known = theory.sorts.all();
    var sorts = new LinkedHashSet<>(known);
    for (Sort sort : known) {
      sorts.add(Sort.strategy(sort));
    }
    var levels = new ArrayList<List<Sort>>();
    for (Sort sort : sorts) {
      while (levels.size() <= Sorts.level(sort)) {
        levels.add(new ArrayList<>());
      }
      levels.get(Sorts.level(sort)).add(sort);
    }
    return levels;
  }

  /** Of two errors, the one that got further, or else the first. */
  private static Rejection further(@Nullable Rejection first, Rejection second) {
    return first == null || offset(second) > offset(first) ? second : first;
  }

  /** Each line of a query on a stream is a source of its own. */
  private static long offset(Rejection rejection) {
    Span at = rejection.diagnostics().head().at().getOrNull();
    return at == null ? 0 : ((long) at.source().span(0, 0).line() << Integer.SIZE) + at.start();
  }

  private static Rejection nothingToRead(List<Token> text) {
    return Rejection.of(text.get(0).span(), "the program has no sorts", "declare or import one");
  }
}
