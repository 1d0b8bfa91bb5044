package dev.alces.languages.internal.eqn;

import dev.alces.kernel.Numeral;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.TermVisitor;
import dev.alces.languages.internal.text.Decimals;
import java.util.ArrayDeque;
import java.util.function.Consumer;

/**
 * Writes terms as {@code \x1.\x2.(x1 x2 f(a))}: the n-th binder on a path binds {@code xn}. A name
 * is chosen before the body is known, so an atom that it would capture is written {@code x1()}.
 */
final class LambdaWriter implements TermVisitor {
  private enum Kind {
    CALL,
    ABSTRACTION,
    APPLICATION,
    /** An application that is the operator of another, and shares its brackets. */
    SPINE,
    /** A bound variable, whose name has been written. */
    BOUND
  }

  /** Constructs of a kind inside one another. Counting them keeps an infinite list in bounds. */
  private static final class Open {
    final Kind kind;
    long count = 1;

    Open(Kind kind) {
      this.kind = kind;
    }
  }

  private static final int LEVEL_DIGITS = 18;

  private final Consumer<String> out;
  private final String stem;
  private final ArrayDeque<Open> open = new ArrayDeque<>();
  private long depth;

  /** Whether the next term is the operator of an application. */
  private boolean atOperator;

  /** Whether {@code var} has been opened. How to write it depends on the next term. */
  private boolean atIndex;

  LambdaWriter(String stem, Consumer<String> out) {
    this.out = out;
    this.stem = stem;
  }

  /** The first of {@code x}, {@code x_}, ... from which no declared name is made by a number. */
  static String stem(Signature signature) {
    for (String stem = "x"; ; stem += "_") {
      boolean free = true;
      for (Signature.Operator operator : signature.operators()) {
        free &= level(operator.symbol().name(), stem) == 0;
      }
      if (free) {
        return stem;
      }
    }
  }

  /** The number after the stem, or 0 if no binder has this name. */
  private static long level(String name, String stem) {
    String digits = name.startsWith(stem) ? name.substring(stem.length()) : "";
    return Decimals.areDigits(digits) && digits.length() <= LEVEL_DIGITS && !digits.startsWith("0")
        ? Long.parseLong(digits)
        : 0;
  }

  @Override
  public void leaf(Term leaf) {
    atOperator = false;
    if (atIndex
        && leaf instanceof Numeral index
        && index.isLong()
        && index.longValue() >= 0
        && index.longValue() < depth) {
      atIndex = false;
      out.accept(stem + (depth - index.longValue()));
      push(Kind.BOUND);
      return;
    }
    freeIndex();
    if (leaf instanceof Symbol symbol) {
      long level = level(symbol.name(), stem);
      out.accept(level > 0 && level <= depth ? symbol.name() + "()" : symbol.name());
    } else if (leaf instanceof Numeral numeral && numeral.isLong()) {
      out.accept(Long.toString(numeral.longValue()));
    } else {
      out.accept(leaf.toString());
    }
  }

  @Override
  public void open(Symbol head, int arity) {
    freeIndex();
    boolean operator = atOperator;
    atOperator = arity == 2 && head.equals(LambdaNotation.APPLY);
    if (atOperator) {
      out.accept(operator ? "" : "(");
      push(operator ? Kind.SPINE : Kind.APPLICATION);
    } else if (arity == 1 && head.equals(LambdaNotation.LAMBDA)) {
      depth++;
      out.accept("\\" + stem + depth + ".");
      push(Kind.ABSTRACTION);
    } else if (arity == 1 && head.equals(LambdaNotation.VAR)) {
      atIndex = true;
    } else {
      call(head);
    }
  }

  @Override
  public void next() {
    out.accept(open.element().kind == Kind.CALL ? ", " : " ");
  }

  @Override
  public void close() {
    Open innermost = open.element();
    if (--innermost.count == 0) {
      open.pop();
    }
    if (innermost.kind == Kind.ABSTRACTION) {
      depth--;
    } else if (innermost.kind == Kind.CALL || innermost.kind == Kind.APPLICATION) {
      out.accept(")");
    }
  }

  /** A {@code var} that no binder accounts for is a symbol like any other. */
  private void freeIndex() {
    if (atIndex) {
      atIndex = false;
      call(LambdaNotation.VAR);
    }
  }

  private void call(Symbol head) {
    out.accept(head.name() + "(");
    push(Kind.CALL);
  }

  private void push(Kind kind) {
    if (!open.isEmpty() && open.element().kind == kind) {
      open.element().count++;
    } else {
      open.push(new Open(kind));
    }
  }
}
