package dev.alces.howl.internal.builtins;

import dev.alces.howl.internal.eval.Machine;
import dev.alces.howl.internal.eval.Refusal;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Word;
import java.util.ArrayList;
import java.util.function.UnaryOperator;

/** Positions in a term. They count from 1, from the end if negative, and 0 is the head. */
final class Positions {
  private Positions() {}

  /** The index of an argument, from 0, or -1 for the head. */
  static int index(Term whole, Term position) {
    if (!(position instanceof Numeral)) {
      throw new Refusal("pkspec", "`` is not the position of a part", position);
    }
    int arity = whole instanceof Application application ? application.arity() : 0;
    if (!(position instanceof Word n) || n.word > arity || n.word < -arity) {
      throw new Refusal("partw", "part `` of `` does not exist", position, whole);
    }
    return (int) (n.word < 0 ? arity + n.word : n.word - 1);
  }

  static Term get(Term whole, Term position) {
    int index = index(whole, position);
    return index < 0 ? Terms.headOf(whole) : ((Application) whole).argument(index);
  }

  /** The term with the part at the end of a path changed. What was evaluated stays so. */
  static Term replace(Machine machine, Term whole, Term[] path, UnaryOperator<Term> change) {
    var above = new ArrayList<Application>();
    Term part = whole;
    for (Term position : path) {
      if (!(part instanceof Application application)) {
        throw new Refusal("partd", "`` is an atom, and has no part ``", part, position);
      }
      above.add(application);
      part = get(part, position);
    }
    part = change.apply(part);
    boolean evaluated = machine.isValue(part);
    for (int level = path.length - 1; level >= 0; level--) {
      Application old = above.get(level);
      int index = index(old, path[level]);
      Rope items = Rope.argumentsOf(old);
      evaluated &= index >= 0 && Terms.hasHead(old, Names.LIST) && Lists.isPlain(machine, old);
      if (evaluated) {
        part = Lists.part(machine, old, items.with(index, part));
        evaluated = !machine.symbols.entry(Names.LIST).hasRules();
      } else {
        part =
            index < 0
                ? Expression.of(part, items)
                : Expression.of(old.head(), items.with(index, part));
      }
    }
    return part;
  }
}
