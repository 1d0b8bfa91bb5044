package dev.alces.kernel.internal.automaton;

import dev.alces.kernel.internal.term.Functor;
import dev.alces.kernel.internal.term.Node;
import dev.alces.kernel.internal.term.Word;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.collections.impl.map.mutable.primitive.LongObjectHashMap;
import org.jspecify.annotations.Nullable;

/** The forward edges of a state. A look-up takes the same time however many there are. */
public final class Edges {
  static final Edges NONE = new Edges(new Label[0], new State[0]);

  /** Up to this many edges, trying each is faster than hashing. */
  private static final int FEW = 6;

  private final Label[] labels;
  private final State[] targets;

  /** The labels before this index are in the table; the rest are tried in turn. */
  private final int tabled;

  private final @Nullable Table table;

  /** The labels must come narrowest first. */
  Edges(Label[] labels, State[] targets) {
    this.labels = labels;
    this.targets = targets;
    int exact = 0;
    while (exact < labels.length && !labels[exact].isClass()) {
      exact++;
    }
    this.tabled = exact > FEW ? exact : 0;
    this.table = exact > FEW ? new Table(labels, targets, exact) : null;
  }

  /** The labels, each before any that covers it. */
  public List<Label> labels() {
    return Arrays.asList(labels);
  }

  public List<State> targets() {
    return Arrays.asList(targets);
  }

  /** The target of the narrowest label that accepts the root. */
  public @Nullable State target(Node root) {
    State target = table == null ? null : table.get(root);
    for (int i = tabled; target == null && i < labels.length; i++) {
      target = labels[i].accepts(root) ? targets[i] : null;
    }
    return target;
  }

  private static final class Table {
    private final LongObjectHashMap<State> byTag = new LongObjectHashMap<>();
    private final LongObjectHashMap<State> byWord = new LongObjectHashMap<>();
    private final Map<Node, State> byValue = new HashMap<>();

    Table(Label[] labels, State[] targets, int count) {
      for (int i = 0; i < count; i++) {
        if (labels[i].kind == Label.Kind.FUNCTOR) {
          byTag.put(labels[i].functor().tag, targets[i]);
        } else if (labels[i].value() instanceof Word word) {
          byWord.put(word.word, targets[i]);
        } else {
          byValue.put(labels[i].value(), targets[i]);
        }
      }
    }

    @Nullable State get(Node root) {
      Functor functor = Functor.of(root);
      if (root instanceof Word word) {
        return byWord.get(word.word);
      }
      boolean value = functor == Functor.BIG || functor == Functor.LITERAL;
      return value ? byValue.get(root) : byTag.get(functor.tag);
    }
  }
}
