package dev.alces.examples.notation;

import dev.alces.kernel.Numeral;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.TermVisitor;
import dev.alces.languages.TermInput;
import dev.alces.languages.TermNotation;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.function.Consumer;

/**
 * Writes {@code plus(a, times(b, c))} as {@code a + b * c}. The reader is a plain recursive one; if
 * it runs out of stack, Alces reports that as an error in the term.
 *
 * <pre>
 * sum     = product {"+" product}
 * product = factor {"*" factor}
 * factor  = numeral | name ["(" sum {"," sum} ")"] | "(" sum ")"
 * </pre>
 */
public final class InfixNotation implements TermNotation {
  private static final Symbol PLUS = Symbol.of("plus");
  private static final Symbol TIMES = Symbol.of("times");

  @Override
  public String name() {
    return "infix";
  }

  @Override
  public Term read(TermInput in) {
    Term sum = product(in);
    for (int at = in.position(); in.take("+"); at = in.position()) {
      sum = in.place(at, PLUS.apply(sum, product(in)));
    }
    return sum;
  }

  private Term product(TermInput in) {
    Term product = factor(in);
    for (int at = in.position(); in.take("*"); at = in.position()) {
      product = in.place(at, TIMES.apply(product, factor(in)));
    }
    return product;
  }

  private Term factor(TermInput in) {
    int start = in.position();
    if (in.take("(")) {
      return closed(in, read(in));
    }
    Option<Numeral> numeral = in.takeNumeral();
    if (numeral.isDefined()) {
      return in.place(start, numeral.get());
    }
    String name =
        in.takeName().getOrElseThrow(() -> in.expected("a term", "write a number, a name or '('"));
    if (!in.take("(")) {
      return in.place(start, in.named(name));
    }
    var arguments = new ArrayList<Term>();
    do {
      arguments.add(read(in));
    } while (in.take(","));
    return closed(in, in.place(start, in.named(name).apply(arguments)));
  }

  private static Term closed(TermInput in, Term term) {
    if (!in.take(")")) {
      throw in.expected("')'", "close the bracket");
    }
    return term;
  }

  @Override
  public TermVisitor writer(Signature signature, Consumer<String> out) {
    return new Writer(out);
  }

  private static final class Writer implements TermVisitor {
    /** What an open application has still to write, and how tightly its operator binds. */
    private record Open(String gap, String end, int level) {}

    private final Consumer<String> out;
    private final ArrayDeque<Open> open = new ArrayDeque<>();

    /** The loosest operator that can stand next without brackets. */
    private int loosest;

    Writer(Consumer<String> out) {
      this.out = out;
    }

    @Override
    public void leaf(Term leaf) {
      out.accept(leaf.toString());
    }

    @Override
    public void open(Symbol head, int arity) {
      int level = arity != 2 ? 0 : head.equals(PLUS) ? 1 : head.equals(TIMES) ? 2 : 0;
      if (level == 0) {
        out.accept(head.name() + "(");
        open.push(new Open(", ", ")", 0));
      } else {
        out.accept(level < loosest ? "(" : "");
        open.push(new Open(level == 1 ? " + " : " * ", level < loosest ? ")" : "", level));
      }
      loosest = level;
    }

    @Override
    public void next() {
      out.accept(open.element().gap());
      loosest = open.element().level() + 1;
    }

    @Override
    public void close() {
      out.accept(open.pop().end());
    }
  }
}
