package dev.alces.languages.internal.elan.text;

import dev.alces.kernel.Span;
import dev.alces.languages.internal.text.Rejection;

/** The features of ELAN that are refused. A program may still use their names for its own ends. */
public final class Unsupported {
  private Unsupported() {}

  /** Refuses a token that makes no sense where it stands, if it names such a feature. */
  public static void refuse(Token token) {
    if (token.isWord() || token.is("|")) {
      refuse(token.text(), token.span());
    }
  }

  /** Refuses an unknown name, if it is that of such a feature. */
  public static void refuse(String name, Span at) {
    Rejection rejection =
        switch (name) {
          case "dccall", "dkcall", "dkconcur", "dcconcur", "oneconcur" ->
              of(at, name, "processes", "use dk, dc or first one");
          case "normin", "normout", "tall", "tone", "tsome", "rewrite" ->
              of(at, name, "the compiler's traversals", "use those of traversal[X]");
          case "META", "Meta_apply", "Meta_strat", "meta_apply", "strapply", "symbol" ->
              of(at, name, "reflection", "pass strategies as terms, or use any[X]");
          case "ref", "REF" -> of(at, name, "the REF format", "remove its use");
          case "Query" -> of(at, name, "the command language", "give queries with -e");
          case "array", "builtinArray", "double", "builtinDouble" ->
              of(at, name, "arrays and doubles", "use list[X] and int");
          case "definedAs", "hardAlias" ->
              of(at, name, "operators with hidden definitions", "use alias, or a rule");
          case "switch", "let" -> of(at, name, "older syntax", "use where, if and choose");
          case "op", "endop" -> of(at, name, "the syntax of ELAN 1 and 2", "use that of ELAN 3");
          default -> null;
        };
    if (rejection != null) {
      throw rejection;
    }
  }

  public static Rejection of(Span at, String name, String feature, String fix) {
    return Rejection.of(at, "`" + name + "` is not supported (" + feature + ")", fix);
  }
}
