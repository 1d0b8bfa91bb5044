package dev.alces.languages.internal.elan.mixfix;

import static java.util.Objects.requireNonNull;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.elan.text.Token;
import dev.alces.languages.internal.text.Advice;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds the terms of the chosen readings, and finds where a different one was possible. */
final class Forest {
  private final List<Token> tokens;

  /** The tokens include the one that ended the text. */
  Forest(List<Token> tokens) {
    this.tokens = tokens;
  }

  /** The terms of these items. */
  List<Term> terms(List<Item> items) {
    var pending = new ArrayDeque<>(items);
    while (!pending.isEmpty()) {
      Item item = pending.element();
      List<Item> operands = item.term == null ? item.operands(null) : List.of();
      int before = pending.size();
      for (Item operand : operands) {
        if (operand.term == null) {
          pending.push(operand);
        }
      }
      if (pending.size() == before && pending.pop().term == null) {
        item.term = item.production.meaning.of(built(operands), tokens.get(item.origin.index));
      }
    }
    return built(items);
  }

  private static List<Term> built(List<Item> items) {
    var terms = new ArrayList<Term>(items.size());
    for (Item item : items) {
      terms.add(requireNonNull(item.term));
    }
    return terms;
  }

  /** The first place at which the text could as well have been another term. */
  @Nullable Diagnostic doubt(Item root) {
    var pending = new ArrayDeque<Item>();
    pending.push(root);
    while (!pending.isEmpty()) {
      Item item = pending.pop();
      List<Item> operands = item.operands(null);
      for (Item at = item; at != null; at = at.chosen == null ? null : at.chosen.before) {
        if (at.rival != null && !terms(item.operands(at)).equals(terms(operands))) {
          return between(item, at);
        }
      }
      Production production = item.production;
      if (production.chainsLeft
          && production.chainsRight
          && production.precedence.grouping() == Production.Grouping.NONE
          && operands.get(0).production == production) {
        return chain(item, operands.get(0));
      }
      for (int i = operands.size() - 1; i >= 0; i--) {
        pending.push(operands.get(i));
      }
    }
    return null;
  }

  private Diagnostic between(Item item, Item dissenter) {
    Item taken = requireNonNull(requireNonNull(dissenter.chosen).operand);
    Item other = requireNonNull(requireNonNull(dissenter.rival).operand);
    return taken.origin == other.origin
        ? between(taken, reading(taken, null), reading(other, null))
        : between(item, reading(item, null), reading(item, dissenter));
  }

  /** The doubt between two goals that both take the whole text. */
  Diagnostic betweenGoals(Item taken, Item other) {
    Item first = taken.operands(null).get(0);
    return between(first, reading(first, null), reading(other.operands(null).get(0), null));
  }

  private Diagnostic chain(Item item, Item left) {
    List<Item> inner = left.operands(null);
    int middle = inner.get(inner.size() - 1).origin.index;
    String right = text(item.origin.index, middle) + " (" + text(middle, item.end) + ")";
    return between(item, reading(item, null), "`" + right + "`, by " + item.production);
  }

  private Diagnostic between(Item item, String taken, String other) {
    if (taken.equals(other)) {
      return Diagnostic.of(
              tokens.get(item.origin.index).span(),
              "`"
                  + text(item.origin.index, item.end)
                  + "` is declared twice, or is both declared and a label")
          .withNote(Option.none(), "each reading is " + taken)
          .withFix("remove or rename one of the two; a label needs no declaration");
    }
    return Diagnostic.of(
            tokens.get(item.origin.index).span(),
            "`" + text(item.origin.index, item.end) + "` is ambiguous")
        .withNote(Option.none(), "it is read as " + taken)
        .withNote(Option.none(), "it could also be " + other)
        .withFix("add parentheses, or declare priorities, an associativity or an alias");
  }

  /** The text with parentheses round the operands, and the operator at its root. */
  private String reading(Item item, @Nullable Item dissenter) {
    var pieces = new ArrayList<String>();
    int at = item.origin.index;
    for (Item operand : item.operands(dissenter)) {
      String inner = text(operand.origin.index, operand.end);
      pieces.add(text(at, operand.origin.index));
      pieces.add(operand.end - operand.origin.index > 1 ? "(" + inner + ")" : inner);
      at = operand.end;
    }
    pieces.add(text(at, item.end));
    pieces.removeAll(Set.of(""));
    boolean variable = item.production.precedence.origin() == Production.Origin.VARIABLE;
    String by = variable ? ", the variable " : ", by ";
    String root = item.isComplete() ? by + item.production : "";
    return "`" + String.join(" ", pieces) + "`" + root;
  }

  private String text(int from, int to) {
    return Advice.shortened(Token.text(tokens.subList(from, Math.min(to, from + 80))), 80);
  }
}
