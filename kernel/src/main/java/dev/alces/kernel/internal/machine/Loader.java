package dev.alces.kernel.internal.machine;

import dev.alces.kernel.Application;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.lowering.Lexicon;
import dev.alces.kernel.internal.term.Atom;
import dev.alces.kernel.internal.term.Compound;
import dev.alces.kernel.internal.term.Fold;
import dev.alces.kernel.internal.term.Functor;
import dev.alces.kernel.internal.term.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a term into graph. What this program has found normal before is taken as it is, so the cost
 * is that of the new part alone.
 */
final class Loader extends Fold<Node> {
  private final Machine machine;
  private final Lexicon lexicon;

  /** The calls to evaluate before the term itself, leftmost innermost first. */
  private final List<Node> eager = new ArrayList<>();

  Loader(Machine machine) {
    this.machine = machine;
    this.lexicon = machine.lexicon;
  }

  Node load(Term term) {
    eager.clear();
    Node graph = over(term);
    while (!eager.isEmpty()) {
      graph = new Suspension(Procedure.THEN, eager.remove(eager.size() - 1), graph, null);
    }
    return graph;
  }

  @Override
  protected @Nullable Node whole(Term term) {
    if (term instanceof Symbol symbol) {
      Lexicon.Entry entry = lexicon.find(symbol, Functor.BARE);
      if (entry == null) {
        return Functor.of(term) == Functor.FREE_ATOM
            ? term
            : new Atom(symbol.name(), Functor.FREE_ATOM);
      }
      Procedure definition = entry.definition();
      return definition == null || Functor.of(term) == entry.functor
          ? entry.constant
          : call(definition, new Node[0]);
    }
    return term instanceof Compound compound
            && !(compound.isNormal() && Functor.of(term).owner == lexicon.owner)
        ? null
        : term;
  }

  /** A head is not reduced. */
  @Override
  protected Node head(Term head) {
    return head;
  }

  @Override
  protected Node combine(Application application, Node head, List<Node> arguments) {
    Node[] children = arguments.toArray(new Node[0]);
    Lexicon.Entry entry =
        head instanceof Symbol symbol ? lexicon.find(symbol, children.length) : null;
    if (entry == null) {
      var unknown =
          Functor.owned(lexicon.owner, (Term) head, children.length, Functor.UNKNOWN, false);
      return Compound.of(unknown, children);
    }
    Procedure definition = entry.definition();
    return definition == null ? Compound.of(entry.functor, children) : call(definition, children);
  }

  private Node call(Procedure procedure, Node[] arguments) {
    Node call =
        procedure.isShared()
            ? machine.shared(procedure.id)
            : Interpreter.call(machine, procedure, arguments);
    if (lexicon.innermost || procedure.isEffectful()) {
      eager.add(call);
    }
    return call;
  }
}
