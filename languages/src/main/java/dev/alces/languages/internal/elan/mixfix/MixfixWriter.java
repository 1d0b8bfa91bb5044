package dev.alces.languages.internal.elan.mixfix;

import dev.alces.kernel.Literal;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.TermVisitor;
import dev.alces.languages.internal.elan.text.Lexer;
import dev.alces.languages.internal.elan.text.Strings;
import dev.alces.languages.internal.text.Output;
import java.util.ArrayDeque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a term while it is shown to it, with the gaps that its operators are declared with. */
final class MixfixWriter implements TermVisitor {
  /** Which operands get parentheses. */
  enum Parentheses {
    /** Those that a neighbouring operator would otherwise take apart. */
    NEEDED,
    /** Those that start or end with an operand. */
    OPEN,
    ALL
  }

  /** A term that is being written. */
  private static final class Frame {
    final Production production;
    int at;

    /** The operands that are still to come, the current one included. */
    int operands;

    boolean parenthesised;

    /** Whether it is the rest of a flattened term, which is written as a nest to the right. */
    boolean rest;

    /** Whether it is an operand of something other than coercions. */
    boolean enclosed;

    /** The operators that touch its two ends. */
    @Nullable Production left;

    @Nullable Production right;

    Frame(Production production, int operands) {
      this.production = production;
      this.operands = operands;
    }
  }

  private final Spellings spellings;
  private final Output out;
  private final Parentheses parentheses;
  private final ArrayDeque<Frame> frames = new ArrayDeque<>();
  private int last = -1;
  private boolean gap;
  private boolean prefixOnly = true;

  MixfixWriter(Spellings spellings, Output out, Parentheses parentheses) {
    this.spellings = spellings;
    this.out = out;
    this.parentheses = parentheses;
  }

  /** Whether all so far was of the form {@code f(a, b)}, which parentheses cannot make clearer. */
  boolean wasPrefixOnly() {
    return prefixOnly;
  }

  @Override
  public void leaf(Term leaf) {
    if (leaf instanceof Symbol symbol) {
      open(symbol, 0);
      close();
      return;
    }
    if (leaf instanceof Numeral numeral && numeral.isLong() && parentheses == Parentheses.NEEDED) {
      separate(numeral.longValue() < 0 ? '-' : '0');
      out.writeDecimal(numeral.longValue());
      last = '0';
      return;
    }
    String text =
        leaf instanceof Literal literal && literal.value() instanceof String string
            ? Strings.quoted(string)
            : leaf.toString();
    boolean wrapped =
        isOperand()
            && (parentheses == Parentheses.ALL
                || (parentheses == Parentheses.OPEN && text.startsWith("-")));
    write(wrapped ? "(" + text + ")" : text);
  }

  @Override
  public void open(Symbol head, int arity) {
    begin(new Frame(spellings.of(head, arity), arity));
  }

  @Override
  public void next() {
    Frame frame = frames.element();
    frame.operands--;
    frame.at++;
    writeTokens(frame);
    if (frame.operands > 1 && isLastHole(frame)) {
      var rest = new Frame(frame.production, frame.operands);
      rest.rest = true;
      begin(rest);
    }
  }

  @Override
  public void close() {
    Frame frame;
    do {
      frame = frames.pop();
      frame.at++;
      writeTokens(frame);
      if (frame.parenthesised) {
        write(")");
      }
    } while (frame.rest);
  }

  @Override
  public void pause() {
    out.flush();
  }

  private boolean isOperand() {
    Frame parent = frames.peek();
    return parent != null && (parent.enclosed || !parent.production.isCoercion());
  }

  private void begin(Frame frame) {
    Frame parent = frames.peek();
    if (parent != null) {
      boolean first = parent.at == 0;
      boolean atEnd = parent.at == parent.production.elements.size() - 1;
      frame.left = first ? parent.left : atEnd ? parent.production : null;
      frame.right = atEnd ? parent.right : first ? parent.production : null;
      frame.enclosed = isOperand();
    }
    frame.parenthesised = frame.enclosed && needsParentheses(frame);
    if (frame.parenthesised) {
      frame.left = null;
      frame.right = null;
      write("(");
    }
    prefixOnly = prefixOnly && isPrefix(frame.production.elements);
    frames.push(frame);
    writeTokens(frame);
  }

  private boolean needsParentheses(Frame frame) {
    Production production = frame.production;
    Sort first = production.firstSort();
    Sort end = production.lastSort();
    if (production.isCoercion() || parentheses != Parentheses.NEEDED) {
      return !production.isCoercion()
          && (parentheses == Parentheses.ALL || first != null || end != null);
    }
    return (frame.left != null
            && clashes(
                frame.left,
                production,
                first,
                end,
                frame.left.groupingWith(production),
                Production.Grouping.RIGHT))
        || (frame.right != null
            && clashes(
                frame.right,
                production,
                end,
                first,
                production.groupingWith(frame.right),
                Production.Grouping.LEFT));
  }

  /**
   * Whether a neighbour could take an operand's near end; or, if the operand is a prefix or postfix
   * operator that binds less tightly, whether the two could be taken from its far end.
   *
   * @param safe the grouping that keeps the operand whole
   */
  private boolean clashes(
      Production neighbour,
      Production operand,
      @Nullable Sort near,
      @Nullable Sort far,
      Production.Grouping grouping,
      Production.Grouping safe) {
    if (near != null) {
      return grouping != safe && spellings.fits(neighbour.result, near);
    }
    return far != null
        && neighbour.precedence.priority() > operand.precedence.priority()
        && operand.precedence.priority() > 0
        && spellings.fits(neighbour.result, far);
  }

  private static boolean isPrefix(List<Element> elements) {
    int size = elements.size();
    boolean prefix = size == 1 || (size > 3 && size % 2 == 0 && elements.get(0).sort == null);
    for (int i = 1; prefix && i < size; i++) {
      Element element = elements.get(i);
      prefix =
          i % 2 == 0
              ? element.sort != null
              : (i == 1 ? "(" : i == size - 1 ? ")" : ",").equals(element.word);
    }
    return prefix;
  }

  private static boolean isLastHole(Frame frame) {
    List<Element> elements = frame.production.elements;
    for (int i = frame.at + 1; i < elements.size(); i++) {
      if (elements.get(i).sort != null) {
        return false;
      }
    }
    return true;
  }

  /** Writes up to the next hole. */
  private void writeTokens(Frame frame) {
    List<Element> elements = frame.production.elements;
    for (; frame.at < elements.size(); frame.at++) {
      Element element = elements.get(frame.at);
      gap |= element.spaced && frame.at > 0;
      if (element.word == null) {
        return;
      }
      write(element.word);
      gap = element.word.equals(",");
    }
  }

  private void write(String token) {
    if (token.isEmpty()) {
      return;
    }
    int first = token.codePointAt(0);
    separate(first);
    if (token.length() == 1 && first < 0x80) {
      out.write((char) first);
    } else {
      out.write(token);
    }
    last = token.codePointBefore(token.length());
  }

  /**
   * Writes the gap that is due before a token with this first character, or that keeps it apart.
   */
  private void separate(int first) {
    boolean joins =
        (last >= 0 && Lexer.continuesWord(last) && Lexer.continuesWord(first))
            || (last == '/' && (first == '/' || first == '*'));
    if (last >= 0 && (gap || joins)) {
      out.write(' ');
    }
    gap = false;
  }
}
