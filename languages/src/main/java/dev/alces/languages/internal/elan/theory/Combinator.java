package dev.alces.languages.internal.elan.theory;

import dev.alces.kernel.Symbol;
import dev.alces.strategies.internal.Vocabulary;
import java.util.List;

/**
 * A strategy constructor that is written {@code name(S, ...)}.
 *
 * @param name as it is written
 */
public record Combinator(String name, Symbol symbol, Kind kind) {
  /** Where a combinator is available, and what it takes. */
  public enum Kind {
    /** ELAN's own in a defined strategy. It takes any number of strategies. */
    CHOICE,
    /** A choice that yields to declared syntax. */
    EXTRA_CHOICE,
    /** Takes one strategy, and yields to declared syntax. */
    LOOP,
    /** Takes any number of strategies, each at a sort of its own. */
    NORMALIZATION,
    /** Of {@code traversal[X]}, and takes one strategy at the same sort. */
    DERIVED,
    /** Of {@code traversal[X]}, and takes one strategy at any sort. */
    TRAVERSAL
  }

  public static final List<Combinator> ALL =
      List.of(
          new Combinator("dk", Vocabulary.DK, Kind.CHOICE),
          new Combinator("dc", Vocabulary.DC, Kind.CHOICE),
          new Combinator("first", Vocabulary.FIRST, Kind.CHOICE),
          new Combinator("one", Vocabulary.ONE, Kind.CHOICE),
          new Combinator("all", Vocabulary.ALL, Kind.EXTRA_CHOICE),
          new Combinator("first one", Vocabulary.FIRST_ONE, Kind.EXTRA_CHOICE),
          new Combinator("firstOne", Vocabulary.FIRST_ONE, Kind.EXTRA_CHOICE),
          new Combinator("first-one", Vocabulary.FIRST_ONE, Kind.EXTRA_CHOICE),
          new Combinator("dc one", Vocabulary.DC_ONE, Kind.EXTRA_CHOICE),
          new Combinator("dcOne", Vocabulary.DC_ONE, Kind.EXTRA_CHOICE),
          new Combinator("dc-one", Vocabulary.DC_ONE, Kind.EXTRA_CHOICE),
          new Combinator("dk-one", Vocabulary.DK_ONE, Kind.EXTRA_CHOICE),
          new Combinator("select-all", Vocabulary.SELECT_ALL, Kind.EXTRA_CHOICE),
          new Combinator("select-first", Vocabulary.SELECT_FIRST, Kind.EXTRA_CHOICE),
          new Combinator("select-one", Vocabulary.SELECT_ONE, Kind.EXTRA_CHOICE),
          new Combinator("repeat*", Vocabulary.REPEAT_STAR, Kind.LOOP),
          new Combinator("repeat+", Vocabulary.REPEAT_PLUS, Kind.LOOP),
          new Combinator("iterate*", Vocabulary.ITERATE_STAR, Kind.LOOP),
          new Combinator("iterate+", Vocabulary.ITERATE_PLUS, Kind.LOOP),
          new Combinator("normalize", Vocabulary.NORMALIZE, Kind.NORMALIZATION),
          new Combinator("normalise", Vocabulary.NORMALIZE, Kind.NORMALIZATION),
          new Combinator("try", Vocabulary.TRY, Kind.DERIVED),
          new Combinator("repeat", Vocabulary.REPEAT, Kind.DERIVED),
          new Combinator("iterate", Vocabulary.ITERATE, Kind.DERIVED),
          new Combinator("reachable", Vocabulary.REACHABLE, Kind.DERIVED),
          new Combinator("child", Vocabulary.CHILD, Kind.TRAVERSAL),
          new Combinator("children", Vocabulary.CHILDREN, Kind.TRAVERSAL),
          new Combinator("anywhere", Vocabulary.ANYWHERE, Kind.TRAVERSAL),
          new Combinator("topdown", Vocabulary.TOPDOWN, Kind.TRAVERSAL),
          new Combinator("bottomup", Vocabulary.BOTTOMUP, Kind.TRAVERSAL),
          new Combinator("innermost", Vocabulary.INNERMOST, Kind.TRAVERSAL),
          new Combinator("outermost", Vocabulary.OUTERMOST, Kind.TRAVERSAL));

  public boolean isVariadic() {
    return kind == Kind.CHOICE || kind == Kind.EXTRA_CHOICE || kind == Kind.NORMALIZATION;
  }

  /** Whether its arguments may be strategies at other sorts than its own. */
  public boolean crossesSorts() {
    return kind == Kind.NORMALIZATION || kind == Kind.TRAVERSAL;
  }
}
