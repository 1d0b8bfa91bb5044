package dev.alces.languages.internal.elan.text;

import dev.alces.kernel.Source;
import dev.alces.languages.internal.text.Rejection;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;

/** A cursor over tokens. It takes none from its supplier before it is looked at. */
public final class Tokens implements Supplier<Token> {
  /** So many tokens that have been taken are not worth the moving of the rest. */
  private static final int TAKEN_KEPT = 256;

  private final Supplier<Token> supplier;

  /** What has been put back, with the next token last. */
  private final ArrayList<Token> returned = new ArrayList<>();

  private final ArrayList<Token> ahead = new ArrayList<>();
  private int position;

  public Tokens(Supplier<Token> supplier) {
    this.supplier = supplier;
  }

  /** The tokens of a text that is not preprocessed. */
  public static Tokens of(Source source) {
    return new Tokens(new Lexer(source, false));
  }

  /** These tokens, of which there is at least one, and then the end. */
  public static Tokens of(List<Token> tokens) {
    Token last = tokens.get(tokens.size() - 1);
    var end = new Token(Token.Kind.END, "", true, last.span());
    Iterator<Token> rest = tokens.iterator();
    return new Tokens(
        new Supplier<>() {
          @Override
          public Token get() {
            return rest.hasNext() ? rest.next() : end;
          }
        });
  }

  @Override
  public Token get() {
    return next();
  }

  public Token peek() {
    return peek(0);
  }

  public Token peek(int distance) {
    if (distance < returned.size()) {
      return returned.get(returned.size() - 1 - distance);
    }
    int index = position + distance - returned.size();
    while (ahead.size() <= index) {
      ahead.add(supplier.get());
    }
    return ahead.get(index);
  }

  public Token next() {
    Token token = peek();
    if (!returned.isEmpty()) {
      returned.remove(returned.size() - 1);
    } else if (++position == ahead.size()) {
      ahead.clear();
      position = 0;
    } else if (position > Math.max(TAKEN_KEPT, ahead.size() / 2)) {
      ahead.subList(0, position).clear();
      position = 0;
    }
    return token;
  }

  public void skip(int count) {
    for (int i = 0; i < count; i++) {
      next();
    }
  }

  /** Makes these the next tokens. */
  public void push(List<Token> tokens) {
    for (int i = tokens.size() - 1; i >= 0; i--) {
      returned.add(tokens.get(i));
    }
  }

  /** Whether the next token is one that was pushed. */
  boolean atPushed() {
    return !returned.isEmpty();
  }

  public boolean at(String word) {
    return peek().is(word);
  }

  public boolean accept(String word) {
    boolean found = at(word);
    if (found) {
      next();
    }
    return found;
  }

  /** Passes over these tokens, which must come next. */
  public void expect(String... words) {
    for (String word : words) {
      if (!accept(word)) {
        throw unexpected("`" + word + "`");
      }
    }
  }

  /** The next token, which must be a word other than {@code end}. */
  public Token name(String what) {
    if (!peek().isWord() || at("end")) {
      throw unexpected(what);
    }
    return next();
  }

  /** The error for the next token, where something else is wanted. */
  public Rejection unexpected(String wanted) {
    Token found = peek();
    Unsupported.refuse(found);
    return Rejection.of(
        found.span(),
        "expected " + wanted + ", but found " + found.cited(),
        "write " + wanted + " here");
  }
}
