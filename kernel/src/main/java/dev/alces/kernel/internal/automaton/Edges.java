package dev.alces.kernel.internal.automaton;

import dev.alces.kernel.internal.term.Functor;
import dev.alces.kernel.internal.term.Node;
import dev.alces.kernel.internal.term.Word;
import java.util.ArrayList;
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
    private final Index byTag;
    private final Index byWord;
    private final Map<Node, State> byValue = new HashMap<>();

    Table(Label[] labels, State[] targets, int count) {
      long[] tags = new long[count];
      long[] words = new long[count];
      var tagged = new ArrayList<State>();
      var numbered = new ArrayList<State>();
      for (int i = 0; i < count; i++) {
        if (labels[i].kind == Label.Kind.FUNCTOR) {
          tags[tagged.size()] = labels[i].functor().tag;
          tagged.add(targets[i]);
        } else if (labels[i].value() instanceof Word word) {
          words[numbered.size()] = word.word;
          numbered.add(targets[i]);
        } else {
          byValue.put(labels[i].value(), targets[i]);
        }
      }
      byTag = new Index(tags, tagged);
      byWord = new Index(words, numbered);
    }

    @Nullable State get(Node root) {
      if (root instanceof Word word) {
        return byWord.get(word.word);
      }
      Functor functor = Functor.of(root);
      return functor == Functor.BIG || functor == Functor.LITERAL
          ? byValue.get(root)
          : byTag.get(functor.tag);
    }
  }

  /** A map from numbers: an array if they lie close together, and else a hash table. */
  private static final class Index {
    private final long least;
    private final @Nullable State[] dense;
    private final @Nullable LongObjectHashMap<State> sparse;

    Index(long[] keys, List<State> values) {
      long low = Long.MAX_VALUE;
      long high = Long.MIN_VALUE;
      for (int i = 0; i < values.size(); i++) {
        low = Math.min(low, keys[i]);
        high = Math.max(high, keys[i]);
      }
      boolean close = values.isEmpty() || Long.compareUnsigned(high - low, 8L * values.size()) < 0;
      least = low;
      dense = new State[close && !values.isEmpty() ? (int) (high - low) + 1 : 0];
      sparse = close ? null : new LongObjectHashMap<>();
      for (int i = 0; i < values.size(); i++) {
        if (sparse == null) {
          dense[(int) (keys[i] - low)] = values.get(i);
        } else {
          sparse.put(keys[i], values.get(i));
        }
      }
    }

    @Nullable State get(long key) {
      long offset = key - least;
      return offset >= 0 && offset < dense.length
          ? dense[(int) offset]
          : sparse == null ? null : sparse.get(key);
    }
  }
}
