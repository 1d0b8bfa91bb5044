package dev.alces.languages.internal.elan.text;

import dev.alces.languages.internal.text.Decimals;
import dev.alces.languages.internal.text.Rejection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Expands repetitions, ranges, {@code FOR EACH} and {@code IF}. A form is expanded only when its
 * first token is asked for, so that it can use all that has been declared before it. Its expansion
 * is read again.
 */
public final class Preprocessor implements Supplier<Token> {
  /** All the expansions of one module together may have so many tokens. */
  private static final int MOST_TOKENS = 5_000_000;

  private static final int DEEPEST_HEADER = 16;

  /** Runs the program that has been read so far. Each method reads up to the header's colon. */
  public interface Solver {
    /** The solutions of what follows {@code FOR EACH}. */
    Iterator<Macros> solutions(Tokens header);

    /** Whether what follows {@code IF} is true. */
    boolean holds(Tokens header);
  }

  private final Tokens in;
  private final Solver solver;
  private long produced;
  private int openHeaders;

  public Preprocessor(Supplier<Token> text, Solver solver) {
    this.in = new Tokens(text);
    this.solver = solver;
  }

  @Override
  public Token get() {
    boolean expanded = true;
    while (expanded) {
      expanded = block() || generator() || glue() || repetition() || range();
    }
    return in.next();
  }

  /** <code>{text}~N</code> and <code>{text}_I=A...B</code>. Other braces stand for themselves. */
  private boolean block() {
    if (!in.at("{")) {
      return false;
    }
    int after = blockEnd();
    boolean indexed = after > 0 && in.peek(after).is("_") && in.peek(after + 2).is("=");
    if (!indexed && !(after > 0 && in.peek(after).is("~"))) {
      return false;
    }
    Token start = in.peek();
    List<Token> body = body(after);
    in.next();
    String index = indexed ? in.name("an index").text() : "";
    long from = 1;
    if (indexed) {
      in.next();
      from = count();
      in.expect(".", ".", ".");
    }
    long to = count();
    var copies = new ArrayList<Token>();
    for (long i = from; i <= to; i++) {
      copy(body, new Macros(indexed ? Map.of(index, Long.toString(i)) : Map.of()), copies, start);
    }
    in.push(copies);
    return true;
  }

  /** {@code FOR EACH} and {@code IF}. */
  private boolean generator() {
    Token start = in.peek();
    boolean each = start.is("FOR") && in.peek(1).is("EACH");
    if (!each && !start.is("IF")) {
      return false;
    }
    if (++openHeaders > DEEPEST_HEADER) {
      throw Rejection.of(
          start.span(), "FOR EACH and IF nest too deeply here", "compute the value with a rule");
    }
    in.skip(each ? 2 : 1);
    var header = new Tokens(this);
    Iterator<Macros> solutions =
        each
            ? solver.solutions(header)
            : Collections.nCopies(solver.holds(header) ? 1 : 0, new Macros(Map.of())).iterator();
    header.expect(":");
    openHeaders--;
    if (!in.at("{")) {
      throw in.unexpected("`{`");
    }
    int after = blockEnd();
    if (after < 0) {
      throw Rejection.of(in.peek().span(), "this brace is never closed", "close it with }");
    }
    List<Token> body = body(after);
    var copies = new ArrayList<Token>();
    while (solutions.hasNext()) {
      copy(body, solutions.next(), copies, start);
    }
    in.push(copies);
    return true;
  }

  /** {@code x_(1+2)} is {@code x_3}. */
  private boolean glue() {
    Token word = in.peek();
    Count index = word.isWord() && word.text().endsWith("_") ? Count.at(in, 1) : null;
    if (index == null || in.peek(1).spaced()) {
      return false;
    }
    in.skip(index.end());
    var glued = new StringBuilder(word.text()).append(index.value());
    while (!in.peek().spaced() && Lexer.continuesWord(firstOf(in.peek()))) {
      glued.append(in.next().text());
    }
    in.push(Lexer.inPlaceOf(word, glued.toString()));
    return true;
  }

  /** {@code token~N}. */
  private boolean repetition() {
    Token token = in.peek();
    Count times = !token.isEnd() && in.peek(1).is("~") ? Count.at(in, 2) : null;
    if (times == null) {
      return false;
    }
    in.skip(times.end());
    var copies = new ArrayList<Token>();
    for (long i = 0; i < times.value(); i++) {
      copy(List.of(token), new Macros(Map.of()), copies, token);
    }
    in.push(copies);
    return true;
  }

  /** {@code x_A,...,x_B}. */
  private boolean range() {
    Token first = in.peek();
    int cut = first.isWord() ? first.text().lastIndexOf('_') + 1 : 0;
    if (cut == 0 || !isIndex(first.text().substring(cut))) {
      return false;
    }
    Token separator = in.peek(1);
    for (int i = 2; i <= 5; i++) {
      if (separator.kind() != Token.Kind.SYMBOL || !in.peek(i).is(i < 5 ? "." : separator.text())) {
        return false;
      }
    }
    String stem = first.text().substring(0, cut);
    in.skip(6);
    glue();
    String last = in.peek().text();
    if (!last.startsWith(stem) || !isIndex(last.substring(cut))) {
      throw in.unexpected("`" + stem + "` with the last index");
    }
    in.next();
    var names = new ArrayList<Token>();
    long to = Long.parseLong(last.substring(cut));
    for (long i = Long.parseLong(first.text().substring(cut)); i <= to; i++) {
      if (!names.isEmpty()) {
        names.add(separator);
      }
      copy(Lexer.inPlaceOf(first, stem + i), new Macros(Map.of()), names, first);
    }
    in.push(names);
    return true;
  }

  private static boolean isIndex(String text) {
    return Decimals.areDigits(text) && text.length() < 10;
  }

  private static int firstOf(Token token) {
    return token.text().isEmpty() ? ' ' : token.text().codePointAt(0);
  }

  private long count() {
    Count count = Count.at(in, 0);
    if (count == null) {
      throw in.unexpected("a number, or an integer expression in parentheses");
    }
    in.skip(count.end());
    return count.value();
  }

  /** The distance of the token after the brace that closes the next one; -1 if none does. */
  private int blockEnd() {
    int open = 0;
    for (int at = 0; !in.peek(at).isEnd(); at++) {
      open += in.peek(at).is("{") ? 1 : in.peek(at).is("}") ? -1 : 0;
      if (open == 0) {
        return at + 1;
      }
    }
    return -1;
  }

  private List<Token> body(int after) {
    var body = new ArrayList<Token>();
    in.next();
    for (int i = 2; i < after; i++) {
      body.add(in.next());
    }
    in.next();
    return body;
  }

  private void copy(List<Token> body, Macros macros, List<Token> into, Token form) {
    int before = into.size();
    for (Token token : body) {
      macros.expand(token, into);
    }
    produced += Math.max(1, into.size() - before);
    if (produced > MOST_TOKENS) {
      throw Rejection.of(
          form.span(),
          "this expands to more than " + MOST_TOKENS + " tokens",
          "make fewer copies, or compute the term with a rule");
    }
  }
}
