package dev.alces.languages.internal.elan.theory;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Span;
import dev.alces.kernel.internal.text.Spelling;
import dev.alces.languages.internal.elan.mixfix.Groups;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The sorts that have been mentioned. They are global, and identified by their text. */
public final class Sorts {
  public static final Sort BOOL = new Sort("bool");
  public static final Sort INT = new Sort("int");
  public static final Sort STRING = new Sort("string");
  public static final Sort IDENT = new Sort("ident");
  private static final Sort BUILTIN_INT = new Sort("builtinInt");
  private static final Sort BUILTIN_STRING = new Sort("builtinString");

  private final Sort truth;
  private final Set<Sort> known = new LinkedHashSet<>();
  private final Groups<Sort, Sort> changingInto = new Groups<>();
  private final Groups<Sort, Sort> changingFrom = new Groups<>();
  private final Set<Sort> declared = new HashSet<>();

  /** Those that the program itself mentions, with the first place. */
  private final Map<Sort, Option<Span>> own = new LinkedHashMap<>();

  /** The kernel knows {@code true} under the given sort. */
  Sorts(Sort truth) {
    this.truth = truth;
  }

  /** Notes a sort that a module mentions, and the sorts that it is a strategy over. */
  public void mention(Sort sort, ElanModule module, Option<Span> at) {
    boolean first = known.add(sort);
    if (first && !sort.from().equals(sort.to())) {
      changingFrom.add(sort.from().get(), sort);
      changingInto.add(sort.to().get(), sort);
    }
    if (first || (!module.standard && !own.containsKey(sort))) {
      for (Sort from : sort.from()) {
        mention(from, module, at);
        mention(sort.to().get(), module, at);
      }
    }
    if (!module.standard) {
      own.putIfAbsent(sort, at);
    }
  }

  public void declare(Sort sort) {
    declared.add(sort);
  }

  boolean isKnown(Sort sort) {
    return known.contains(sort);
  }

  int size() {
    return known.size();
  }

  /** All of them: the program's before the library's, and those of the literals last. */
  public List<Sort> all() {
    var all = new LinkedHashSet<>(own.keySet());
    all.addAll(known);
    if (all.remove(BUILTIN_INT)) {
      all.add(BUILTIN_INT);
    }
    return new ArrayList<>(all);
  }

  /** The known sorts of the strategies that give terms of this sort, that from itself first. */
  public List<Sort> strategiesInto(Sort result) {
    return withOwn(result, changingInto.get(result));
  }

  /** The known sorts of the strategies that take terms of this sort, that to itself first. */
  public List<Sort> strategiesFrom(Sort subject) {
    return withOwn(subject, changingFrom.get(subject));
  }

  private static List<Sort> withOwn(Sort sort, List<Sort> changing) {
    var strategies = new ArrayList<>(List.of(Sort.strategy(sort)));
    strategies.addAll(changing);
    return strategies;
  }

  /** Whether some strategy gives another sort than it takes. */
  public boolean someStrategyChangesSort() {
    return !changingFrom.all().isEmpty();
  }

  /** The level in the tower: 0 for data, 1 for strategies on data, and so on. */
  public static int level(Sort sort) {
    int level = 0;
    while (sort.name().charAt(level) == '<') {
      level++;
    }
    return level;
  }

  /** The sort of the literals that are terms of a sort as they stand; else the sort itself. */
  public static Sort literalsOf(Sort sort) {
    return sort.equals(INT) ? BUILTIN_INT : sort;
  }

  /** The sort in the kernel, where an integer or a string is its own literal. */
  public Sort inKernel(Sort sort) {
    if (level(sort) > 0) {
      return Sort.strategy(inKernel(sort.from().get()), inKernel(sort.to().get()));
    }
    if (sort.equals(BOOL)) {
      return truth;
    }
    return sort.equals(BUILTIN_INT) ? INT : sort.equals(BUILTIN_STRING) ? STRING : sort;
  }

  public List<Sort> inKernel(List<Sort> sorts) {
    var mapped = new ArrayList<Sort>(sorts.size());
    for (Sort sort : sorts) {
      mapped.add(inKernel(sort));
    }
    return mapped;
  }

  /** A warning for each sort that the program uses and no module declares, up to so many. */
  public List<Diagnostic> undeclared(int most) {
    var warnings = new ArrayList<Diagnostic>();
    for (var use : own.entrySet()) {
      Sort sort = use.getKey();
      if (level(sort) == 0 && !declared.contains(sort) && warnings.size() < most) {
        var names = new ArrayList<String>();
        for (Sort other : known) {
          if (declared.contains(other)) {
            names.add(other.name());
          }
        }
        warnings.add(
            Diagnostic.of(use.getValue(), "the sort " + sort + " is not declared")
                .withFix(Spelling.advice(sort.name(), names, "declare it, or import its module")));
      }
    }
    return warnings;
  }
}
