package dev.alces.kernel.internal.sorts;

import dev.alces.kernel.Rule;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.internal.rules.Reserved;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The sorts of a program's labels, as far as their rules agree on them. A label whose rules rewrite
 * terms of several sorts is a strategy at any sort.
 */
public final class Labels {
  /** By name, then by number of parameters: the sorts of the parameters and last of the subject. */
  private final Map<String, Map<Integer, List<Option<Sort>>>> sorts = new LinkedHashMap<>();

  /** The sort of term that each rule rewrites, where that is known. */
  private final Map<Rule, Sort> subjects = new HashMap<>();

  public Labels(Iterable<Rule> rules, Signature signature) {
    var labelled = List.ofAll(rules).filter(rule -> rule.label().isDefined());
    for (Rule rule : labelled) {
      signature.sortOf(rule.left()).forEach(sort -> subjects.put(rule, sort));
    }
    // A rule whose left side has no sort takes that of its right side, which may apply labels.
    int known;
    do {
      known = subjects.size();
      collect(labelled, signature);
      for (Rule rule : labelled) {
        Type right = Type.unknown();
        if (!subjects.containsKey(rule)
            && new SortCheck(signature, this, index -> Option.none(), null)
                    .check(rule.right(), right)
                == null) {
          right.sort().forEach(sort -> subjects.put(rule, sort));
        }
      }
    } while (subjects.size() > known);
  }

  private void collect(List<Rule> labelled, Signature signature) {
    sorts.clear();
    for (Rule rule : labelled) {
      List<Option<Sort>> own = rule.parameters().map(signature::sortOf).append(subject(rule));
      sorts
          .computeIfAbsent(rule.label().get(), name -> new LinkedHashMap<>())
          .merge(rule.parameters().size(), own, (a, b) -> a.zipWith(b, Labels::common));
    }
  }

  /** The sort of term that a labelled rule rewrites, if it is known. */
  public Option<Sort> subject(Rule rule) {
    return Option.of(subjects.get(rule));
  }

  private static Option<Sort> common(Option<Sort> one, Option<Sort> other) {
    return one.equals(other) ? one : Option.none();
  }

  Iterable<String> names() {
    return sorts.keySet();
  }

  /** The scheme for this arity, or else for one that the label has. Null if it has no rules. */
  @Nullable Scheme scheme(Symbol label, int arity) {
    var byArity = sorts.get(Reserved.plainName(label));
    if (byArity == null) {
      return null;
    }
    List<Option<Sort>> known = byArity.getOrDefault(arity, byArity.values().iterator().next());
    var arguments = new ArrayList<Type>();
    known.init().forEach(sort -> arguments.add(Type.of(sort)));
    return new Scheme(arguments, Type.strategy(Type.of(known.last())));
  }

  /** The one sort of term that a label rewrites, if there is only one. */
  public Option<Sort> domain(Symbol label, int arity) {
    var known = sorts.getOrDefault(Reserved.plainName(label), Map.of()).get(arity);
    return known == null ? Option.none() : known.last();
  }
}
