package dev.alces.languages.internal.elan.mixfix;

import dev.alces.kernel.Sort;
import dev.alces.languages.internal.elan.text.Lexer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rule of the grammar, whose non-terminals are sorts. Two are equal only if they are one. */
public final class Production {
  /** How a chain of one operator groups. */
  public enum Grouping {
    NONE,
    LEFT,
    RIGHT
  }

  /** Where a production comes from, which decides what priorities leave open. */
  public enum Origin {
    VARIABLE,
    /** The program declares it. */
    DECLARED,
    /** The language or its library has it. A choice between two of these is never a surprise. */
    STANDARD,
    /** A standard coercion to a sort that has all the standard operators of its operand. */
    EMBEDDING,
    /** It follows from another, as a congruence does, and yields to any that does not. */
    DERIVED
  }

  /**
   * What chooses among readings.
   *
   * @param priority higher binds tighter; 0 is none
   * @param cost a reading is taken only if no other has a smaller sum of costs
   */
  public record Precedence(int priority, Grouping grouping, int cost, Origin origin) {
    /** That of a standard form which does not chain. */
    public static Precedence standard(int priority, int cost) {
      return new Precedence(priority, Grouping.NONE, cost, Origin.STANDARD);
    }
  }

  public final Sort result;
  public final List<Element> elements;
  public final Precedence precedence;
  public final Meaning meaning;

  /** Whether it starts with an operand of its own sort, and has more. */
  final boolean chainsLeft;

  /** Whether it ends with an operand of its own sort, and has more. */
  final boolean chainsRight;

  public Production(Sort result, List<Element> elements, Precedence precedence, Meaning meaning) {
    this.result = result;
    this.elements = new ArrayList<>(elements);
    this.precedence = precedence;
    this.meaning = meaning;
    this.chainsLeft = elements.size() > 1 && result.equals(firstSort());
    this.chainsRight = elements.size() > 1 && result.equals(lastSort());
  }

  /** The elements of a text such as {@code if @ then @}, with these sorts in its holes. */
  public static List<Element> syntax(String text, Sort... operands) {
    var elements = new ArrayList<Element>();
    int holes = 0;
    int at = 0;
    while (at < text.length()) {
      boolean spaced = text.charAt(at) == ' ';
      int start = spaced ? at + 1 : at;
      at = start + 1;
      while (Character.isLetter(text.charAt(start))
          && at < text.length()
          && Lexer.continuesWord(text.charAt(at))) {
        at++;
      }
      elements.add(
          text.charAt(start) == '@'
              ? Element.hole(operands[holes++], spaced)
              : Element.word(text.substring(start, at), spaced));
    }
    return elements;
  }

  /** The elements of {@code name(@,...,@)}, or of the name alone if there are no operands. */
  public static List<Element> prefix(List<Element> name, List<Sort> operands) {
    var elements = new ArrayList<>(name);
    for (int i = 0; i < operands.size(); i++) {
      elements.add(Element.word(i == 0 ? "(" : ",", false));
      elements.add(Element.hole(operands.get(i), false));
    }
    if (!operands.isEmpty()) {
      elements.add(Element.word(")", false));
    }
    return elements;
  }

  /**
   * The tokens and holes of a syntax, without sorts and gaps: equal for syntax that reads alike.
   */
  public static String key(List<Element> elements) {
    var key = new StringBuilder();
    for (Element element : elements) {
      key.append(element.sort != null ? "@@" : element.word).append(' ');
    }
    return key.toString();
  }

  /** A syntax as it is declared. */
  public static String text(List<Element> elements) {
    var text = new StringBuilder();
    for (Element element : elements) {
      text.append(element.spaced && !text.isEmpty() ? " " : "");
      text.append(
          element.sort != null ? "@" : element.word != null ? element.word : element.cited());
    }
    return text.toString();
  }

  public boolean isCoercion() {
    return elements.size() == 1 && firstSort() != null;
  }

  /** The sort of the operand that it starts with, if it starts with one. */
  public @Nullable Sort firstSort() {
    return elements.isEmpty() ? null : elements.get(0).sort;
  }

  @Nullable Sort lastSort() {
    return elements.isEmpty() ? null : elements.get(elements.size() - 1).sort;
  }

  /**
   * How {@code a this b later c} groups, if priority or associativity says. A chain of one operator
   * that has neither is ambiguous.
   */
  Grouping groupingWith(Production later) {
    if (this == later) {
      return precedence.grouping();
    }
    if (precedence.priority() == 0 || later.precedence.priority() == 0) {
      return Grouping.NONE;
    }
    return precedence.priority() > later.precedence.priority() ? Grouping.LEFT : Grouping.RIGHT;
  }

  /**
   * Whether a term with this root may fill a hole. It may not if the same text is sure to have a
   * reading that would be preferred. So no text is lost, and a chain takes linear time.
   */
  boolean admits(int hole, Production operand) {
    if (hole == 0 && chainsLeft && operand.chainsRight) {
      return operand.groupingWith(this) != Grouping.RIGHT;
    }
    if (hole == elements.size() - 1 && chainsRight && operand.chainsLeft) {
      Grouping grouping = groupingWith(operand);
      return grouping == Grouping.RIGHT || (grouping == Grouping.NONE && this != operand);
    }
    return !(precedence.origin() == Origin.EMBEDDING
        && operand.precedence.origin() == Origin.STANDARD
        && operand.chainsLeft);
  }

  /** Whether a term with this root has the sort of a hole, and is admitted there. */
  boolean fits(int hole, Production operand) {
    return operand.result.equals(elements.get(hole).sort) && admits(hole, operand);
  }

  /** The declaration, without attributes. */
  @Override
  public String toString() {
    var operands = new ArrayList<String>();
    for (Element element : elements) {
      if (element.sort != null) {
        operands.add(element.sort.name());
      }
    }
    String rank = operands.isEmpty() ? "" : "(" + String.join(" ", operands) + ") ";
    return text(elements) + " : " + rank + result;
  }
}
