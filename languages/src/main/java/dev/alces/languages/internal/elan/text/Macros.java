package dev.alces.languages.internal.elan.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Names that stand for text: a module's parameters, an index, the variables of a FOR EACH. */
public record Macros(Map<String, String> values) {
  /** Adds a token to a list, with each macro replaced: the whole word, or between underscores. */
  public void expand(Token token, List<Token> into) {
    String text = token.isWord() ? replaced(token.text()) : null;
    if (text == null) {
      into.add(token);
    } else {
      into.addAll(Lexer.inPlaceOf(token, text));
    }
  }

  /** The tokens of a supplier, expanded. */
  public Supplier<Token> over(Supplier<Token> tokens) {
    if (values.isEmpty()) {
      return tokens;
    }
    var pending = new ArrayList<Token>();
    return () -> {
      while (pending.isEmpty()) {
        expand(tokens.get(), pending);
      }
      return pending.remove(0);
    };
  }

  private @Nullable String replaced(String word) {
    String whole = values.get(word);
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
      changed |= values.containsKey(piece);
      glued.append(from == 0 ? "" : "_").append(values.getOrDefault(piece, piece));
      from = to + 1;
    }
    return changed ? glued.toString() : null;
  }
}
