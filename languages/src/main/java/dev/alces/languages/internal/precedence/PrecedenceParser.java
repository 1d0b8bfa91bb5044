package dev.alces.languages.internal.precedence;

import dev.alces.kernel.Span;
import dev.alces.languages.internal.text.Rejection;
import dev.alces.languages.internal.text.Scanner;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * Precedence climbing, with the stack on the heap. A notation says what starts an operand and what
 * each operator does. Where either needs an expression inside it, it does not call the parser, but
 * returns a {@link Step} that asks for one; so brackets, calls and {@code if} nest to any depth.
 *
 * <p>Levels are positive, and a higher one binds more tightly.
 */
public abstract class PrecedenceParser<T> {
  /** The level of what is no operator. */
  protected static final int NO_OPERATOR = -1;

  /** The level at which an expression may hold any operator. */
  protected static final int LOOSEST = 0;

  /** What reading an operand or an operator leads to. */
  protected sealed interface Step<T> {}

  private record Done<T>(T value) implements Step<T> {}

  private record Need<T>(int level, Function<T, Step<T>> then) implements Step<T> {}

  private record Waiting<T>(int floor, int start, Function<T, Step<T>> then) {}

  protected final Scanner in;
  private int start;
  private int brackets;

  protected PrecedenceParser(Scanner in) {
    this.in = in;
  }

  /** Reads an atom, or the start of a bracketed or prefixed form. */
  protected abstract Step<T> operand();

  /** The level of the infix or postfix operator that comes next, which is not taken. */
  protected abstract int level();

  /** Reads the operator whose level was just asked for. */
  protected abstract Step<T> operator(T left);

  /** Reads the longest expression that comes next. */
  public final T expression() {
    var waiting = new ArrayDeque<Waiting<T>>();
    int floor = LOOSEST;
    brackets = 0;
    start = in.position();
    Step<T> step = operand();
    while (true) {
      if (step instanceof Need<T> need) {
        waiting.push(new Waiting<>(floor, start, need.then()));
        floor = need.level();
        start = in.position();
        step = operand();
      } else if (level() >= floor) {
        step = operator(((Done<T>) step).value());
      } else if (waiting.isEmpty()) {
        return ((Done<T>) step).value();
      } else {
        Waiting<T> outer = waiting.pop();
        floor = outer.floor();
        start = outer.start();
        step = outer.then().apply(((Done<T>) step).value());
      }
    }
  }

  /** The text of the form in hand, from its first token to the last one taken. */
  protected final Span span() {
    return in.from(start);
  }

  protected final boolean isInBrackets() {
    return brackets > 0;
  }

  protected final Step<T> done(T value) {
    return new Done<>(value);
  }

  /**
   * Asks for an expression whose operators are of this level or tighter. An operator that groups to
   * the right asks at its own level, and one that groups to the left at the next.
   */
  protected final Step<T> need(int level, Function<T, Step<T>> then) {
    return new Need<>(level, then);
  }

  /**
   * Reads the further operands of an n-ary operator, whose first occurrence has been taken.
   *
   * @param more takes the next occurrence, if there is one
   */
  protected final Step<T> chain(
      T first, int level, BooleanSupplier more, Function<List<T>, T> build) {
    var operands = new ArrayList<T>();
    operands.add(first);
    return items(operands, level + 1, more, all -> done(build.apply(all)));
  }

  /** Reads an expression, and the closing bracket. The opening one has just been taken. */
  protected final Step<T> enclosed(String close, Function<T, T> build) {
    Span open = open();
    return need(
        LOOSEST,
        inner -> {
          close(open, close, "'" + close + "'");
          return done(build.apply(inner));
        });
  }

  /** Reads expressions between commas, and the closing bracket. The opening one has been taken. */
  protected final Step<T> list(String close, Function<List<T>, T> build) {
    Span open = open();
    Function<List<T>, Step<T>> end =
        all -> {
          close(open, close, "',' or '" + close + "'");
          return done(build.apply(all));
        };
    return in.at(close) || in.atEnd()
        ? end.apply(List.of())
        : items(new ArrayList<>(), LOOSEST, () -> in.take(','), end);
  }

  private Step<T> items(
      List<T> items, int level, BooleanSupplier more, Function<List<T>, Step<T>> end) {
    return need(
        level,
        item -> {
          items.add(item);
          return more.getAsBoolean() ? items(items, level, more, end) : end.apply(items);
        });
  }

  private Span open() {
    brackets++;
    return in.source().span(in.previous() - 1, in.previous());
  }

  private void close(Span open, String close, String expected) {
    if (!in.take(close)) {
      throw new Rejection(
          in.missing(expected)
              .withNote(Option.some(open), "the bracket opens here")
              .withFix("close it with '" + close + "'"));
    }
    brackets--;
  }
}
