package dev.alces.languages.internal.wolfram;

import dev.alces.howl.internal.number.Numbers;
import dev.alces.howl.internal.number.Rational;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Word;
import java.util.ArrayDeque;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Writes terms in the style of {@code InputForm}, with parentheses only where they are needed. */
final class WolframPrinter {
  private WolframPrinter() {}

  /**
   * Hands the text to the sink in pieces, for as long as that answers true.
   *
   * @param numerals spells an integer or a fraction
   */
  static void write(Term term, Function<Term, String> numerals, Predicate<String> sink) {
    var pending = new ArrayDeque<>(new Layout(0).term(term, 0).pieces);
    while (!pending.isEmpty()) {
      Layout.Piece piece = pending.pop();
      Term next = piece.term();
      if (next == null || next instanceof Symbol) {
        if (!sink.test(next == null ? piece.text() : Atoms.spell(next))) {
          return;
        }
        continue;
      }
      boolean held = piece.style() == Layout.Style.HELD || holds(Terms.headName(next));
      Layout layout =
          piece.style() == Layout.Style.FULL
              ? fullForm(next, numerals)
              : next instanceof Application call ? layout(call, held) : atom(next, numerals);
      if (layout.level < piece.level()) {
        layout.text(")").pieces.add(0, new Layout.Piece("(", null, 0, piece.style()));
      }
      for (int i = layout.pieces.size() - 1; i >= 0; i--) {
        Layout.Piece part = layout.pieces.get(i);
        pending.push(
            held && part.style() == Layout.Style.VALUE
                ? new Layout.Piece(part.text(), part.term(), part.level(), Layout.Style.HELD)
                : part);
      }
    }
  }

  private static boolean holds(String head) {
    return switch (head) {
      case "Hold", "HoldComplete", "HoldForm", "HoldPattern", "Unevaluated", "Function" -> true;
      case "RuleDelayed", "SetDelayed", "TagSetDelayed", "UpSetDelayed", "Condition", "If" -> true;
      default -> false;
    };
  }

  private static Layout fullForm(Term term, Function<Term, String> numerals) {
    var layout = new Layout(Layout.TIGHTEST);
    if (term instanceof Application call) {
      layout.fullForm(call.head()).text("[");
      for (int i = 0; i < call.arity(); i++) {
        layout.text(i == 0 ? "" : ", ").fullForm(call.argument(i));
      }
      return layout.text("]");
    }
    if (term instanceof Literal literal && literal.value() instanceof Rational fraction) {
      return fullForm(
          Names.RATIONAL.apply(
              Numeral.of(fraction.numerator()), Numeral.of(fraction.denominator())),
          numerals);
    }
    return atom(term, numerals);
  }

  private static Layout atom(Term term, Function<Term, String> numerals) {
    String text = Numbers.isExact(term) ? numerals.apply(term) : Atoms.spell(term);
    boolean fraction = term instanceof Literal && Numbers.isExact(term);
    return new Layout(
            fraction
                ? Operator.TIMES.level
                : text.startsWith("-") ? Operator.NEGATION : Layout.TIGHTEST)
        .text(text);
  }

  private static Layout layout(Application call, boolean held) {
    List<Term> arguments = Rope.argumentsOf(call).toList();
    Layout layout = special(call, arguments, held);
    layout = layout == null ? operator(Terms.headName(call), arguments) : layout;
    return layout != null
        ? layout
        : new Layout(Operator.CALL.level)
            .term(call.head(), Operator.CALL.level)
            .text("[")
            .join(arguments, ", ", 0)
            .text("]");
  }

  private static @Nullable Layout operator(String head, List<Term> arguments) {
    Operator operator = Operator.withHead(head);
    if (operator == null) {
      return null;
    }
    int level = operator.level;
    var layout = new Layout(level);
    String token = operator == Operator.TEST ? operator.token : " " + operator.token + " ";
    int left = operator.shape == Operator.Shape.LEFT ? 0 : 1;
    return switch (operator.shape) {
      case LEFT, RIGHT ->
          arguments.size() != 2
              ? null
              : layout
                  .term(arguments.get(0), level + left)
                  .text(token)
                  .term(arguments.get(1), level + 1 - left);
      case CHAIN, RELATION ->
          arguments.size() < 2 ? null : layout.join(arguments, token, level + 1);
      case POSTFIX ->
          arguments.size() != 1
              ? null
              : layout
                  .term(arguments.get(0), level + 1)
                  .text(level <= Operator.REPEATED.level ? " " + operator.token : operator.token);
      case OWN -> null;
    };
  }

  private static @Nullable Layout special(Application call, List<Term> arguments, boolean held) {
    String blank = blank(call);
    if (blank != null) {
      return new Layout(Layout.TIGHTEST).text(blank);
    }
    int arity = arguments.size();
    Term first = arity == 0 ? Names.NULL : arguments.get(0);
    int colon = Operator.COLON.level;
    return switch (Terms.headName(call)) {
      case "List" -> new Layout(Layout.TIGHTEST).text("{").join(arguments, ", ", 0).text("}");
      case "Plus" -> arity < 2 ? null : Formulas.sum(arguments);
      case "Times" -> arity < 2 ? null : Formulas.product(call, held);
      case "Power" -> arity != 2 ? null : Formulas.power(first, arguments.get(1), held);
      case "Not" ->
          arity != 1 ? null : new Layout(Operator.NOT).text("!").term(first, Operator.NOT + 1);
      case "FullForm" -> arity != 1 ? null : new Layout(Layout.TIGHTEST).fullForm(first);
      case "InputForm" -> arity != 1 ? null : new Layout(0).term(first, 0);
      case "Pattern" ->
          arity != 2 || !(first instanceof Symbol)
              ? null
              : new Layout(colon).join(arguments, " : ", colon + 1);
      case "Optional" ->
          arity != 2 || first instanceof Symbol
              ? null
              : new Layout(colon).join(arguments, " : ", colon + 1);
      case "Slot", "SlotSequence" ->
          arity != 1 || !(first instanceof Word n) || n.word < 0
              ? null
              : new Layout(Layout.TIGHTEST)
                  .text((Terms.hasHead(call, Names.SLOT) ? "#" : "##") + n);
      case "Part" ->
          arity < 2
              ? null
              : new Layout(Operator.PART.level)
                  .term(first, Operator.PART.level)
                  .text("[[")
                  .join(arguments.subList(1, arity), ", ", 0)
                  .text("]]");
      case "CompoundExpression" -> arity < 2 ? null : statements(arguments);
      case "TagSet", "TagSetDelayed" -> arity != 3 ? null : tagged(call, arguments);
      default -> null;
    };
  }

  private static Layout statements(List<Term> parts) {
    boolean open = Terms.is(parts.get(parts.size() - 1), Names.NULL);
    return new Layout(Operator.SEQUENCE.level)
        .join(parts.subList(0, parts.size() - (open ? 1 : 0)), "; ", Operator.SEQUENCE.level + 1)
        .text(open ? ";" : "");
  }

  private static Layout tagged(Application call, List<Term> parts) {
    int level = Operator.TAG.level;
    return new Layout(level)
        .join(parts.subList(0, 2), " /: ", level + 1)
        .text(Terms.headName(call).equals("TagSet") ? " = " : " := ")
        .term(parts.get(2), level);
  }

  /** The spelling as one token, such as {@code x__h} or {@code x_.}, if there is one. */
  private static @Nullable String blank(Application term) {
    boolean optional = Terms.headName(term).equals("Optional") && term.arity() == 1;
    Term rest = optional ? term.argument(0) : term;
    String name = "";
    Application named = Terms.as(rest, Names.PATTERN, 2);
    if (named != null && named.argument(0) instanceof Symbol symbol) {
      name = symbol.name();
      rest = named.argument(1);
    }
    int length =
        List.of("Blank", "BlankSequence", "BlankNullSequence").indexOf(Terms.headName(rest)) + 1;
    if (length == 0 || !(rest instanceof Application blank) || blank.arity() > 1) {
      return null;
    }
    if (optional || blank.arity() == 0) {
      return optional && (length > 1 || blank.arity() > 0)
          ? null
          : name + "_".repeat(length) + (optional ? "." : "");
    }
    return blank.argument(0) instanceof Symbol type
        ? name + "_".repeat(length) + type.name()
        : null;
  }
}
