package dev.alces.languages.internal.rec;

import dev.alces.kernel.Source;
import dev.alces.kernel.Span;
import dev.alces.kernel.internal.text.Spelling;
import dev.alces.languages.internal.text.Rejection;
import dev.alces.languages.internal.text.Scanner;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** The tokens of a REC file. */
final class RecScanner extends Scanner {
  private static final List<String> KEYWORDS =
      List.of("SORTS", "CONS", "OPNS", "VARS", "RULES", "EVAL", "META", "END-SPEC");

  RecScanner(Source source) {
    super(source);
  }

  @Override
  protected int commentEnd(int offset) {
    return text.charAt(offset) == '#' ? lineEnd(offset) : offset;
  }

  @Override
  protected boolean isWordPart(int codePoint) {
    return isAlphanumeric(codePoint) || codePoint == '\'' || codePoint == '"';
  }

  /** Whether the section goes on. Before a colon or a bracket, a keyword is an ordinary name. */
  boolean inSection() {
    char first = peek(0);
    if (first >= 'A' && first <= 'Z') {
      for (String keyword : KEYWORDS) {
        if (keyword.charAt(0) == first && at(keyword)) {
          int back = previous();
          take(keyword);
          boolean name = at(':') || at('(');
          moveTo(back);
          return name;
        }
      }
    }
    return !atEnd();
  }

  /** Takes the name of a specification, which may also hold hyphens and dots. */
  String specificationName() {
    int start = position();
    int end = wordEnd(start);
    if (end == start) {
      throw expected("the name of a specification", "write the header as REC-SPEC Name : Imports");
    }
    while (end < text.length() && (text.charAt(end) == '-' || text.charAt(end) == '.')) {
      end = wordEnd(end + 1);
    }
    moveTo(end);
    return text.substring(start, end);
  }

  void expect(String token, String fix) {
    if (!take(token)) {
      throw new Rejection(missing("'" + token + "'").withFix(fix));
    }
  }

  /** Refuses a word that stands alone on its line and is nearly a keyword. */
  void refuseMisspeltKeyword(String word, int start) {
    Option<String> meant = atNewLine() ? Spelling.closest(word, KEYWORDS) : Option.none();
    if (meant.isDefined()) {
      throw Rejection.of(from(start), word + " is not a section", "write " + meant.get());
    }
  }

  /** Takes the rest of a block whose {@code META} was just taken, and gives its body. */
  Span metaBlock() {
    Span keyword = from(previous() - "META".length());
    for (int end = lineEnd(previous()); end < text.length(); end = lineEnd(end + 1)) {
      int visible = end + 1;
      while (visible < text.length()
          && text.charAt(visible) != '\n'
          && isSpace(text.charAt(visible))) {
        visible++;
      }
      if (text.startsWith("END-META", visible)) {
        moveTo(visible + "END-META".length());
        return source().span(keyword.end(), end + 1);
      }
    }
    throw Rejection.of(keyword, "this META block has no end", "close it with a line END-META");
  }
}
