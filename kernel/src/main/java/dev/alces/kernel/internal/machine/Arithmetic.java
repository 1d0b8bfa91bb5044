package dev.alces.kernel.internal.machine;

import dev.alces.kernel.EquationClass;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Node;
import dev.alces.kernel.internal.term.Word;

/**
 * The predefined equations, on operands that the automaton has tested. Each has a path for machine
 * words that is small enough to be inlined; {@link LongArithmetic} does the rest.
 */
public final class Arithmetic {
  private Arithmetic() {}

  static Node apply(
      EquationClass equations, Machine machine, int depth, int procedure, Node[] operands) {
    Node x = operands[0];
    Node y = operands[1];
    return switch (equations) {
      case ADDINT -> addint(machine, depth, procedure, x, y);
      case SUBINT -> subint(machine, depth, procedure, x, y);
      case MULTINT -> multint(machine, depth, procedure, x, y);
      case DIVINT -> divint(machine, depth, procedure, x, y);
      case MODINT -> modint(machine, depth, procedure, x, y);
      case EQUINT -> equint(x, y, operands[2], operands[3]);
      case LESSINT -> lessint(x, y, operands[2], operands[3]);
      case EQUATOM -> equatom(x, y, operands[2], operands[3]);
    };
  }

  public static Node addint(Machine machine, int depth, int procedure, Node x, Node y) {
    if (x instanceof Word a && y instanceof Word b) {
      long sum = a.word + b.word;
      if (((a.word ^ sum) & (b.word ^ sum)) >= 0) {
        return new Word(sum);
      }
    }
    return LongArithmetic.apply(EquationClass.ADDINT, machine, depth, procedure, x, y);
  }

  public static Node subint(Machine machine, int depth, int procedure, Node x, Node y) {
    if (x instanceof Word a && y instanceof Word b) {
      long difference = a.word - b.word;
      if (((a.word ^ b.word) & (a.word ^ difference)) >= 0) {
        return new Word(difference);
      }
    }
    return LongArithmetic.apply(EquationClass.SUBINT, machine, depth, procedure, x, y);
  }

  public static Node multint(Machine machine, int depth, int procedure, Node x, Node y) {
    if (x instanceof Word a && y instanceof Word b) {
      long product = a.word * b.word;
      if (Math.multiplyHigh(a.word, b.word) == product >> 63) {
        return new Word(product);
      }
    }
    return LongArithmetic.apply(EquationClass.MULTINT, machine, depth, procedure, x, y);
  }

  public static Node divint(Machine machine, int depth, int procedure, Node x, Node y) {
    return x instanceof Word a && y instanceof Word b && a.word != Long.MIN_VALUE
        ? new Word(Math.floorDiv(a.word, b.word))
        : LongArithmetic.apply(EquationClass.DIVINT, machine, depth, procedure, x, y);
  }

  public static Node modint(Machine machine, int depth, int procedure, Node x, Node y) {
    return x instanceof Word a && y instanceof Word b
        ? new Word(Math.floorMod(a.word, b.word))
        : LongArithmetic.apply(EquationClass.MODINT, machine, depth, procedure, x, y);
  }

  public static Node equint(Node x, Node y, Node yes, Node no) {
    boolean equal = (x instanceof Word a && y instanceof Word b) ? a.word == b.word : x.equals(y);
    return equal ? yes : no;
  }

  public static Node lessint(Node x, Node y, Node yes, Node no) {
    boolean less =
        (x instanceof Word a && y instanceof Word b)
            ? a.word < b.word
            : ((Numeral) x).compareTo((Term) y) < 0;
    return less ? yes : no;
  }

  public static Node equatom(Node x, Node y, Node yes, Node no) {
    return x.equals(y) ? yes : no;
  }
}
