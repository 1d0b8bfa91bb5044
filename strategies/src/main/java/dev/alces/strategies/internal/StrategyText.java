package dev.alces.strategies.internal;

import dev.alces.kernel.Application;
import dev.alces.kernel.Rule;
import dev.alces.kernel.StrategyTerms;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.kernel.internal.search.Search;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Writes a strategy in ELAN's notation, with congruences in prefix form. */
public final class StrategyText {
  /** Marks where a term goes in the text of a rule. */
  private static final String GAP = "\0";

  private StrategyText() {}

  public static String of(Term strategy, Function<Term, String> printer) {
    var text = new StringBuilder();
    var pending = new ArrayDeque<Object>();
    pending.push(strategy);
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (next instanceof Term term) {
        List<Object> pieces = pieces(term, printer);
        for (int i = pieces.size() - 1; i >= 0; i--) {
          pending.push(pieces.get(i));
        }
      } else {
        text.append(next);
      }
    }
    return text.toString();
  }

  /** Strings, and terms that are still to be written. */
  private static List<Object> pieces(Term term, Function<Term, String> printer) {
    Term head = Search.headOf(term);
    if (!(head instanceof Symbol symbol) || !Reserved.isStrategy(symbol)) {
      return List.of(printer.apply(term));
    }
    var rule = StrategyTerms.ruleOf(term).getOrNull();
    if (rule != null) {
      return pieces(rule);
    }
    List<Term> parts = term instanceof Application call ? call.arguments().toJavaList() : List.of();
    if (Reserved.isApplication(term)) {
      return List.of("[", parts.get(0), "](", parts.get(1), ")");
    }
    if (head instanceof Sequence && parts.size() == 2) {
      return Search.headOf(parts.get(1)) instanceof Sequence
          ? List.of(parts.get(0), " ; (", parts.get(1), ")")
          : List.of(parts.get(0), " ; ", parts.get(1));
    }
    if ((head instanceof IfTrue || head instanceof IfSucceeds) && parts.size() == 3) {
      String otherwise = head instanceof IfTrue ? " else " : " orelse ";
      return List.of("if ", parts.get(0), " then ", parts.get(1), otherwise, parts.get(2), " fi");
    }
    if (head instanceof Constant && parts.size() == 1) {
      return head.equals(Vocabulary.RETURN)
          ? List.of("return ", parts.get(0))
          : List.of(parts.get(0));
    }
    var pieces = new ArrayList<Object>();
    pieces.add(
        Reserved.plainName(head instanceof Congruence congruence ? congruence.target : symbol));
    for (int i = 0; i < parts.size(); i++) {
      pieces.add(i == 0 ? "(" : ", ");
      pieces.add(parts.get(i));
    }
    pieces.add(!(term instanceof Application) ? "" : parts.isEmpty() ? "()" : ")");
    return pieces;
  }

  /** A rule writes its terms from left to right. */
  private static List<Object> pieces(Rule rule) {
    var terms = new ArrayDeque<Term>();
    String outline =
        rule.toString(
            part -> {
              terms.add(part);
              return GAP;
            });
    var pieces = new ArrayList<Object>();
    for (String words : ("[" + outline + "]").split(GAP, -1)) {
      pieces.add(words);
      if (!terms.isEmpty()) {
        pieces.add(terms.remove());
      }
    }
    return pieces;
  }
}
