package dev.alces.languages.internal.eqn;

import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.syntax.TermWriter;
import dev.alces.languages.internal.text.Output;
import java.util.Arrays;

/**
 * Writes terms as {@code f[a; (b c . d)]}. It counts the cells of a list, and applications inside
 * one another, instead of stacking them, so an infinite list passes in constant memory.
 */
final class LispWriter extends TermWriter {
  private final boolean hasNil;

  /**
   * What is open innermost: {@code n} applications, or {@code -n} cells of one list, or nothing.
   */
  private long innermost;

  /** What is open around that, outermost first, in the same code. */
  private long[] outer = new long[16];

  private int size;

  /** Whether the next term is the tail of a cell. How to write the gap depends on that term. */
  private boolean atTail;

  /** Unless the program has {@code nil}, that name is an atom like any other. */
  LispWriter(Output out, boolean hasNil) {
    super(out, '[');
    this.hasNil = hasNil;
  }

  @Override
  public void leaf(Term leaf) {
    if (!(hasNil && leaf instanceof Symbol symbol && symbol.name().equals("nil"))) {
      dot();
      super.leaf(leaf);
    } else if (atTail) {
      atTail = false;
    } else {
      out.write('(');
      out.write(')');
    }
  }

  @Override
  public void open(Symbol head, int arity) {
    if (arity != 2 || !head.name().equals("cons")) {
      dot();
      super.open(head, arity);
      if (innermost > 0) {
        innermost++;
      } else {
        push(1);
      }
    } else if (atTail) {
      atTail = false;
      out.write(' ');
      innermost--;
    } else {
      out.write('(');
      push(-1);
    }
  }

  @Override
  public void next() {
    if (innermost < 0) {
      atTail = true;
    } else {
      out.write(';');
      out.write(' ');
    }
  }

  @Override
  public void close() {
    if (innermost > 0) {
      out.write(']');
      innermost--;
    } else if (++innermost == 0) {
      out.write(')');
    }
    if (innermost == 0) {
      innermost = outer[--size];
    }
  }

  private void dot() {
    if (atTail) {
      atTail = false;
      out.write(' ');
      out.write('.');
      out.write(' ');
    }
  }

  private void push(long opened) {
    if (size == outer.length) {
      outer = Arrays.copyOf(outer, 2 * size);
    }
    outer[size++] = innermost;
    innermost = opened;
  }
}
