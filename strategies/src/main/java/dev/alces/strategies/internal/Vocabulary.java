package dev.alces.strategies.internal;

import static dev.alces.strategies.internal.Operator.Rank.AT_ANY_SORT;
import static dev.alces.strategies.internal.Operator.Rank.PRESERVING;

import dev.alces.kernel.Symbol;
import dev.alces.kernel.internal.rules.Reserved;

/** Every combinator, under the name that ELAN's notation gives it. */
public final class Vocabulary {
  public static final Symbol ID = new Identity();
  public static final Symbol FAIL = new Failure();
  public static final Symbol RETURN = new Constant("return", false);
  public static final Symbol EQUAL_TO = new Constant("equal-to", true);
  public static final Symbol SEQUENCE = new Sequence();

  public static final Symbol SELECT_ALL = new Selection("select-all", false, false);
  public static final Symbol SELECT_FIRST = new Selection("select-first", true, false);
  public static final Symbol SELECT_ONE = new Selection("select-one", true, false);
  public static final Symbol ALL = new Selection("all", false, false);
  public static final Symbol ONE = new Selection("one", true, true);
  public static final Symbol DK = new Selection("dk", false, false);
  public static final Symbol FIRST = new Selection("first", true, false);
  public static final Symbol DC = new Selection("dc", true, false);
  public static final Symbol DK_ONE = new Selection("dk-one", false, true);
  public static final Symbol FIRST_ONE = new Selection("first-one", true, true);
  public static final Symbol DC_ONE = new Selection("dc-one", true, true);
  public static final Symbol IF_SUCCEEDS = new IfSucceeds();
  public static final Symbol IF_TRUE = new IfTrue();

  public static final Symbol REPEAT_STAR = new Repeat("repeat*", false);
  public static final Symbol REPEAT_PLUS = new Repeat("repeat+", true);
  public static final Symbol REPEAT = new Repeat("repeat", false);
  public static final Symbol ITERATE_STAR = new Iterate("iterate*", false);
  public static final Symbol ITERATE_PLUS = new Iterate("iterate+", true);
  public static final Symbol REACHABLE = new Reachable();

  public static final Symbol CHILD = new Descent("child", false);
  public static final Symbol CHILDREN = new Descent("children", true);
  public static final Symbol INNERMOST = new Innermost();
  public static final Symbol OUTERMOST = new Outermost("outermost", 1);
  public static final Symbol NORMALIZE = new Outermost("normalize", Operator.VARIADIC);

  public static final Symbol RULES = new EquationStep("rules", Reserved.EQUATIONS, false);
  public static final Symbol LAZY = new EquationStep("lazy", Reserved.LAZY, true);

  public static final Symbol PROVE = new Prove();

  /** Pairs a result with its proof. */
  public static final Symbol PROVED = Symbol.of(Reserved.BUILT_IN + "proved");

  private static final Symbol OR_FAIL = new SortGuard("if-sorted", false);
  private static final Symbol OR_SKIP = new SortGuard("if-sorted-else-id", true);

  public static final Symbol TRY = new Defined("try", PRESERVING, (self, s) -> FIRST.apply(s, ID));
  public static final Symbol ITERATE =
      new Defined("iterate", PRESERVING, (self, s) -> DK.apply(SEQUENCE.apply(s, self), ID));
  public static final Symbol ANYWHERE =
      new Defined(
          "anywhere", AT_ANY_SORT, (self, s) -> DK.apply(OR_FAIL.apply(s), CHILD.apply(self)));
  public static final Symbol TOPDOWN =
      new Defined(
          "topdown",
          AT_ANY_SORT,
          (self, s) -> SEQUENCE.apply(OR_SKIP.apply(s), CHILDREN.apply(self)));
  public static final Symbol BOTTOMUP =
      new Defined(
          "bottomup",
          AT_ANY_SORT,
          (self, s) -> SEQUENCE.apply(CHILDREN.apply(self), OR_SKIP.apply(s)));

  private Vocabulary() {}
}
