package dev.alces.kernel.internal.machine;

import dev.alces.kernel.Application;
import dev.alces.kernel.Substitution;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.lowering.Lexicon;
import dev.alces.kernel.internal.term.Atom;
import dev.alces.kernel.internal.term.Compound;
import dev.alces.kernel.internal.term.Fold;
import dev.alces.kernel.internal.term.Functor;
import dev.alces.kernel.internal.term.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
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

  private Substitution values = Substitution.empty();

  /** Whether some value has been a {@linkplain #isGroup group}. */
  private boolean groups;

  /** Whether some call so far has effects. */
  private boolean effects;

  private @Nullable Map<Term, Node> loaded;

  /** From now on, loads each normal form of another program once, however often it is passed. */
  void rememberLoaded() {
    if (loaded == null && !isTree()) {
      loaded = new WeakHashMap<>();
    }
  }

  void forget() {
    if (loaded != null) {
      loaded.clear();
    }
  }

  Node load(Term term, Substitution substitution) {
    eager.clear();
    groups = false;
    effects = false;
    values = substitution;
    Node graph = over(term);
    values = Substitution.empty();
    while (!eager.isEmpty()) {
      graph = new Suspension(Procedure.THEN, eager.remove(eager.size() - 1), graph, null);
    }
    return graph;
  }

  @Override
  protected @Nullable Node whole(Term term) {
    if (term instanceof Variable variable) {
      return valueOf(variable);
    }
    if (term instanceof Symbol && Functor.of(term).owner == lexicon.owner) {
      return term;
    }
    if (term instanceof Symbol symbol) {
      Lexicon.Entry entry = lexicon.find(symbol, Functor.BARE);
      if (entry == null) {
        return Atom.free(symbol);
      }
      Procedure definition = entry.definition();
      return definition == null ? entry.constant : call(definition, new Node[0]);
    }
    if (!(term instanceof Compound compound)
        || (compound.isNormal() && Functor.of(term).owner == lexicon.owner)) {
      return term;
    }
    return loaded == null ? null : loaded.get(term);
  }

  /** Variables inside a value are constants. */
  private Node valueOf(Variable variable) {
    Substitution outer = values;
    Term value = outer.get(variable).getOrNull();
    if (value == null) {
      return variable;
    }
    if (value instanceof Compound group && isGroup(group)) {
      groups = true;
      return reduced(group);
    }
    values = Substitution.empty();
    Node graph = over(value);
    values = outer;
    return graph;
  }

  /**
   * The graph of a value that a match has taken from a term whose arguments are normal.
   *
   * @param parent the head with a theory that the value is to go under, if any
   * @param redex the head of the term, unless that is normal too
   */
  Node matched(Term value, @Nullable Symbol parent, @Nullable Symbol redex) {
    if (!(value instanceof Compound compound) || Functor.of(value).owner == lexicon.owner) {
      return value;
    }
    if (!isGroup(compound)) {
      return load(value, Substitution.empty());
    }
    compound.markNormal();
    if (compound.head().equals(parent)) {
      return compound;
    }
    Lexicon.Entry entry = lexicon.find((Symbol) compound.head(), compound.arity());
    if (entry == null || !entry.isHereditary() || compound.head().equals(redex)) {
      return reduced(compound);
    }
    Compound part = lexicon.arrange(new Compound.Unary(entry.functor, compound));
    part.markNormal();
    return part;
  }

  /** A group's arguments are normal, so it is not entered. It is flattened into a call. */
  private Node reduced(Compound group) {
    group.markNormal();
    return node(group.head(), new Node[] {group});
  }

  /** Each occurrence of a call with effects is made apart. */
  @Override
  protected boolean remembers(Application application, Node graph) {
    return !effects && !isTree();
  }

  /** A head is not reduced. */
  @Override
  protected Node head(Term head) {
    return head;
  }

  @Override
  protected Node combine(Application application, Node head, List<Node> arguments) {
    Node[] children = arguments.toArray(new Node[0]);
    for (int i = 0; groups && i < children.length; i++) {
      if (application.argument(i) instanceof Variable variable
          && values.get(variable).getOrNull() instanceof Compound group
          && isGroup(group)
          && group.head().equals(head)) {
        children[i] = group;
      }
    }
    Node graph = node((Term) head, children);
    if (loaded != null && !effects) {
      loaded.put(application, graph);
    }
    return graph;
  }

  private Node node(Term head, Node[] children) {
    Lexicon.Entry entry =
        head instanceof Symbol symbol ? lexicon.find(symbol, children.length) : null;
    Procedure definition = entry == null ? null : entry.definition();
    boolean theory =
        entry == null
            ? head instanceof Symbol symbol && lexicon.hasTheory(symbol)
            : entry.hasTheory();
    if (definition != null && !theory) {
      return call(definition, children);
    }
    Functor functor =
        entry != null
            ? entry.functor
            : Functor.owned(lexicon.owner, head, children.length, Functor.UNKNOWN, false);
    Node node =
        entry == null
            ? Compound.of(functor, children)
            : Interpreter.compound(machine, functor, children);
    return theory
        ? call(definition == null ? lexicon.arranging() : definition, new Node[] {node})
        : node;
  }

  /**
   * Whether a value is some arguments of a Flat term, which a matcher has wrapped in their head.
   */
  private boolean isGroup(Compound value) {
    return Functor.of(value).owner != lexicon.owner
        && value.head() instanceof Symbol head
        && lexicon.hasTheory(head);
  }

  private Node call(Procedure procedure, Node[] arguments) {
    Node call =
        procedure.isShared() && !isTree()
            ? machine.shared(procedure.id)
            : Interpreter.call(machine, procedure, arguments);
    effects |= procedure.isEffectful();
    if (lexicon.innermost || procedure.isEffectful()) {
      eager.add(call);
    }
    return call;
  }

  private boolean isTree() {
    return machine.watch != null && machine.watch.wantsTree();
  }
}
