package dev.alces.languages.internal.elan.mixfix;

import dev.alces.kernel.Sort;
import dev.alces.languages.internal.elan.text.Token;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One place in the syntax of an operator: a hole for an operand, or a set of tokens. */
public final class Element {
  /** The sort of the operand, if this is a hole. */
  public final @Nullable Sort sort;

  /** The token, if this is one particular token. */
  public final @Nullable String word;

  /** Whether a gap is printed before it. */
  public final boolean spaced;

  private final Token.@Nullable Kind kind;
  private final @Nullable Set<String> stops;

  private Element(
      @Nullable Sort sort,
      @Nullable String word,
      Token.@Nullable Kind kind,
      @Nullable Set<String> stops,
      boolean spaced) {
    this.sort = sort;
    this.word = word;
    this.kind = kind;
    this.stops = stops;
    this.spaced = spaced;
  }

  public static Element hole(Sort sort, boolean spaced) {
    return new Element(sort, null, null, null, spaced);
  }

  public static Element word(String word, boolean spaced) {
    return new Element(null, word, null, null, spaced);
  }

  /** Any token of a kind, except the word {@code end}. */
  public static Element literal(Token.Kind kind) {
    return new Element(null, null, kind, null, false);
  }

  /** Any word but those before which a term of a rule may end. */
  public static Element name(Set<String> keywords) {
    return new Element(null, null, Token.Kind.WORD, keywords, false);
  }

  /** The end of a goal: one of these tokens, or the end of the text. It is not consumed. */
  static Element stop(Set<String> words) {
    return new Element(null, null, null, words, false);
  }

  boolean isStop() {
    return stops != null && kind == null;
  }

  boolean matches(Token token) {
    if (stops != null) {
      boolean listed = stops.contains(token.text()) && token.is(token.text());
      return kind == null ? listed || token.isEnd() : !listed && token.isWord();
    }
    return word == null
        ? token.kind() == kind && !token.is("end")
        : word.equals(token.text()) && token.kind() != Token.Kind.STRING;
  }

  /** What a message says is expected here. */
  String cited() {
    if (word != null) {
      return "`" + word + "`";
    }
    if (kind == null) {
      return "the end of the term";
    }
    return kind == Token.Kind.WORD ? "a name" : kind == Token.Kind.NUMBER ? "a number" : "a string";
  }
}
