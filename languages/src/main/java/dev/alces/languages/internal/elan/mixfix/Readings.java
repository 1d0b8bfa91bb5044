package dev.alces.languages.internal.elan.mixfix;

import dev.alces.kernel.Term;
import dev.alces.languages.internal.elan.text.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * All the readings of a text that priorities and associativity have not ruled out, the chosen one
 * first. They are counted like the digits of a number: each item on a reading's tree with several
 * links is a digit.
 */
final class Readings implements Iterable<List<Term>> {
  /** Their number can be exponential. */
  private static final int MOST = 1000;

  private final Item root;
  private final List<Token> tokens;

  Readings(Item root, List<Token> tokens) {
    this.root = root;
    this.tokens = tokens;
  }

  @Override
  public Iterator<List<Term>> iterator() {
    return new Iterator<>() {
      /** For each choice in preorder: which link is taken, and how many there are. */
      private final List<int[]> digits = new ArrayList<>();

      private int given;

      @Override
      public boolean hasNext() {
        return given == 0 || (given < MOST && !digits.isEmpty());
      }

      @Override
      public List<Term> next() {
        List<Term> reading = read(digits);
        given++;
        while (!digits.isEmpty()
            && ++digits.get(digits.size() - 1)[0] == digits.get(digits.size() - 1)[1]) {
          digits.remove(digits.size() - 1);
        }
        return reading;
      }
    };
  }

  /** The reading that the digits select. Further choices take the first link, and get digits. */
  private List<Term> read(List<int[]> digits) {
    var preorder = new ArrayList<Item>();
    var arities = new ArrayList<Integer>();
    var pending = new ArrayDeque<>(List.of(root));
    int used = 0;
    while (!pending.isEmpty()) {
      Item item = pending.pop();
      int before = pending.size();
      for (Item at = item; at != null && at.chosen != null; ) {
        var links = new ArrayList<>(List.of(at.chosen));
        for (Item.Link link = at.links; link != null; link = link.other) {
          if (link != at.chosen) {
            links.add(link);
          }
        }
        if (links.size() > 1 && used == digits.size()) {
          digits.add(new int[] {0, links.size()});
        }
        Item.Link link = links.get(links.size() > 1 ? digits.get(used++)[0] : 0);
        if (link.operand != null) {
          pending.push(link.operand);
        }
        at = link.before;
      }
      preorder.add(item);
      arities.add(pending.size() - before);
    }
    var terms = new ArrayDeque<Term>();
    for (int i = preorder.size() - 1; i > 0; i--) {
      var operands = new ArrayList<Term>();
      while (operands.size() < arities.get(i)) {
        operands.add(terms.pop());
      }
      Item item = preorder.get(i);
      terms.push(item.production.meaning.of(operands, tokens.get(item.origin.index)));
    }
    return new ArrayList<>(terms);
  }
}
