package dev.alces.kernel.internal.search;

import dev.alces.kernel.Application;
import dev.alces.kernel.Clause;
import dev.alces.kernel.Matcher;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Substitution;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.lowering.RuleBody;
import dev.alces.kernel.internal.machine.Tracer;
import dev.alces.kernel.internal.rules.Hoisting;
import dev.alces.kernel.internal.rules.Patterns;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.kernel.internal.term.Compound;
import dev.alces.kernel.internal.term.Node;
import io.vavr.collection.List;
import java.lang.ref.WeakReference;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Any rule as a chain of goals, solved with backtracking: match the left side, then each clause.
 * This is the general way to apply a rule; the automaton is the fast one.
 */
final class Script {
  /** Applies the application that it is given, normalised, in place of the current call. */
  static final class TailCall extends Continuation {
    @Override
    protected void resume(Search search, Term result) {
      var application = (Application) result;
      search.call(application.argument(0), application.argument(1));
    }
  }

  private abstract static class Goal {
    /** Tells the search what to do next. */
    abstract void solve(Search search, Substitution bound);
  }

  /** Carries the subject to the end of the rule, for an observer. */
  private static final Variable REDEX = Variable.of(Reserved.BUILT_IN + "redex");

  private static final Symbol PAIR = Symbol.of(Reserved.BUILT_IN + "pair");

  /** Weak, since the run's table of scripts must not keep the rule alive. */
  private final WeakReference<Rule> rule;

  private final Matcher matcher;
  private final boolean equation;
  private final Term left;
  private final List<Term> parameters;
  private final boolean free;
  private final Goal body;

  /** The same goals, compiled; null if the rule has no such form. */
  final @Nullable CompiledRule compiled;

  /** An equation's first solution ends the search, with its right side not yet evaluated. */
  Script(
      @Nullable Rule cited,
      Rule source,
      Matcher matcher,
      boolean equation,
      @Nullable RuleBody lowered) {
    this.rule = new WeakReference<>(cited);
    this.matcher = matcher;
    this.equation = equation;
    Rule hoisted = Hoisting.of(source);
    this.parameters = source.parameters();
    this.left = parameters.isEmpty() ? source.left() : PAIR.apply(parameters.append(source.left()));
    this.free = Patterns.role(left, matcher) == Matcher.Role.FREE;
    this.compiled = lowered == null ? null : new CompiledRule(source, left, lowered, matcher);
    Term right = hoisted.right();
    List<Clause> clauses = hoisted.clauses();
    if (equation && Reserved.isApplication(right)) {
      right = Variable.of(Reserved.BUILT_IN);
      clauses = clauses.append(new Clause.Where(right, hoisted.right()));
    }
    this.body = chain(clauses, new Result(new Template(right)));
  }

  void start(Search search, Substitution captured, Term strategy, Term subject) {
    Term matched =
        parameters.isEmpty()
            ? subject
            : PAIR.apply(((Application) strategy).arguments().append(subject));
    if (compiled != null) {
      compiled.proceed(search, compiled.matches(search.book, matched));
      return;
    }
    proceed(
        search,
        matches(search, left, free, matched, withRedex(search, captured, subject)),
        free,
        body,
        true);
  }

  /** Starts an equation on a call, above a choice. False, and nothing is done, without a match. */
  boolean attempt(Search search, Term call, Choice otherwise) {
    Iterator<Substitution> matches =
        matches(search, left, free, call, withRedex(search, Substitution.empty(), call));
    if (!matches.hasNext()) {
      return false;
    }
    search.offer(otherwise);
    proceed(search, matches, free, body, true);
    return true;
  }

  private static Substitution withRedex(Search search, Substitution bound, Term subject) {
    return search.machine.tracer == null ? bound : bound.bind(REDEX, subject).get();
  }

  /** Solves the clauses and the right side alone. */
  void solve(Search search) {
    body.solve(search, Substitution.empty());
  }

  private Iterator<Substitution> matches(
      Search search, Term pattern, boolean syntactic, Term subject, Substitution bound) {
    return (syntactic ? Matcher.syntactic() : matcher)
        .matches(pattern, subject, bound, search.book.pulse);
  }

  /** Goes on with the next match. Looking for a further one waits until the search comes back. */
  private void proceed(
      Search search, Iterator<Substitution> matches, boolean unique, Goal next, boolean step) {
    if (!matches.hasNext()) {
      search.fail();
      return;
    }
    if (!unique) {
      search.offer(
          new Choice() {
            @Override
            protected void retry(Search resumed) {
              proceed(resumed, matches, false, next, step);
            }
          });
    }
    if (step) {
      search.machine.charge(rule.get());
    }
    next.solve(search, matches.next());
  }

  private Goal chain(List<Clause> clauses, Goal last) {
    Goal next = last;
    for (Clause clause : clauses.reverse()) {
      Goal rest = next;
      if (clause instanceof Clause.Choose choose) {
        next = new Choose(choose.branches().map(branch -> chain(branch, rest)));
      } else if (clause instanceof Clause.Where where) {
        next = new Where(where.pattern(), new Template(where.term()), rest);
      } else {
        next =
            new Compare(
                new Template(PAIR.apply(clause.terms())), clause instanceof Clause.Equal, rest);
      }
    }
    return next;
  }

  /** A term of the rule, to be built under a substitution. */
  private static final class Template {
    private final Term term;
    private final boolean higherOrder;
    private final boolean application;

    Template(Term term) {
      this.term = term;
      this.higherOrder = Patterns.isHigherOrder(term);
      this.application = Reserved.isApplication(term);
    }

    Node build(Search search, Substitution bound) {
      return higherOrder
          ? search.machine.load(bound.apply(term))
          : search.machine.load(term, bound);
    }

    /** Hands the normal form, or each result of the application, to the continuation. */
    void evaluate(Search search, Substitution bound) {
      evaluate(search, build(search, bound));
    }

    void evaluate(Search search, Node built) {
      if (application) {
        search.push(new TailCall());
      }
      search.evaluate(built);
    }
  }

  private final class Where extends Goal {
    private final Term pattern;
    private final boolean syntactic;
    private final Template term;
    private final Goal rest;

    Where(Term pattern, Template term, Goal rest) {
      this.pattern = pattern;
      this.syntactic = Patterns.role(pattern, matcher) == Matcher.Role.FREE;
      this.term = term;
      this.rest = rest;
    }

    @Override
    void solve(Search search, Substitution bound) {
      Whereabouts outside = search.whereabouts;
      search.whereabouts = Whereabouts.UNTRACKED;
      search.push(
          new Continuation() {
            @Override
            protected void resume(Search resumed, Term value) {
              resumed.whereabouts = outside;
              proceed(
                  resumed,
                  matches(resumed, pattern, syntactic, value, bound),
                  syntactic,
                  rest,
                  false);
            }
          });
      term.evaluate(search, bound);
    }
  }

  private static final class Compare extends Goal {
    private final Template pair;
    private final boolean equal;
    private final Goal rest;

    Compare(Template pair, boolean equal, Goal rest) {
      this.pair = pair;
      this.equal = equal;
      this.rest = rest;
    }

    @Override
    void solve(Search search, Substitution bound) {
      search.push(
          new Continuation() {
            @Override
            protected void resume(Search resumed, Term value) {
              var sides = (Application) value;
              if (sides.argument(0).equals(sides.argument(1)) == equal) {
                rest.solve(resumed, bound);
              } else {
                resumed.fail();
              }
            }
          });
      pair.evaluate(search, bound);
    }
  }

  private static final class Choose extends Goal {
    private final List<Goal> branches;

    Choose(List<Goal> branches) {
      this.branches = branches;
    }

    @Override
    void solve(Search search, Substitution bound) {
      if (branches.isEmpty()) {
        search.fail();
        return;
      }
      if (!branches.tail().isEmpty()) {
        search.offer(
            new Choice() {
              @Override
              protected void retry(Search resumed) {
                new Choose(branches.tail()).solve(resumed, bound);
              }
            });
      }
      branches.head().solve(search, bound);
    }
  }

  private final class Result extends Goal {
    private final Template right;

    Result(Template right) {
      this.right = right;
    }

    @Override
    void solve(Search search, Substitution bound) {
      Node built = right.build(search, bound);
      Tracer tracer = search.machine.tracer;
      Rule applied = tracer == null ? null : rule.get();
      if (tracer != null && applied != null && bound.get(REDEX).isDefined()) {
        tracer.report(applied, search.whereabouts.path(), bound.get(REDEX).get(), built);
      }
      if (equation) {
        search.finish(new Compound.Unary(search.machine.lexicon.found.functor, built));
      } else {
        right.evaluate(search, built);
      }
    }
  }
}
