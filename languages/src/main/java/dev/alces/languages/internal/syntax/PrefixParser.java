package dev.alces.languages.internal.syntax;

import dev.alces.kernel.Span;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.languages.internal.text.Rejection;
import dev.alces.languages.internal.text.Scanner;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads terms such as {@code f(a, g(b))}. What is still open is kept on the heap, so depth is
 * limited by memory alone. A notation says what its words mean, and may add constructs of its own.
 */
public abstract class PrefixParser {
  /** A construct that has been opened, and waits for terms. */
  protected interface Frame {
    /** Takes a part and the punctuation after it. Gives the whole, or null if more parts follow. */
    @Nullable Term add(Term part);
  }

  protected final Scanner in;
  private final char opener;
  private final String separators;
  private final char closer;
  private final Map<String, Symbol> symbols = new HashMap<>();
  private final ArrayDeque<Frame> frames = new ArrayDeque<>();

  /** The arguments read so far of all open applications, outermost first. */
  private Term[] arguments = new Term[16];

  private int argumentCount;
  private int[] starts = new int[16];
  private int subterms;

  protected PrefixParser(Scanner in, char opener, String separators, char closer) {
    this.in = in;
    this.opener = opener;
    this.separators = separators;
    this.closer = closer;
  }

  /** The variable of this name, if there is one. */
  protected abstract @Nullable Variable variable(String name);

  /**
   * Reads a term.
   *
   * @throws Rejection on a syntax error
   */
  public final Parsed term() {
    int start = in.position();
    subterms = 0;
    while (true) {
      mark(in.position());
      Term done = start();
      while (done != null) {
        if (frames.isEmpty()) {
          return new Parsed(done, in.from(start), Arrays.copyOf(starts, subterms));
        }
        done = frames.element().add(done);
        if (done != null) {
          frames.pop();
        }
      }
    }
  }

  /** Reads a term that must be the last thing in the text. */
  public final Parsed wholeTerm() {
    Parsed term = term();
    if (!in.atEnd()) {
      throw in.expected("the end of the term", surplusAdvice());
    }
    return term;
  }

  /** The fix for what follows a complete term. */
  protected String surplusAdvice() {
    return in.at(closer) ? "remove this '" + closer + "'" : "give one term at a time";
  }

  /** Reads a term that has no parts; or else {@linkplain #open opens} one, and gives null. */
  protected @Nullable Term start() {
    int start = in.position();
    String name = in.word("a term");
    Variable variable = variable(name);
    if (variable != null) {
      if (in.at(opener)) {
        throw Rejection.of(
            in.from(start),
            name + " is a variable, and cannot take arguments",
            "declare " + name + " as a symbol instead");
      }
      return variable;
    }
    Symbol symbol = symbol(name);
    int bracket = in.position();
    if (takeEmptyArguments(symbol) || !in.take(opener) || in.take(closer)) {
      return symbol;
    }
    open(new Arguments(symbol, bracket));
    return null;
  }

  /** Takes a mark of a constant other than empty brackets, in a notation that has one. */
  protected boolean takeEmptyArguments(Symbol symbol) {
    return false;
  }

  protected final void open(Frame frame) {
    frames.push(frame);
  }

  /** The innermost open construct. */
  protected final @Nullable Frame enclosing() {
    return frames.peek();
  }

  /** Notes where the next subterm in preorder starts. It is for those that are only implied. */
  protected final void mark(int offset) {
    if (subterms == starts.length) {
      starts = Arrays.copyOf(starts, 2 * subterms);
    }
    starts[subterms++] = offset;
  }

  protected final Symbol symbol(String name) {
    Symbol symbol = symbols.get(name);
    if (symbol == null) {
      symbol = Symbol.of(name);
      symbols.put(name, symbol);
    }
    return symbol;
  }

  /** The error for a bracket that is neither continued nor closed. */
  protected final Rejection unclosed(int bracket, String expected, String fix) {
    Span opened = in.source().span(bracket, bracket + 1);
    return new Rejection(
        in.missing(expected).withNote(Option.some(opened), "this bracket is open").withFix(fix));
  }

  private final class Arguments implements Frame {
    private final Symbol head;
    private final int bracket;
    private final int first = argumentCount;

    Arguments(Symbol head, int bracket) {
      this.head = head;
      this.bracket = bracket;
    }

    @Override
    public @Nullable Term add(Term part) {
      if (argumentCount == arguments.length) {
        arguments = Arrays.copyOf(arguments, 2 * argumentCount);
      }
      arguments[argumentCount++] = part;
      if (in.take(closer)) {
        Term[] own = Arrays.copyOfRange(arguments, first, argumentCount);
        argumentCount = first;
        return head.apply(own);
      }
      if (separators.indexOf(in.peek(0)) >= 0) {
        in.take(in.peek(0));
        return null;
      }
      String separator = "'" + separators.charAt(0) + "'";
      throw unclosed(
          bracket,
          separator + " or '" + closer + "'",
          "separate the arguments of "
              + head
              + " with "
              + separator
              + ", and end them with '"
              + closer
              + "'");
    }
  }
}
