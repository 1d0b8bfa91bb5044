package dev.alces.languages.internal.elan.text;

import dev.alces.languages.internal.text.Decimals;
import dev.alces.languages.internal.text.Limit;
import dev.alces.languages.internal.text.Rejection;
import java.util.ArrayDeque;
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
  /** Looking for the end of a brace costs as much as a character, for so many tokens. */
  private static final int TOKENS_SCANNED = 8;

  /** Runs the program that has been read so far. Each method reads up to the header's colon. */
  public interface Solver {
    /** The solutions of what follows {@code FOR EACH}. */
    Iterator<Macros> solutions(Tokens header);

    /** Whether what follows {@code IF} is true. */
    boolean holds(Tokens header);
  }

  private final Tokens in;
  private final Solver solver;
  private final Expansion expansion;

  /** Tokens that are fully expanded, and come before those of {@link #in}. */
  private final ArrayDeque<Token> ready = new ArrayDeque<>();

  private int openHeaders;

  public Preprocessor(Supplier<Token> text, Solver solver, Expansion expansion) {
    this.in = new Tokens(text);
    this.solver = solver;
    this.expansion = expansion;
  }

  /**
   * The forms within a copy that ask nothing of the program are expanded at once. So one that
   * expands too far is refused before any of it has been declared.
   */
  @Override
  public Token get() {
    while (ready.isEmpty() || (openHeaders == 0 && in.atPushed() && !atGenerator())) {
      if (!(block() || generator() || glue() || repetition() || range())) {
        ready.add(in.next());
      }
    }
    return ready.remove();
  }

  private boolean atGenerator() {
    return in.at("IF") || (in.at("FOR") && in.peek(1).is("EACH"));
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
    expansion.expect((double) to - (double) from + 1, size(body), start.span());
    var copies = new ArrayList<Token>();
    for (long i = from; i <= to; i++) {
      copy(
          body, indexed ? new Macros(Map.of(index, Long.toString(i))) : Macros.NONE, copies, start);
    }
    in.push(copies);
    return true;
  }

  /** {@code FOR EACH} and {@code IF}. */
  private boolean generator() {
    if (!atGenerator()) {
      return false;
    }
    Token start = in.peek();
    boolean each = start.is("FOR");
    Limit.ELAN_HEADERS.check(++openHeaders, start.span());
    in.skip(each ? 2 : 1);
    var header = new Tokens(this);
    Iterator<Macros> solutions =
        each
            ? solver.solutions(header)
            : Collections.nCopies(solver.holds(header) ? 1 : 0, Macros.NONE).iterator();
    header.expect(":");
    openHeaders--;
    if (!in.at("{")) {
      throw in.unexpected("`{`");
    }
    int after = blockEnd();
    if (after < 0) {
      throw Rejection.of(in.peek().span(), "this brace" + Rejection.UNCLOSED, "close it with }");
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
    expansion.add(glued.length(), word.span());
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
    expansion.expect((double) times.value(), size(List.of(token)), token.span());
    var copies = new ArrayList<Token>();
    for (long i = 0; i < times.value(); i++) {
      copy(List.of(token), Macros.NONE, copies, token);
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
    long from = Long.parseLong(first.text().substring(cut));
    expansion.expect((double) (to - from + 1), size(List.of(first)), first.span());
    for (long i = from; i <= to; i++) {
      if (!names.isEmpty()) {
        names.add(separator);
      }
      copy(Lexer.inPlaceOf(first, stem + i), Macros.NONE, names, first);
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
    int at = 0;
    do {
      Token token = in.peek(at++);
      open += token.is("{") ? 1 : token.is("}") ? -1 : 0;
    } while (open > 0 && !in.peek(at).isEnd());
    expansion.add(at / TOKENS_SCANNED, in.peek().span());
    return open == 0 ? at : -1;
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
    expansion.add(size(body), form.span());
    for (Token token : body) {
      macros.expand(token, into, expansion);
    }
  }

  /** The characters of a copy, with a gap after each token. */
  private static long size(List<Token> body) {
    long size = 0;
    for (Token token : body) {
      size += token.text().length() + 1;
    }
    return Math.max(1, size);
  }
}
