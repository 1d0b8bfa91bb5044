package dev.alces.languages.internal.elan.mixfix;

import dev.alces.languages.internal.elan.text.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Keeps right recursion linear. After each element of {@code a . b . c}, the plain algorithm
 * completes every enclosing list. This drops a long completion that the next token cannot follow,
 * and remembers what can, so that the next question costs one step.
 */
final class Lookahead {
  /** A completion of up to so many tokens costs less than the question. */
  private static final int SHORT = 8;

  private final Token token;

  /** A long cascade is known to be needed, and asking at each of its steps would be quadratic. */
  private boolean cascading;

  Lookahead(Token token) {
    this.token = token;
  }

  boolean rulesOut(Item complete) {
    if (cascading
        || complete.end - complete.origin.index <= SHORT
        || complete.production.lastSort() == null) {
      return false;
    }
    var search = new Search();
    search.visit(complete.origin, complete.production);
    for (int i = 0; i < search.columns.size(); i++) {
      if (search.continues(search.columns.get(i), search.productions.get(i))) {
        cascading = i > 2 * SHORT;
        return false;
      }
    }
    if (complete.origin.followers == null) {
      complete.origin.followers = new HashMap<>(2);
    }
    complete.origin.followers.put(complete.production, search.followers());
    return true;
  }

  /** The terms that would be completed in turn, and the tokens that follow them. */
  private final class Search {
    final List<Column> columns = new ArrayList<>();
    final List<Production> productions = new ArrayList<>();
    private final Map<Column, List<Production>> seen = new HashMap<>();
    private final Set<Element> found = new HashSet<>();
    private Set<Element> remembered = Set.of();

    void visit(Column origin, Production production) {
      List<Production> here = seen.get(origin);
      if (here == null) {
        here = new ArrayList<>(2);
        seen.put(origin, here);
      }
      if (!here.contains(production)) {
        here.add(production);
        columns.add(origin);
        productions.add(production);
      }
    }

    /** Whether the token can directly follow a term of this production that starts there. */
    boolean continues(Column origin, Production operand) {
      Set<Element> known = origin.followers == null ? null : origin.followers.get(operand);
      boolean continues = false;
      if (known != null) {
        remembered = known;
        for (Element element : known) {
          continues |= follows(element);
        }
        return continues;
      }
      for (Item item : origin.waiting) {
        continues |= step(item.production, item.dot, item.origin, operand);
      }
      for (Production production : origin.prediction.takingFirst(operand.result)) {
        continues |= step(production, 0, origin, operand);
      }
      return continues;
    }

    private boolean step(Production production, int hole, Column origin, Production operand) {
      if (!production.fits(hole, operand)) {
        return false;
      }
      if (hole + 1 < production.elements.size()) {
        return follows(production.elements.get(hole + 1));
      }
      visit(origin, production);
      return false;
    }

    private boolean follows(Element element) {
      found.add(element);
      return element.sort != null || element.matches(token);
    }

    /** Along a chain this is one shared set. */
    Set<Element> followers() {
      return found.size() == remembered.size() ? remembered : found;
    }
  }
}
