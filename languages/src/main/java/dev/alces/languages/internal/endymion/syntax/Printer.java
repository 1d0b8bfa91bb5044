package dev.alces.languages.internal.endymion.syntax;

import dev.alces.howl.internal.number.Numbers;
import dev.alces.howl.internal.number.Rational;
import dev.alces.kernel.Application;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.text.Advice;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Writes forms and values on one line, with parentheses only where the reader needs them. */
public final class Printer {
  /** So much of a form is quoted in a message. */
  private static final int QUOTED = 120;

  /** What comes after a form, which an {@code if} at its end would swallow. */
  private enum Next {
    NOTHING,
    ELSE,
    OPERATOR
  }

  private enum Style {
    /** As the language shows a value: a string or a name has no quotes. */
    VALUE,
    /** As it is read. */
    SOURCE,
    /** With {@code f(x, y)} as {@code (f x y)}. */
    LISP
  }

  private record Part(Term term, int level, Next next) {}

  private record Close(Opaque value) {}

  /** Strings, parts and closes. */
  private final ArrayDeque<Object> pending = new ArrayDeque<>();

  private final List<Object> pieces = new ArrayList<>();

  /** The values that are being written, since a vector may hold itself. */
  private final Set<Opaque> open = new HashSet<>();

  private final Style style;

  private final Function<Term, String> numerals;

  private Printer(Style style, Function<Term, String> numerals) {
    this.numerals = numerals;
    this.style = style;
  }

  /**
   * Hands the text to the sink in pieces, for as long as that answers true.
   *
   * @param numerals spells an integer or a fraction
   */
  public static void write(Term term, Function<Term, String> numerals, Predicate<String> sink) {
    new Printer(Style.VALUE, numerals).run(term, sink);
  }

  /** As {@link #write}, with {@code f(x, y)} as {@code (f x y)}. */
  public static void writeLisp(Term term, Function<Term, String> numerals, Predicate<String> sink) {
    new Printer(Style.LISP, numerals).run(term, sink);
  }

  /** The whole text of a value. */
  static String print(Term term) {
    return new Printer(Style.VALUE, Term::toString).text(term, Integer.MAX_VALUE);
  }

  /** The text that reads back as the form, unless that holds a gensym or a value without syntax. */
  public static String source(Term form) {
    return new Printer(Style.SOURCE, Term::toString).text(form, Integer.MAX_VALUE);
  }

  /** The start of the text, for a message. */
  public static String brief(Term term) {
    return new Printer(Style.VALUE, Numbers::brief).text(term, QUOTED);
  }

  private String text(Term term, int most) {
    var text = new StringBuilder();
    run(term, piece -> text.append(piece).length() <= most);
    return Advice.shortened(text.toString(), most);
  }

  private void run(Term term, Predicate<String> sink) {
    pending.push(new Part(term, 0, Next.NOTHING));
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (next instanceof Part part) {
        layOut(part);
        while (!pieces.isEmpty()) {
          pending.push(pieces.remove(pieces.size() - 1));
        }
      } else if (next instanceof Close close) {
        open.remove(close.value());
      } else if (!sink.test((String) next)) {
        return;
      }
    }
  }

  private void layOut(Part part) {
    Term term = part.term();
    boolean lisp = style == Style.LISP;
    if (lisp && term instanceof Application call) {
      List<Term> all = Forms.arguments(call, 0);
      all.add(0, call.head());
      enclose("(", all, " ", ")");
    } else if (!lisp && needsParentheses(part)) {
      enclose("(", List.of(term), "", ")");
    } else if (term instanceof Application call) {
      layOut(call, part.next());
    } else if (Forms.content(term) instanceof Opaque value) {
      boolean first = open.add(value);
      List<Term> contents = first ? value.contents() : List.of(Literal.of("..."));
      enclose("<" + value.kind() + (contents.isEmpty() ? "" : ": "), contents, ", ", ">");
      if (first) {
        pieces.add(new Close(value));
      }
    } else if (Numbers.isExact(term)) {
      pieces.add(numerals.apply(term));
    } else if (style == Style.SOURCE && Forms.content(term) instanceof String text) {
      pieces.add(quoted(text));
    } else if (style == Style.SOURCE
        && Forms.content(term) instanceof Name name
        && !Tokens.isPlain(name.toString())) {
      pieces.add("?" + quoted(name.toString()));
    } else {
      pieces.add(term instanceof Literal literal ? literal.value().toString() : term.toString());
    }
  }

  private static boolean needsParentheses(Part part) {
    if (part.term() instanceof Application call && isConditional(call)) {
      return part.next() == Next.OPERATOR || (part.next() == Next.ELSE && call.arity() == 2);
    }
    return level(part.term()) < part.level();
  }

  private static boolean isConditional(Application call) {
    return Forms.operator(call).equals("if") && (call.arity() == 2 || call.arity() == 3);
  }

  private static int level(Term term) {
    if (term instanceof Numeral number) {
      return number.value().signum() < 0 ? Operator.NEGATION : Operator.POSTFIX;
    }
    if (!(term instanceof Application call)) {
      return Forms.content(term) instanceof Rational ? Operator.PRODUCT : Operator.POSTFIX;
    }
    String head = Forms.operator(call);
    if (call.arity() == 1 && (head.equals("-") || head.equals("not"))) {
      return head.equals("-") ? Operator.NEGATION : Operator.NOT;
    }
    Operator operator = Operator.of(head, call.arity());
    return operator == null ? Operator.POSTFIX : operator.level;
  }

  private void layOut(Application call, Next next) {
    String head = Forms.operator(call);
    Operator operator = Operator.of(head, call.arity());
    if (operator != null) {
      infix(call, operator, next);
    } else if (level(call) < Operator.POSTFIX) {
      pieces.add(head.equals("-") ? "-" : "not ");
      pieces.add(new Part(call.argument(0), level(call), next));
    } else if (isConditional(call)) {
      enclose("if ", List.of(call.argument(0)), "", " then ");
      pieces.add(new Part(call.argument(1), 0, call.arity() == 3 ? Next.ELSE : next));
      if (call.arity() == 3) {
        pieces.add(" else ");
        pieces.add(new Part(call.argument(2), 0, next));
      }
    } else if (head.equals(Forms.LIST) || head.equals(Forms.SEQUENCE)) {
      enclose(head, Forms.arguments(call, 0), ", ", head.equals(Forms.LIST) ? "]" : ">>");
    } else if (head.equals(Forms.INDEX) && call.arity() > 0) {
      pieces.add(new Part(call.argument(0), Operator.POSTFIX, Next.OPERATOR));
      enclose("[", Forms.arguments(call, 1), ", ", "]");
    } else if (head.equals("++") && call.arity() == 1) {
      pieces.add(new Part(call.argument(0), Operator.POSTFIX, Next.OPERATOR));
      pieces.add("++");
    } else {
      pieces.add(
          head.isEmpty() || Tokens.isPlain(head)
              ? new Part(call.head(), Operator.POSTFIX, Next.OPERATOR)
              : "?" + quoted(head));
      enclose("(", Forms.arguments(call, 0), ", ", ")");
    }
  }

  /** A chain within a chain of the same operator keeps its parentheses, or they would be one. */
  private void infix(Application call, Operator operator, Next next) {
    Term first = call.argument(0);
    boolean groupsLeft =
        operator.grouping == Operator.Grouping.LEFT
            || (operator.grouping == Operator.Grouping.CHAIN
                && !Forms.operator(first).equals(operator.token));
    pieces.add(new Part(first, operator.level + (groupsLeft ? 0 : 1), Next.OPERATOR));
    String between = operator == Operator.POWER ? "**" : " " + operator.token + " ";
    for (int i = 1; i < call.arity(); i++) {
      pieces.add(between);
      boolean last = i == call.arity() - 1;
      pieces.add(new Part(call.argument(i), operator.rightLevel(), last ? next : Next.OPERATOR));
    }
  }

  private void enclose(String start, List<Term> items, String between, String end) {
    pieces.add(start);
    for (int i = 0; i < items.size(); i++) {
      if (i > 0) {
        pieces.add(between);
      }
      pieces.add(new Part(items.get(i), 0, Next.NOTHING));
    }
    pieces.add(end);
  }

  private static String quoted(String text) {
    return "\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
  }
}
