package dev.alces.howl.internal.rules;

import dev.alces.howl.internal.pattern.Pattern;
import dev.alces.howl.internal.term.Attributes;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Theory;
import dev.alces.kernel.Application;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Selects, among many rules, those that may match a term, and keeps their order.
 *
 * <p>A <i>feature</i> is an atom or a head at the end of a path of arguments; under a head that
 * does not fix the places of its arguments, a step of the path means "some argument". Each rule is
 * filed under the rarest feature that it requires, in a trie of paths.
 */
public final class RuleIndex {
  /** No index is built for fewer rules. */
  private static final int MANY_RULES = 8;

  private static final int LONGEST_PATH = 4;
  private static final int ANYWHERE = -1;

  /** A term with more arguments is not scanned for features. */
  private static final int WIDEST = 256;

  private static final class Place {
    final Map<Integer, Place> below = new HashMap<>();
    final Map<Term, Feature> atoms = new HashMap<>();
    final Map<Term, Feature> heads = new HashMap<>();
  }

  private static final class Feature {
    int demand;
    final List<Integer> rules = new ArrayList<>();
  }

  private final Definition[] all;
  private final Patterns patterns;
  private @Nullable Object version;
  private Place root = new Place();
  private final BitSet featureless = new BitSet();

  public RuleIndex(List<Definition> rules, Patterns patterns) {
    this.all = rules.toArray(new Definition[0]);
    this.patterns = patterns;
  }

  public Definition[] candidates(Term subject) {
    if (all.length < MANY_RULES) {
      return all;
    }
    if (version != patterns.version()) {
      build();
    }
    var found = new BitSet();
    found.or(featureless);
    if (!visit(root, subject, found)) {
      return all;
    }
    var selected = new Definition[found.cardinality()];
    for (int i = 0, at = found.nextSetBit(0); at >= 0; at = found.nextSetBit(at + 1)) {
      selected[i++] = all[at];
    }
    return selected;
  }

  private void build() {
    root = new Place();
    featureless.clear();
    var required = new ArrayList<List<Feature>>();
    for (Definition rule : all) {
      var features = new ArrayList<Feature>();
      require(rule.prepared(patterns).pattern(), root, 0, features);
      required.add(features);
    }
    for (int rule = 0; rule < all.length; rule++) {
      Feature rarest = null;
      for (Feature feature : required.get(rule)) {
        rarest = rarest == null || feature.demand < rarest.demand ? feature : rarest;
      }
      if (rarest == null) {
        featureless.set(rule);
      } else {
        rarest.rules.add(rule);
      }
    }
    version = patterns.version();
  }

  private void require(Pattern pattern, Place place, int depth, List<Feature> features) {
    while (pattern.single && pattern instanceof Pattern.Wrapper wrapper) {
      pattern = wrapper.body;
    }
    if (pattern instanceof Pattern.Ground ground) {
      require(ground.term, place, depth, features);
    } else if (pattern.head != null && pattern.max == 1) {
      demand(place.heads, pattern.head, features);
      if (pattern instanceof Pattern.Call call && depth < LONGEST_PATH) {
        boolean fixed = (call.attributes & Attributes.EQUATIONAL) == 0;
        for (int i = 0; i < call.arguments.items.length; i++) {
          Pattern item = call.arguments.items[i];
          fixed &= item.single;
          require(item, below(place, fixed ? i : ANYWHERE), depth + 1, features);
        }
      }
    }
  }

  private void require(Term ground, Place place, int depth, List<Feature> features) {
    if (!(ground instanceof Application call)) {
      demand(place.atoms, ground, features);
    } else if (call.head() instanceof Symbol head) {
      demand(place.heads, head, features);
      boolean fixed = (patterns.theory().attributes(head) & Attributes.EQUATIONAL) == 0;
      for (int i = 0; depth < LONGEST_PATH && i < Math.min(call.arity(), MANY_RULES); i++) {
        require(call.argument(i), below(place, fixed ? i : ANYWHERE), depth + 1, features);
      }
    }
  }

  private static Place below(Place place, int step) {
    return place.below.computeIfAbsent(step, key -> new Place());
  }

  private static void demand(Map<Term, Feature> known, Term key, List<Feature> features) {
    Feature feature = known.computeIfAbsent(key, unknown -> new Feature());
    feature.demand++;
    features.add(feature);
  }

  /** Adds the rules filed under the term's features. False if the term is too wide. */
  private boolean visit(Place place, Term term, BitSet found) {
    Feature feature =
        term instanceof Application call
            ? (call.head() instanceof Symbol ? place.heads.get(call.head()) : null)
            : place.atoms.get(term);
    if (feature == null) {
      return true;
    }
    for (int rule : feature.rules) {
      found.set(rule);
    }
    if (!(term instanceof Application call)) {
      return true;
    }
    Theory theory = patterns.theory();
    Rope arguments = theory.argumentsOf(call, theory.attributes(call.head()) & Attributes.FLAT);
    for (Map.Entry<Integer, Place> step : place.below.entrySet()) {
      int index = step.getKey();
      int end = index == ANYWHERE ? arguments.size() : Math.min(index + 1, arguments.size());
      if (index == ANYWHERE && end > WIDEST) {
        return false;
      }
      for (int i = Math.max(0, index); i < end; i++) {
        if (!visit(step.getValue(), arguments.get(i), found)) {
          return false;
        }
      }
    }
    return true;
  }
}
