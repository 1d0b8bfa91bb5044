package dev.alces.kernel.internal.search;

import dev.alces.kernel.Application;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Substitution;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.lowering.Lexicon;
import dev.alces.kernel.internal.machine.Coroutine;
import dev.alces.kernel.internal.machine.Machine;
import dev.alces.kernel.internal.machine.Normalizer;
import dev.alces.kernel.internal.machine.Suspension;
import dev.alces.kernel.internal.rules.Closure;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.kernel.internal.term.Atom;
import dev.alces.kernel.internal.term.Functor;
import dev.alces.kernel.internal.term.Node;
import org.jspecify.annotations.Nullable;

/**
 * One search. Whoever is given it, a combinator, a continuation or a choice, may {@link #push} and
 * {@link #offer}, and then says what happens next: {@link #call}, {@link #succeed}, {@link
 * #normalize} or {@link #fail}. Nothing recurses; the loop in {@link #resume} does all the work.
 */
public final class Search extends Coroutine {
  /** The bytes of Java stack that the loop and a combinator take, at most. */
  private static final int FRAME = 512;

  private enum Task {
    CALL,
    NORMALIZE,
    /** The root-stable value is the answer, unless it is failure. */
    DECIDE,
    SUCCEED,
    FAIL,
    /** The value is the answer as it stands. */
    FINISH
  }

  public final Machine machine;
  public final RuleBook book;

  /** Whoever moves within the subject keeps this up to date. A choice restores it. */
  public Whereabouts whereabouts = Whereabouts.UNTRACKED;

  private Task task = Task.FAIL;
  private Term strategy;
  private Node value;
  private @Nullable Continuation continuation;
  private @Nullable Choice choices;

  public Search(RuleBook book) {
    this.machine = book.machine;
    this.book = book;
    this.strategy = machine.lexicon.failed.constant;
    this.value = strategy;
  }

  /** Runs to the next result; null if there is none. */
  public @Nullable Term nextResult() {
    Node result = machine.answer(suspended());
    return result == machine.lexicon.failed.constant ? null : (Term) result;
  }

  /** The next result, or {@link Lexicon#failed}. */
  @Override
  protected Node resume(Machine running, int depth) {
    Node failed = machine.lexicon.failed.constant;
    while (machine.mayProceed(depth)) {
      machine.chore();
      switch (task) {
        case CALL -> dispatch(strategy, (Term) value);
        case NORMALIZE -> {
          Node unfinished = value;
          value = failed;
          value = Normalizer.normalize(machine, depth - FRAME, unfinished);
          if (!(value instanceof Suspension)) {
            task = value == failed ? Task.FAIL : Task.SUCCEED;
          }
        }
        case DECIDE -> {
          value = value instanceof Suspension ? machine.force(value, depth - FRAME) : value;
          if (!(value instanceof Suspension)) {
            task = value == failed ? Task.FAIL : Task.FINISH;
          }
        }
        case SUCCEED -> {
          Continuation next = continuation;
          if (next == null) {
            task = Task.FINISH;
          } else {
            // Or each result of a recursion would pass through every level above it.
            while (next.next != null && next.next.spent) {
              next.next = next.next.next;
            }
            continuation = next.next;
            next.resume(this, (Term) value);
          }
        }
        case FAIL -> {
          Choice choice = choices;
          if (choice == null) {
            return failed;
          }
          choices = choice.older;
          if (!choice.withdrawn) {
            continuation = choice.continuation;
            whereabouts = choice.whereabouts;
            choice.retry(this);
          }
        }
        case FINISH -> {
          task = Task.FAIL;
          return value;
        }
      }
    }
    return suspended();
  }

  /** A term that is no strategy, such as a stuck call, fails. */
  private void dispatch(Term applied, Term subject) {
    task = Task.FAIL;
    Candidates label = book.candidates(Functor.of(applied));
    if (label != null) {
      label.apply(this, applied, subject);
    } else if (headOf(applied) instanceof Combinator combinator) {
      combinator.apply(this, applied, subject);
    } else {
      Closure closure = Closure.in(applied);
      if (closure != null
          && closure.sort(book.signature).forAll(sort -> book.mayHaveSort(subject, sort))) {
        cite(closure.rule, applied);
        book.script(closure).start(this, closure.bindings((Application) applied), applied, subject);
      }
    }
  }

  /** The head of a strategy, as it was before any program took it in. */
  public static Term headOf(Term strategy) {
    Term head = strategy instanceof Application node ? node.head() : strategy;
    return head instanceof Symbol symbol ? Atom.free(symbol) : head;
  }

  /** Next, applies a strategy. Both terms must be normal. */
  public void call(Term applied, Term subject) {
    task = Task.CALL;
    strategy = applied;
    value = subject;
  }

  /** Next, applies the rule that defines a combinator, with the arguments of the strategy. */
  public void unfold(Rule rule, Term applied, Term subject) {
    book.script(rule, false).start(this, Substitution.empty(), applied, subject);
  }

  /** Next, hands a normal form to the continuation. */
  public void succeed(Term result) {
    task = Task.SUCCEED;
    value = result;
  }

  /** Next, hands the normal form of a term to the continuation. */
  public void normalize(Term term) {
    evaluate(machine.load(term));
  }

  void evaluate(Node graph) {
    task = Task.NORMALIZE;
    value = graph;
  }

  /** Next, goes back to the newest choice. */
  public void fail() {
    task = Task.FAIL;
  }

  void decide(Node graph) {
    task = Task.DECIDE;
    value = graph;
  }

  void finish(Node answer) {
    task = Task.FINISH;
    value = answer;
  }

  /**
   * Has a proof cite this strategy for the rule that is applied next. A rule that only hands its
   * subject on to another strategy is not cited: what that one does is.
   */
  void cite(Rule rule, Term cited) {
    Whereabouts before = whereabouts;
    if (before.trail() == null
        || (Reserved.isApplication(rule.right())
            && ((Application) rule.right()).argument(1).equals(rule.left()))) {
      return;
    }
    push(
        new Continuation() {
          @Override
          protected void resume(Search search, Term result) {
            search.whereabouts = before.after(Trail.Kind.STEP, book.cite(rule, cited), 0);
            search.succeed(result);
          }
        });
  }

  /** Makes the next results go to this continuation first. */
  public void push(Continuation first) {
    first.next = continuation;
    continuation = first;
  }

  public void offer(Choice choice) {
    choice.older = choices;
    choice.continuation = continuation;
    choice.whereabouts = whereabouts;
    choices = choice;
  }

  /** The choices so far, to {@link #cut} back to. */
  public @Nullable Choice mark() {
    return choices;
  }

  /** Drops all choices that were offered since the mark. */
  public void cut(@Nullable Choice mark) {
    choices = mark;
  }

  /** Drops one choice, and keeps those that were offered since. */
  public void withdraw(Choice choice) {
    if (choices == choice) {
      choices = choice.older;
    }
    choice.withdrawn = true;
    choice.continuation = null;
  }

  /**
   * Ends a round of a loop that began after so many steps. A round that took none counts as one, so
   * that a step limit stops {@code repeat*(id)}.
   */
  public void endRound(long stepsBefore) {
    if (machine.steps() == stepsBefore) {
      machine.charge(null);
    }
  }
}
