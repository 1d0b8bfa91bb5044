package dev.alces.howl.internal.term;

import dev.alces.kernel.Application;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Fold;
import dev.alces.kernel.internal.term.Functor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What matching must know of heads: their attributes and defaults, and the order of terms. */
public abstract class Theory implements Comparator<Term> {
  /** Canonical forms recurse over this many new nodes before they move to the heap. */
  private static final int FEW = 24;

  private final Comparator<Term> byHead =
      new Comparator<>() {
        @Override
        public int compare(Term term, Term head) {
          return locate(term, (Symbol) head);
        }
      };

  /** The {@link Attributes} of a head. Only a symbol has any. */
  public abstract int attributes(Term head);

  /** Whether {@code Blank}, {@code Pattern} and their like are pattern forms, or plain heads. */
  public abstract boolean hasPatternForms();

  /** The value of an omitted argument, whose index counts from 0. */
  public abstract @Nullable Term defaultValue(Term head, int index, int arity);

  /**
   * Where a term is sorted against the applications of a head: negative before them all, positive
   * after them all, and 0 if it may be among them.
   */
  public abstract int locate(Term term, Symbol head);

  /** Whether the arguments of this application are known to be flattened and sorted. */
  public abstract boolean isCanonical(Application application);

  /** Whether every subject is canonical throughout, even one that is not known to be. */
  public abstract boolean hasCanonicalSubjects();

  /** The stamp for the same head over some of the arguments of this application. */
  public abstract @Nullable Object stampOfPart(Application whole);

  /** The stamp for a term that has just been made canonical. */
  protected abstract @Nullable Object canonicalStamp();

  /** Whether {@code test(e)} is known to be false whenever {@code e} is an application. */
  public boolean holdsOnlyForAtoms(Term test) {
    return false;
  }

  /** Called often during a search, so that a long one can be stopped. */
  public void chore() {}

  /** Where the applications of a head begin, or would begin, in a sorted rope. */
  public final int firstWithHead(Rope sorted, Symbol head) {
    return sorted.rank(head, byHead);
  }

  /** Where they end. */
  public final int endOfHead(Rope sorted, Symbol head) {
    return sorted.rank(head, (term, wanted) -> locate(term, (Symbol) wanted) <= 0 ? -1 : 1);
  }

  /** The arguments of a subject, flattened and sorted as its head demands. */
  public final Rope argumentsOf(Application subject, int attributes) {
    Rope arguments = Rope.argumentsOf(subject);
    return (attributes & Attributes.EQUATIONAL) == 0
            || hasCanonicalSubjects()
            || isCanonical(subject)
        ? arguments
        : arrange(subject.head(), attributes, arguments.toArray());
  }

  /** Flattens and sorts arguments, and takes the array. A canonical operand is merged whole. */
  public final Rope arrange(Term head, int attributes, Term[] arguments) {
    boolean orderless = (attributes & Attributes.ORDERLESS) != 0;
    if ((attributes & Attributes.FLAT) != 0) {
      for (int i = 0; i < arguments.length; i++) {
        if (arguments[i] instanceof Application inner && Terms.equal(inner.head(), head)) {
          return orderless && arguments.length <= 2 && isCanonical(inner)
              ? join(head, Rope.argumentsOf(inner), arguments, i)
              : flatten(head, orderless, arguments);
        }
      }
    }
    if (orderless) {
      Arrays.sort(arguments, this);
    }
    return Rope.of(arguments);
  }

  /** What a rule builds most: a canonical sum at an index, alone or with one other operand. */
  private Rope join(Term head, Rope sum, Term[] operands, int index) {
    if (operands.length == 1) {
      return sum;
    }
    Term other = operands[1 - index];
    if (!(other instanceof Application inner && Terms.equal(inner.head(), head))) {
      return Multisets.add(sum, other, this);
    }
    return isCanonical(inner)
        ? Multisets.sum(sum, Rope.argumentsOf(inner), this)
        : flatten(head, true, operands);
  }

  private Rope flatten(Term head, boolean orderless, Term[] arguments) {
    Rope result = Rope.EMPTY;
    var loose = new ArrayList<Term>();
    var pending = new ArrayList<Term>(arguments.length);
    for (int i = arguments.length - 1; i >= 0; i--) {
      pending.add(arguments[i]);
    }
    while (!pending.isEmpty()) {
      Term next = pending.remove(pending.size() - 1);
      if (!(next instanceof Application inner && Terms.equal(inner.head(), head))) {
        loose.add(next);
      } else if (!isCanonical(inner)) {
        chore();
        for (int i = inner.arity() - 1; i >= 0; i--) {
          pending.add(inner.argument(i));
        }
      } else if (orderless) {
        result = Multisets.sum(result, Rope.argumentsOf(inner), this);
      } else {
        result = result.concat(Rope.of(loose)).concat(Rope.argumentsOf(inner));
        loose.clear();
      }
    }
    if (!orderless) {
      return result.concat(Rope.of(loose));
    }
    loose.sort(this);
    return Multisets.sum(result, Rope.of(loose), this);
  }

  /** The canonical application of a canonical head to canonical arguments. Takes the array. */
  public final Expression apply(Term head, Term[] arguments) {
    return apply(Functor.applying(head), arguments);
  }

  /** The same, with a given functor for the head. */
  public final Expression apply(Functor functor, Term[] arguments) {
    Term head = functor.head();
    return new Expression(functor, arrange(head, attributes(head), arguments))
        .stamped(canonicalStamp());
  }

  /** The term, flattened and sorted throughout. Parts known to be canonical are not entered. */
  public final Term canonical(Term term) {
    return canonical(term, new int[] {FEW});
  }

  private Term canonical(Term term, int[] budget) {
    if (!(term instanceof Application application) || isCanonical(application)) {
      return term;
    }
    if (budget[0]-- <= 0 || application.arity() > FEW) {
      return canonicalOnHeap(term);
    }
    var arguments = new Term[application.arity()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = canonical(application.argument(i), budget);
    }
    return apply(canonical(application.head(), budget), arguments);
  }

  private Term canonicalOnHeap(Term term) {
    return new Fold<Term>() {
      @Override
      protected @Nullable Term whole(Term part) {
        return part instanceof Application application && !isCanonical(application) ? null : part;
      }

      @Override
      protected Term combine(Application old, Term head, List<Term> arguments) {
        return apply(head, arguments.toArray(new Term[0]));
      }
    }.over(term);
  }
}
