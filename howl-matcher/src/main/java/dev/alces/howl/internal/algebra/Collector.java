package dev.alces.howl.internal.algebra;

import dev.alces.howl.internal.number.Calculator;
import dev.alces.howl.internal.number.Numbers;
import dev.alces.howl.internal.number.SizeLimit;
import dev.alces.howl.internal.pattern.Pattern;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Multisets;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.TermOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a sum or a product, which folds its numbers and brings like operands together. The
 * result may need evaluating again.
 *
 * <p>An operand that is itself a large normal sum or product is not taken apart: the others are
 * looked up in it, so each of them costs logarithmic time.
 */
public abstract sealed class Collector permits Sums, Products {
  /** An operand is kept whole if it is this many times larger than all the others. */
  private static final int LOPSIDED = 8;

  /** What a pass gives; it is {@code settled} if no part of it is new. */
  public record Result(Term term, boolean settled) {}

  /** Knows which sums and products need no pass. */
  public interface NormalForms {
    /** The stamp for a part of a normal sum or product, or null for any other term. */
    @Nullable Object stampOfNormalPart(Application whole);
  }

  final Calculator calculator;
  private final Symbol head;
  private final Term identity;
  private final Comparator<Term> likeness;

  private final NormalForms normalForms;

  private final List<Term> loose = new ArrayList<>();
  private @Nullable Object keptStamp;

  /** The operands that have no like, in order. */
  Rope kept = Rope.EMPTY;

  /** The operands that have been made of several. */
  final List<Term> fresh = new ArrayList<>();

  Term number;
  @Nullable Term unbounded;

  Collector(
      Symbol head,
      Term identity,
      Comparator<Term> likeness,
      NormalForms normalForms,
      Calculator calculator) {
    this.calculator = calculator;
    this.head = head;
    this.identity = identity;
    this.likeness = likeness;
    this.normalForms = normalForms;
    this.number = identity;
  }

  abstract Term fold(Term a, Term b);

  abstract Term foldUnbounded(Term a, Term b);

  abstract Term combine(List<Term> alike);

  /** The last adjustments; a result, if they decide it. */
  abstract @Nullable Result finish();

  public final Result collect(Term[] operands) {
    gather(operands);
    if (Numbers.isReal(number)) {
      absorbNumericOperands();
    }
    loose.sort(CanonicalOrder.TERMS);
    var lone = new ArrayList<Term>(loose.size());
    for (int from = 0; from < loose.size(); ) {
      int to = from + 1;
      while (to < loose.size() && likeness.compare(loose.get(from), loose.get(to)) == 0) {
        to++;
      }
      int at = kept.rank(loose.get(from), likeness);
      boolean known = at < kept.size() && likeness.compare(kept.get(at), loose.get(from)) == 0;
      if (known || to - from > 1) {
        var alike = new ArrayList<>(loose.subList(from, to));
        if (known) {
          alike.add(kept.get(at));
          kept = kept.remove(at);
        }
        fresh.add(combine(alike));
      } else {
        lone.add(loose.get(from));
      }
      from = to;
    }
    if (!fresh.isEmpty()) {
      return again(lone);
    }
    kept = Multisets.sum(kept, Rope.of(lone), CanonicalOrder.TERMS);
    Result decided = finish();
    return decided != null ? decided : new Result(whole(), true);
  }

  /** The kept operands with the number, and with the infinity if there is one. */
  final Term whole() {
    Rope all =
        unbounded == null
            ? kept
            : kept.insert(kept.rank(unbounded, CanonicalOrder.TERMS), unbounded);
    all = Terms.equal(number, identity) ? all : all.insert(0, number);
    return all.size() > 1 ? Expression.of(head, all) : all.isEmpty() ? identity : all.get(0);
  }

  private Result again(List<Term> lone) {
    fresh.addAll(lone);
    fresh.add(number);
    if (unbounded != null) {
      fresh.add(unbounded);
    }
    if (!kept.isEmpty()) {
      fresh.add(Expression.of(head, kept).stamped(keptStamp));
    }
    return new Result(Expression.of(head, fresh), false);
  }

  private void gather(Term[] operands) {
    int total = 0;
    Application largest = null;
    for (Term operand : operands) {
      Application inner = Terms.as(operand, head);
      total = Pattern.plus(total, inner == null ? 1 : inner.arity());
      largest =
          inner != null && (largest == null || inner.arity() > largest.arity()) ? inner : largest;
    }
    keptStamp =
        largest != null && largest.arity() / LOPSIDED >= total - largest.arity()
            ? normalForms.stampOfNormalPart(largest)
            : null;
    var pending = new ArrayList<Term>(Arrays.asList(operands));
    for (int i = 0; i < pending.size(); i++) {
      Term operand = pending.get(i);
      Application inner = Terms.as(operand, head);
      if (inner == null) {
        take(operand);
      } else if (keptStamp != null && TermOrder.same(largest, inner)) {
        keep(Rope.argumentsOf(inner));
        largest = null;
      } else {
        calculator.meter.chore();
        SizeLimit.ELEMENTS.check((double) pending.size() + inner.arity(), calculator.meter);
        Collections.addAll(pending, Rope.argumentsOf(inner).toArray());
      }
    }
  }

  private void keep(Rope normal) {
    kept = normal;
    if (!kept.isEmpty() && Numbers.isNumber(kept.get(0))) {
      take(kept.get(0));
      kept = kept.remove(0);
    }
    for (int i = 0; i < 2; i++) {
      Term infinity = i == 0 ? Names.INFINITY : Infinities.directed(-1);
      int at = Multisets.indexOf(kept, infinity, CanonicalOrder.TERMS);
      if (at >= 0) {
        take(kept.get(at));
        kept = kept.remove(at);
      }
    }
  }

  private void take(Term operand) {
    if (Numbers.isNumber(operand)) {
      number = fold(number, operand);
    } else if (Infinities.isUnbounded(operand)) {
      unbounded = unbounded == null ? operand : foldUnbounded(unbounded, operand);
    } else {
      loose.add(operand);
    }
  }

  /** Beside a real, {@code Pi} and its like are reals too. */
  private void absorbNumericOperands() {
    var symbolic = new ArrayList<Term>();
    if (kept.size() <= LOPSIDED) {
      loose.addAll(kept.toList());
      kept = Rope.EMPTY;
    }
    for (Term operand : loose) {
      Term value = Approximation.of(operand, Numbers.precision(number), calculator);
      if (value == null) {
        symbolic.add(operand);
      } else {
        number = fold(number, value);
      }
    }
    loose.clear();
    loose.addAll(symbolic);
  }
}
