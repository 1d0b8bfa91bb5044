package dev.alces.howl.internal.match;

import dev.alces.howl.internal.pattern.Pattern;
import dev.alces.howl.internal.term.Attributes;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Multisets;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Terms;
import dev.alces.howl.internal.term.Theory;
import dev.alces.kernel.Application;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One step of a {@link Plan}. A term register is named {@code term} or {@code sum}, and a multiset
 * register {@code bag}; what is left of a bag goes to the register {@code rest}.
 */
abstract class Instruction {
  /** Finds the first way to do the step. */
  abstract boolean first(Plan.Run run);

  /** Finds another way, after a later step has failed. */
  boolean next(Plan.Run run) {
    return false;
  }

  /** Matches a pattern that leaves no choice, and binds its fresh names. */
  static final class Direct extends Instruction {
    private final int term;
    private final Pattern pattern;
    private final int[] fresh;

    Direct(int term, Pattern pattern, int[] fresh) {
      this.term = term;
      this.pattern = pattern;
      this.fresh = fresh;
    }

    @Override
    boolean first(Plan.Run run) {
      return matches(run.values, run.term(term), run.theory);
    }

    boolean matches(@Nullable Term[] values, Term subject, Theory theory) {
      for (int name : fresh) {
        values[name] = null;
      }
      return Skeleton.match(pattern, subject, values, theory);
    }
  }

  /** Puts the arguments of a free head in the registers from {@code parts} on. */
  static final class Decompose extends Instruction {
    private final int term;
    private final Symbol head;
    private final int arity;
    private final int parts;

    Decompose(int term, Symbol head, int arity, int parts) {
      this.term = term;
      this.head = head;
      this.arity = arity;
      this.parts = parts;
    }

    @Override
    boolean first(Plan.Run run) {
      Application subject = Terms.as(run.term(term), head, arity);
      for (int i = 0; subject != null && i < arity; i++) {
        run.values[parts + i] = subject.argument(i);
      }
      return subject != null;
    }
  }

  /** Makes a bag of the arguments of an Orderless head. */
  static final class Open extends Instruction {
    private final int sum;
    private final int bag;

    /** Null at the root, where it has been asked already. */
    private final @Nullable Refusal refusal;

    Open(int sum, int bag, @Nullable Refusal refusal) {
      this.sum = sum;
      this.bag = bag;
      this.refusal = refusal;
    }

    @Override
    boolean first(Plan.Run run) {
      if (refusal != null && refusal.applies(run.term(sum), run.theory)) {
        return false;
      }
      run.bags[bag] = Rope.argumentsOf((Application) run.term(sum));
      return true;
    }
  }

  /** Takes out what an item stands for, whose names are all bound. */
  static final class Subtract extends Instruction {
    private final int bag;
    private final int rest;
    private final Pattern item;

    /** The head of the bag, if it is Flat. */
    private final @Nullable Symbol flat;

    Subtract(int bag, int rest, Pattern item, Pattern.Call sum) {
      this.bag = bag;
      this.rest = rest;
      this.item = item;
      this.flat = (sum.attributes & Attributes.FLAT) != 0 ? sum.head : null;
    }

    @Override
    boolean first(Plan.Run run) {
      Term known = Objects.requireNonNull(Instances.of(item, run.values, true));
      Application group = flat == null ? null : Terms.as(known, flat);
      if (group != null && group.arity() < 2) {
        return false;
      }
      Rope part = group == null ? Rope.of(known) : Rope.argumentsOf(group);
      Rope left = Multisets.difference(run.bags[bag], part, run.theory);
      if (left != null) {
        run.bags[rest] = left;
      }
      return left != null;
    }
  }

  /** Fails unless some argument matches an item that is to be placed later. */
  static final class LookAhead extends Instruction {
    private final int bag;
    private final Symbol head;
    private final Direct item;

    LookAhead(int bag, Symbol head, Direct item) {
      this.bag = bag;
      this.head = head;
      this.item = item;
    }

    @Override
    boolean first(Plan.Run run) {
      Rope terms = run.bags[bag];
      for (int at = run.theory.firstWithHead(terms, head); at < terms.size(); at++) {
        run.pulse.run();
        if (!Terms.hasHead(terms.get(at), head)) {
          return false;
        }
        if (item.matches(run.values, terms.get(at), run.theory)) {

          return true;
        }
      }
      return false;
    }
  }

  /** Chooses among the distinct arguments that have a head. A {@link Remove} takes it out. */
  static final class Place extends Instruction {
    private final int bag;
    private final int rest;
    private final Symbol head;
    private final int term;

    /** Whether a later item is the same pattern, so that only a repeated argument will do. */
    private final boolean twinned;

    Place(int bag, int rest, Symbol head, int term, boolean twinned) {
      this.twinned = twinned;
      this.bag = bag;
      this.rest = rest;
      this.head = head;
      this.term = term;
    }

    @Override
    boolean first(Plan.Run run) {
      return choose(run, run.theory.firstWithHead(run.bags[bag], head));
    }

    @Override
    boolean next(Plan.Run run) {
      run.pulse.run();
      return choose(run, Multisets.endOfCopies(run.bags[bag], run.places[rest]));
    }

    private boolean choose(Plan.Run run, int from) {
      int at = twinned ? run.bags[bag].nextRepeat(from) : from;
      if (at < 0 || at == run.bags[bag].size()) {
        return false;
      }
      run.places[rest] = at;
      run.values[term] = run.bags[bag].get(at);
      return Terms.hasHead(run.term(term), head);
    }
  }

  /** Takes out the argument that a {@link Place} chose, now that it has matched. */
  static final class Remove extends Instruction {
    private final int bag;
    private final int rest;

    Remove(int bag, int rest) {
      this.bag = bag;
      this.rest = rest;
    }

    @Override
    boolean first(Plan.Run run) {
      run.bags[rest] = run.bags[bag].remove(run.places[rest]);
      return true;
    }
  }

  /** Lets the first of some unbound variables choose its share. */
  static final class Share extends Instruction {
    private final int sum;
    private final int bag;
    private final int rest;
    private final int name;
    private final Shares.Claims claims;

    Share(int sum, int bag, int rest, Pattern[] variables) {
      this.sum = sum;
      this.bag = bag;
      this.rest = rest;
      this.name = variables[0].name;
      this.claims = new Shares.Claims(variables, (element, argument) -> true);
    }

    @Override
    boolean first(Plan.Run run) {
      run.shares[rest] = new Shares(claims, run.bags[bag]);
      return next(run);
    }

    @Override
    boolean next(Plan.Run run) {
      run.pulse.run();
      Shares shares = run.shares[rest];
      if (!shares.advance()) {
        return false;
      }
      run.values[name] = grouped(run, sum, shares.taken());
      run.bags[rest] = shares.rest();
      return true;
    }
  }

  /** Gives all that is left to the last variable. Without one, nothing may be left. */
  static final class Close extends Instruction {
    private final int sum;
    private final int bag;
    private final @Nullable Pattern variable;

    Close(int sum, int bag, @Nullable Pattern variable) {
      this.sum = sum;
      this.bag = bag;
      this.variable = variable;
    }

    @Override
    boolean first(Plan.Run run) {
      Rope left = run.bags[bag];
      if (variable == null || left.isEmpty() || left.size() > variable.max) {
        return variable == null && left.isEmpty();
      }
      run.values[variable.name] = grouped(run, sum, left);
      return true;
    }
  }

  private static Term grouped(Plan.Run run, int sum, Rope part) {
    var whole = (Application) run.term(sum);
    return part.size() == 1
        ? part.get(0)
        : Expression.of(whole.head(), part).stamped(run.theory.stampOfPart(whole));
  }
}
