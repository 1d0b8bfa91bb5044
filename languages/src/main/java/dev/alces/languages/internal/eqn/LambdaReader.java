package dev.alces.languages.internal.eqn;

import dev.alces.kernel.Numeral;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.languages.TermInput;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a term in lambda notation. What is still open is kept on the heap.
 *
 * <pre>
 * term = "\" name {name} "." term | "(" term {term} ")"
 *      | name ["(" [term {"," term}] ")"] | numeral
 * </pre>
 */
final class LambdaReader {
  /** An open construct. */
  private abstract static class Frame {
    final int start;

    /** Whether a bracket after a part starts another part. */
    final boolean juxtaposes;

    Frame(int start, boolean juxtaposes) {
      this.start = start;
      this.juxtaposes = juxtaposes;
    }

    /** Takes a part and the punctuation after it. Gives the whole, or null if more parts follow. */
    abstract @Nullable Term add(Term part);
  }

  private final TermInput in;
  private final ArrayDeque<Frame> frames = new ArrayDeque<>();

  /** For each bound name, how many binders are around its innermost one. */
  private final Map<String, Integer> levels = new HashMap<>();

  private int depth;

  LambdaReader(TermInput in) {
    this.in = in;
  }

  Term term() {
    while (true) {
      Term done = start();
      while (done != null) {
        if (frames.isEmpty()) {
          return done;
        }
        done = frames.element().add(done);
        if (done != null) {
          done = in.place(frames.pop().start, done);
        }
      }
    }
  }

  /** Reads a term that has no parts; or else opens one, and gives null. */
  private @Nullable Term start() {
    int start = in.position();
    if (in.take("\\")) {
      require(LambdaNotation.LAMBDA, 1, start, "an abstraction");
      binders(start);
      return null;
    }
    if (in.take("(")) {
      frames.push(new Group(start));
      return null;
    }
    Option<Numeral> numeral = in.takeNumeral();
    if (numeral.isDefined()) {
      return in.place(start, numeral.get());
    }
    Option<String> name = in.takeName();
    if (name.isEmpty()) {
      throw juxtaposes()
          ? in.expected("a term or ')'", "write an application as (M N P)")
          : in.expected("a term", "write a term here: \\x.M, (M N), f(a, b) or a name");
    }
    return named(name.get(), start);
  }

  private void binders(int start) {
    String fix = "write an abstraction as \\x.M";
    Option<String> name = in.takeName();
    if (name.isEmpty()) {
      throw in.expected("the name of a bound variable", fix);
    }
    for (; name.isDefined(); name = in.takeName()) {
      frames.push(new Abstraction(start, name.get()));
    }
    if (!in.take(".")) {
      throw in.expected("'.'", fix);
    }
  }

  private @Nullable Term named(String name, int start) {
    if (takeEmpty("(", ")") || takeEmpty("[", "]")) {
      return in.place(start, Symbol.of(name));
    }
    Integer level = levels.get(name);
    if (level != null) {
      require(LambdaNotation.VAR, 1, start, "a bound variable");
      return in.place(start, LambdaNotation.VAR.apply(Numeral.of(depth - 1L - level)));
    }
    Term term = in.named(name);
    if (term instanceof Symbol symbol
        && (!juxtaposes() || takesArguments(symbol))
        && in.take("(")) {
      frames.push(new Arguments(start, symbol));
      return null;
    }
    return in.place(start, term);
  }

  private boolean takeEmpty(String left, String right) {
    int back = in.position();
    if (!in.take(left)) {
      return false;
    }
    if (in.take(right)) {
      return true;
    }
    in.moveTo(back);
    return false;
  }

  private boolean juxtaposes() {
    return !frames.isEmpty() && frames.element().juxtaposes;
  }

  private boolean takesArguments(Symbol symbol) {
    Option<Signature.Operator> operator = in.signature().operator(symbol);
    return operator.isDefined() && operator.get().arity() > 0;
  }

  private void require(Symbol symbol, int arity, int start, String construct) {
    if (!EqnSyntax.declares(in.signature(), symbol, arity)) {
      String declaration = symbol + ": " + arity;
      throw in.error(
          start,
          construct + " is made of " + symbol + ", and the program does not declare " + declaration,
          "add to the symbols: " + declaration);
    }
  }

  private final class Abstraction extends Frame {
    private final String name;
    private final @Nullable Integer shadowed;

    Abstraction(int start, String name) {
      super(start, juxtaposes());
      this.name = name;
      this.shadowed = levels.put(name, depth++);
    }

    @Override
    Term add(Term body) {
      depth--;
      if (shadowed == null) {
        levels.remove(name);
      } else {
        levels.put(name, shadowed);
      }
      return LambdaNotation.LAMBDA.apply(body);
    }
  }

  private final class Group extends Frame {
    private @Nullable Term operator;

    Group(int start) {
      super(start, true);
    }

    @Override
    @Nullable Term add(Term part) {
      if (operator == null) {
        operator = part;
      } else {
        require(LambdaNotation.APPLY, 2, start, "an application");
        operator = LambdaNotation.APPLY.apply(operator, part);
      }
      return in.take(")") ? operator : null;
    }
  }

  private final class Arguments extends Frame {
    private final Symbol head;
    private final ArrayList<Term> arguments = new ArrayList<>(2);

    Arguments(int start, Symbol head) {
      super(start, false);
      this.head = head;
    }

    @Override
    @Nullable Term add(Term part) {
      arguments.add(part);
      if (in.take(")")) {
        return head.apply(arguments);
      }
      if (in.take(",")) {
        return null;
      }
      throw in.expected(
          "',' or ')'",
          "separate the arguments of "
              + head
              + " with ',', and give an application brackets of its own: "
              + head
              + "((M N))");
    }
  }
}
