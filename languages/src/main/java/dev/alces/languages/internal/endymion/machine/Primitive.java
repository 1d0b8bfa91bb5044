package dev.alces.languages.internal.endymion.machine;

import dev.alces.howl.internal.number.Numbers;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Rope;
import dev.alces.kernel.Application;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.endymion.syntax.Forms;
import dev.alces.languages.internal.text.Advice;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The operators and built-in functions. A name acts as one for as long as it has no value. */
enum Primitive {
  PLUS("+", 0, Primitive.MANY),
  TIMES("*", 0, Primitive.MANY),
  MINUS("-", 1, 2),
  OVER("/", 2, 2),
  POWER("**", 2, 2),
  EQUATION("=", 2, 2),
  SAME("==", 2, 2),
  UNEQUAL("<>", 2, 2),
  LESS("<", 2, 2),
  AT_MOST("<=", 2, 2),
  GREATER(">", 2, 2),
  AT_LEAST(">=", 2, 2),
  NOT("not", 1, 1),
  LIST(Forms.LIST, 0, Primitive.MANY),
  ADDN("addn", 0, Primitive.MANY),
  MULN("muln", 0, Primitive.MANY),
  ADDL("addl", 1, 1),
  CAR("car", 1, 1),
  CDR("cdr", 1, 1),
  LENGTH_EQUAL("need_length_equal", 2, 2),
  LENGTH_GREATER("need_length_greater", 2, 2),
  ARRAY(Forms.INDEX, 1, Primitive.MANY),
  ARRSTORE("arrstore", 2, Primitive.MANY),
  MAKEARRAY("makearray", 2, Primitive.MANY),
  TEST_ELEMENT("test_array_element", 1, Primitive.MANY),
  MAKESEQ("makeseq", 1, 1),
  ENDOFSEQ("endofseq", 1, 1),
  POPSEQ("popseq", 1, 1),
  /** The machine makes the call itself. */
  FUNCALL("funcall", 1, Primitive.MANY),
  SYMBOL("symbol", 1, 1),
  PRINT("print", 1, 1),
  VECTOR("#vector", 0, Primitive.MANY),
  FIB("#fib", 1, 1);

  private static final int MANY = Integer.MAX_VALUE;
  private static final List<Primitive> ALL = List.of(values());

  final String spelling;
  private final int least;
  private final int most;

  Primitive(String spelling, int least, int most) {
    this.spelling = spelling;
    this.least = least;
    this.most = most;
  }

  static @Nullable Primitive named(String word) {
    for (Primitive primitive : ALL) {
      if (primitive.spelling.equals(word)) {
        return primitive;
      }
    }
    return null;
  }

  /** The meaning of a condition. An equation holds if its sides are equal. */
  static boolean holds(Term condition) {
    String word = Forms.word(condition);
    if (word.equals("TRUE") || word.equals("FALSE")) {
      return word.equals("TRUE");
    }
    Application equation = Forms.as(condition, "=", 2);
    if (equation == null) {
      throw new Fault("not a boolean", condition, "test TRUE, FALSE or a comparison of numbers");
    }
    return equation.argument(0).equals(equation.argument(1));
  }

  void checkCount(int given) {
    if (given < least || given > most) {
      String start = most == MANY ? "at least " : most > least ? least + " or " : "";
      throw Fault.wrongCount(
          spelling, given, start + Advice.count(most == MANY ? least : most, "argument"));
    }
  }

  /** The array of arguments becomes the primitive's own. */
  Term apply(Term[] x, Machine machine) {
    checkCount(x.length);
    Arithmetic arithmetic = machine.arithmetic;
    return switch (this) {
      case PLUS, ADDN -> arithmetic.sum(x);
      case TIMES, MULN -> arithmetic.product(x);
      case MINUS -> x.length == 1 ? arithmetic.negation(x[0]) : arithmetic.difference(x[0], x[1]);
      case OVER -> arithmetic.quotient(x[0], x[1]);
      case POWER -> arithmetic.power(x[0], x[1]);
      case EQUATION, LIST, FUNCALL -> Forms.call(spelling, x);
      case SAME -> Forms.truth(x[0].equals(x[1]));
      case UNEQUAL -> Forms.truth(!x[0].equals(x[1]));
      case LESS, AT_MOST, GREATER, AT_LEAST -> order(x[0], x[1]);
      case NOT -> Forms.truth(!holds(x[0]));
      case ADDL -> arithmetic.sum(Forms.arguments(list(x[0]), 0).toArray(new Term[0]));
      case CAR -> filled(x[0]).argument(0);
      case CDR -> rest(filled(x[0]));
      case LENGTH_EQUAL, LENGTH_GREATER -> ofLength(x[0], x[1]);
      case ARRAY -> Array.get(x[0], from(x, 1));
      case ARRSTORE -> {
        Array.cell(x[0], from(x, 2)).set(x[1]);
        yield x[1];
      }
      case MAKEARRAY -> {
        if (!symbol(x[1]).equals(Forms.name("hash"))) {
          throw new Fault("unknown kind of array", x[1], "ask for \"hash\", or use #vector");
        }
        yield Literal.of(new Array.Hash(machine.serial(), x[0]));
      }
      case TEST_ELEMENT -> {
        Cell cell = Array.of(x[0], from(x, 1)).at(from(x, 1));
        yield Forms.truth(cell != null && !Global.isUndefined(cell.get()));
      }
      case MAKESEQ -> Literal.of(new Cursor(machine.serial(), x[0]));
      case ENDOFSEQ -> Forms.truth(Cursor.of(x[0]).atEnd());
      case POPSEQ -> Cursor.of(x[0]).pop();
      case SYMBOL -> symbol(x[0]);
      case PRINT -> {
        machine.host.print(x[0]);
        yield Forms.DONE;
      }
      case VECTOR -> Literal.of(new Array.Vector(machine.serial(), x));
      case FIB -> arithmetic.fibonacci(x[0]);
    };
  }

  private static Term[] from(Term[] arguments, int start) {
    return Arrays.copyOfRange(arguments, start, arguments.length);
  }

  /** It shares the list's elements, so that a walk along a list is not quadratic. */
  private static Term rest(Application list) {
    return Expression.of(list.head(), Rope.argumentsOf(list).slice(1, list.arity()));
  }

  private Term order(Term x, Term y) {
    if (!Arithmetic.areNumbers(x, y)) {
      return Forms.call(spelling, x, y);
    }
    int sign = Numbers.compare(x, y);
    return Forms.truth(
        sign == 0
            ? this == AT_MOST || this == AT_LEAST
            : (sign < 0) == (this == LESS || this == AT_MOST));
  }

  private Term symbol(Term value) {
    if (Forms.content(value) instanceof String text) {
      return Forms.name(text);
    }
    if (Forms.nameOf(value) == null) {
      throw new Fault(spelling + ": not a string", value, "put it in double quotes");
    }
    return value;
  }

  private Application list(Term value) {
    Application list = Forms.as(value, Forms.LIST);
    if (list == null) {
      throw new Fault(spelling + ": not a list", value, "give a list in brackets");
    }
    return list;
  }

  private Application filled(Term value) {
    Application list = list(value);
    if (list.arity() == 0) {
      throw new Fault(spelling + ": the list is empty", "compare it with [] first");
    }
    return list;
  }

  private Term ofLength(Term value, Term length) {
    if (!(length instanceof Numeral)) {
      throw new Fault(spelling + ": not an integer", length, "give the length as an integer");
    }
    Application list = Forms.as(value, Forms.LIST);
    int sign = list == null ? -1 : Numeral.of(list.arity()).compareTo(length);
    if (this == LENGTH_EQUAL ? sign != 0 : sign <= 0) {
      throw new Fault(
          "length of list not " + (this == LENGTH_EQUAL ? "" : "> ") + length,
          value,
          "give a list with an element for each item of the pattern");
    }
    return value;
  }
}
