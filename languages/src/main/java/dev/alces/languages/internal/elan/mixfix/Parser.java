package dev.alces.languages.internal.elan.mixfix;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Span;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.elan.text.Token;
import dev.alces.languages.internal.elan.text.Tokens;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Earley's algorithm, from the expected sorts, over tokens that are taken one at a time. */
public final class Parser {

  private static final Sort GOAL = new Sort("goal of the parse");

  private Parser() {}

  /**
   * Reads up to the first stop before which the text is complete, and leaves the stop unread. Of
   * several goals that fit, the one with the fewest coercions is taken, and then the first.
   *
   * @param goals what may be read, such as {@code @ => @}
   * @param stops the words that may follow; so may the end of the text
   * @throws Rejection if no goal fits, or if the effort or the heap does not suffice
   */
  public static Parse parse(
      Grammar grammar, Tokens in, List<List<Element>> goals, Set<String> stops, Effort effort) {
    Span start = in.peek().span();
    var starts = new ArrayList<Production>();
    Element stop = Element.stop(stops);
    for (List<Element> goal : goals) {
      var elements = new ArrayList<>(goal);
      elements.add(stop);
      starts.add(
          new Production(GOAL, elements, Production.Precedence.standard(0, 0), Meaning.OPERAND));
    }
    try {
      return read(grammar, in, starts, effort);
    } catch (OutOfMemoryError full) {
      throw Rejection.of(
          start,
          "this term is too long, or has too many readings, for the memory",
          "add parentheses, let rules build the term, or give the JVM a larger heap");
    }
  }

  private static Parse read(Grammar grammar, Tokens in, List<Production> starts, Effort effort) {
    var tokens = new ArrayList<Token>();
    List<Item> scanned = List.of();
    long work = 0;
    while (true) {
      int index = tokens.size();
      Token token = in.peek();
      tokens.add(token);
      List<Production> fresh = index == 0 ? starts : List.of();
      var set = new EarleySet(grammar, index, token, scanned, fresh);
      work += set.work;
      effort.check(work, tokens.size(), token.span());
      if (set.scanning.isEmpty()) {
        effort.spend(work, tokens.size());
        throw Mismatch.of(tokens, new EarleySet(grammar, index, null, scanned, fresh), starts);
      }
      var finished = new ArrayList<Item>(0);
      scanned = new ArrayList<>(set.scanning.size());
      for (Item item : set.scanning) {
        if (item.next().isStop()) {
          finished.add(item);
        } else {
          var next = new Item(item.production, item.dot + 1, item.origin, index + 1);
          next.links = new Item.Link(item.dot == 0 ? null : item, null, null);
          scanned.add(next);
        }
      }
      if (!finished.isEmpty()) {
        effort.spend(work, tokens.size());
        return choose(finished, starts, tokens);
      }
      in.next();
    }
  }

  private static Parse choose(List<Item> finished, List<Production> starts, List<Token> tokens) {
    var forest = new Forest(tokens);
    var best = new ArrayList<Item>();
    for (Production start : starts) {
      for (Item item : finished) {
        if (item.production == start) {
          Choice.settle(item);
          int order = best.isEmpty() ? -1 : compare(item, best.get(0));
          if (order < 0) {
            best.clear();
          }
          if (order <= 0) {
            best.add(item);
          }
        }
      }
    }
    Item root = best.get(0);
    List<Term> terms = forest.terms(root.operands(null));
    Diagnostic doubt = forest.doubt(root);
    for (Item other : best.subList(1, best.size())) {
      if (doubt == null && !forest.terms(other.operands(null)).equals(terms)) {
        doubt = forest.betweenGoals(root, other);
      }
    }
    return new Parse(
        starts.indexOf(root.production),
        terms,
        root.cost,
        root.coercions,
        Option.of(doubt),
        new Readings(root, tokens));
  }

  private static int compare(Item one, Item other) {
    int order = Integer.compare(one.cost, other.cost);
    return order != 0 ? order : Integer.compare(one.coercions, other.coercions);
  }
}
