package dev.alces.howl.internal.rules;

import dev.alces.howl.internal.pattern.Pattern;
import dev.alces.howl.internal.term.Attributes;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Theory;
import dev.alces.kernel.Application;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import java.util.ArrayList;
import java.util.Collections;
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

    /** The last visit that came upon it. */
    long visit;

    final List<Ranked> rules = new ArrayList<>();
  }

  private final List<Ranked> ordered = new ArrayList<>();
  private final Patterns patterns;
  private @Nullable Object version;
  private Place root = new Place();
  private final List<Ranked> featureless = new ArrayList<>();
  private Definition @Nullable [] all;
  private int serials;
  private long visits;

  /** How many rules are still filed, though they have been removed. */
  private int removed;

  /** How many rules there were when all were filed. They are filed anew when that has doubled. */
  private int filed;

  public RuleIndex(List<Definition> rules, Patterns patterns) {
    this.patterns = patterns;
    for (Definition rule : rules) {
      ordered.add(new Ranked(rule, serials++, null));
    }
  }

  /** The rules that may match, in order. The array must not be changed. */
  public Definition[] candidates(Term subject) {
    List<Ranked> found = ordered.size() < MANY_RULES ? null : select(subject);
    if (found != null) {
      return definitions(found);
    }
    if (all == null) {
      all = definitions(ordered);
    }
    return all;
  }

  private static Definition[] definitions(List<Ranked> rules) {
    var definitions = new Definition[rules.size()];
    for (int i = 0; i < definitions.length; i++) {
      definitions[i] = rules.get(i).definition;
    }
    return definitions;
  }

  List<Ranked> ordered() {
    return ordered;
  }

  /** The rules that may match all that a pattern does, in order. */
  List<Ranked> mayCover(Pattern pattern) {
    Term witness = ordered.size() < MANY_RULES ? null : Witness.of(pattern);
    List<Ranked> found = witness == null ? null : select(witness);
    return found == null ? ordered : found;
  }

  /** Puts a rule just before another, or else last. */
  Ranked add(Definition definition, @Nullable Ranked successor) {
    var rule = new Ranked(definition, serials++, successor);
    if (version == patterns.version() && ordered.size() < 2 * filed) {
      file(rule, required(rule));
    } else {
      version = null;
    }
    ordered.add(~Collections.binarySearch(ordered, rule), rule);
    all = null;
    return rule;
  }

  /** The definition has the left side of the old one, but for its names. */
  void replace(Ranked rule, Definition definition) {
    rule.definition = definition;
    all = null;
  }

  void remove(Ranked rule) {
    ordered.remove(Collections.binarySearch(ordered, rule));
    rule.isRemoved = true;
    all = null;
    if (++removed > ordered.size()) {
      version = null;
    }
  }

  /** Null if the term is too wide to be scanned. */
  private @Nullable List<Ranked> select(Term subject) {
    if (version != patterns.version()) {
      build();
    }
    var found = new ArrayList<>(featureless);
    visits++;
    if (!visit(root, subject, found)) {
      return null;
    }
    if (removed > 0) {
      found.removeIf(rule -> rule.isRemoved);
    }
    Collections.sort(found);
    return found;
  }

  private void build() {
    version = null;
    root = new Place();
    featureless.clear();
    var required = new ArrayList<List<Feature>>();
    for (Ranked rule : ordered) {
      required.add(required(rule));
    }
    for (int i = 0; i < ordered.size(); i++) {
      file(ordered.get(i), required.get(i));
    }
    filed = ordered.size();
    removed = 0;
    version = patterns.version();
  }

  private List<Feature> required(Ranked rule) {
    var features = new ArrayList<Feature>();
    require(rule.definition.prepared(patterns).pattern(), root, 0, features);
    return features;
  }

  private void file(Ranked rule, List<Feature> required) {
    Feature rarest = null;
    for (Feature feature : required) {
      rarest = rarest == null || feature.demand < rarest.demand ? feature : rarest;
    }
    (rarest == null ? featureless : rarest.rules).add(rule);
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
  private boolean visit(Place place, Term term, List<Ranked> found) {
    Feature feature =
        term instanceof Application call
            ? (call.head() instanceof Symbol ? place.heads.get(call.head()) : null)
            : place.atoms.get(term);
    if (feature == null) {
      return true;
    }
    if (feature.visit != visits) {
      feature.visit = visits;
      found.addAll(feature.rules);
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
