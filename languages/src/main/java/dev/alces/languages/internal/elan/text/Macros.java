package dev.alces.languages.internal.elan.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Names that stand for text: a module's parameters, an index, the variables of a FOR EACH. */
public record Macros(Map<String, String> values) {
  static final Macros NONE = new Macros(Map.of());

  /** Adds a token to a list, with each macro replaced: the whole word, or between underscores. */
  public void expand(Token token, List<Token> into, Expansion expansion) {
    String text = token.isWord() && !values.isEmpty() ? replaced(token, expansion) : null;
    if (text == null) {
      into.add(token);
    } else {
      into.addAll(Lexer.inPlaceOf(token, text));
    }
  }

  /** The tokens of a supplier, expanded. */
  public Supplier<Token> over(Supplier<Token> tokens, Expansion expansion) {
    if (values.isEmpty()) {
      return tokens;
    }
    return new Supplier<>() {
      private final List<Token> pending = new ArrayList<>();
      private int taken;

      @Override
      public Token get() {
        while (taken == pending.size()) {
          pending.clear();
          taken = 0;
          expand(tokens.get(), pending, expansion);
        }
        return pending.get(taken++);
      }
    };
  }

  private @Nullable String replaced(Token token, Expansion expansion) {
    String word = token.text();
    String whole = valueOf(word, token, expansion);
    if (whole != null || word.indexOf('_') < 0) {
      return whole;
    }
    var glued = new StringBuilder();
    boolean changed = false;
    int from = 0;
    while (from <= word.length()) {
      int to = word.indexOf('_', from);
      to = to < 0 ? word.length() : to;
      String piece = word.substring(from, to);
      String value = valueOf(piece, token, expansion);
      changed |= value != null;
      glued.append(from == 0 ? "" : "_").append(value == null ? piece : value);
      from = to + 1;
    }
    return changed ? glued.toString() : null;
  }

  private @Nullable String valueOf(String name, Token in, Expansion expansion) {
    String value = values.get(name);
    if (value != null) {
      expansion.add(value.length(), in.span());
    }
    return value;
  }
}
