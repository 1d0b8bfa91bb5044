package dev.alces.languages.internal.rec;

import dev.alces.languages.internal.text.Scanner;

/** Turns a {@code META} block, which has statements and function definitions, into awk. */
final class AwkProgram {
  private AwkProgram() {}

  /**
   * Puts each stretch of statements in a {@code BEGIN} action, and leaves the functions between
   * them. No line moves, so awk's line numbers are those of the block.
   */
  static String of(String block) {
    var program = new StringBuilder("BEGIN {");
    int depth = 0;
    boolean inFunction = false;
    char last = '\n';
    for (int i = 0; i < block.length(); ) {
      char c = block.charAt(i);
      if (depth == 0 && !inFunction && "\n;}".indexOf(last) >= 0 && startsFunction(block, i)) {
        inFunction = true;
        program.append("} ");
      }
      int end = tokenEnd(block, i, last);
      boolean space = c != '\n' && Scanner.isSpace(c);
      program.append(space ? " " : block.substring(i, end));
      if (c == '{') {
        depth++;
      } else if (c == '}' && --depth == 0 && inFunction) {
        inFunction = false;
        program.append(" BEGIN {");
      }
      last = space || c == '#' ? last : c;
      i = end;
    }
    return program.append("}\n").toString();
  }

  private static boolean startsFunction(String block, int at) {
    int end = at + "function".length();
    return block.startsWith("function", at)
        && end < block.length()
        && Scanner.isSpace(block.charAt(end));
  }

  /** The end of the comment, string or regular expression that starts here, or of a character. */
  private static int tokenEnd(String block, int start, char last) {
    char first = block.charAt(start);
    boolean pattern = first == '/' && "(,~!&|={;\n".indexOf(last) >= 0;
    if (first != '#' && first != '"' && !pattern) {
      return start + 1;
    }
    int end = start + 1;
    while (end < block.length() && block.charAt(end) != '\n') {
      char c = block.charAt(end++);
      if (first != '#' && c == first) {
        break;
      }
      if (first != '#' && c == '\\' && end < block.length()) {
        end++;
      }
    }
    return end;
  }
}
