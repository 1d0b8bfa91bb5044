package dev.alces.languages.internal.elan.mixfix;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Chooses one reading of each item. The cheapest readings compete; among them the root with the
 * lowest priority wins, then associativity decides, and what is still open is left as a rival.
 */
final class Choice {
  private Choice() {}

  /** Chooses for an item and for all its parts. */
  static void settle(Item root) {
    var pending = new ArrayDeque<Item>();
    pending.push(root);
    while (!pending.isEmpty()) {
      Item item = pending.element();
      int before = pending.size();
      for (Item.Link link = item.links; item.cost < 0 && link != null; link = link.other) {
        if (link.before != null && link.before.cost < 0) {
          pending.push(link.before);
        }
        if (link.operand != null && link.operand.cost < 0) {
          pending.push(link.operand);
        }
      }
      if (pending.size() == before && pending.pop().cost < 0) {
        choose(item);
      }
    }
  }

  private static void choose(Item item) {
    Item.Link link = item.links;
    if (link != null && link.other != null) {
      link = chooseAmongSeveral(item);
    }
    item.chosen = link;
    item.cost = link == null ? 0 : cost(link);
    if (link != null) {
      item.coercions = link.before == null ? 0 : link.before.coercions;
      item.coercions += link.operand == null ? 0 : link.operand.coercions;
    }
    if (item.isComplete()) {
      Production production = item.production;
      item.cost += production.precedence.cost();
      boolean coerces =
          production.isCoercion() && production.precedence.origin() != Production.Origin.EMBEDDING;
      item.coercions += coerces ? 1 : 0;
    }
  }

  private static int cost(Item.Link link) {
    return (link.before == null ? 0 : link.before.cost)
        + (link.operand == null ? 0 : link.operand.cost);
  }

  private static Item operand(Item.Link link) {
    return requireNonNull(link.operand);
  }

  /** First where the last operand starts, and then what its root is. */
  private static Item.Link chooseAmongSeveral(Item item) {
    var cheapest = new ArrayList<Item.Link>();
    for (Item.Link link = item.links; link != null; link = link.other) {
      if (!cheapest.isEmpty() && cost(link) < cost(cheapest.get(0))) {
        cheapest.clear();
      }
      if (cheapest.isEmpty() || cost(link) == cost(cheapest.get(0))) {
        cheapest.add(link);
      }
    }
    Collections.reverse(cheapest);
    Production.Grouping grouping =
        item.isComplete() ? item.production.precedence.grouping() : Production.Grouping.NONE;
    int split = operand(cheapest.get(0)).origin.index;
    for (Item.Link link : cheapest) {
      int start = operand(link).origin.index;
      split =
          grouping == Production.Grouping.RIGHT ? Math.min(split, start) : Math.max(split, start);
    }
    var roots = new ArrayList<Item.Link>();
    for (Item.Link link : cheapest) {
      if (operand(link).origin.index == split) {
        roots.add(link);
      } else if (grouping == Production.Grouping.NONE) {
        item.rival = link;
      }
    }
    return chooseRoot(item, contenders(roots));
  }

  /** Those that no other beats by its priority or its origin. */
  private static List<Item.Link> contenders(List<Item.Link> roots) {
    int lowest = Integer.MAX_VALUE;
    for (Item.Link link : roots) {
      int priority = operand(link).production.precedence.priority();
      lowest = priority == 0 ? lowest : Math.min(lowest, priority);
    }
    var original = new ArrayList<Item.Link>();
    var derived = new ArrayList<Item.Link>();
    for (Item.Link link : roots) {
      Production.Precedence precedence = operand(link).production.precedence;
      if (precedence.priority() <= lowest) {
        (precedence.origin() == Production.Origin.DERIVED ? derived : original).add(link);
      }
    }
    return original.isEmpty() ? derived : original;
  }

  private static Item.Link chooseRoot(Item item, List<Item.Link> contenders) {
    Item.Link best = contenders.get(0);
    for (Item.Link link : contenders) {
      best = beats(operand(link), operand(best)) ? link : best;
    }
    for (Item.Link link : contenders) {
      if (link != best && isDoubtful(operand(best), operand(link))) {
        item.rival = link;
      }
    }
    return best;
  }

  private static boolean beats(Item one, Item other) {
    int order = Integer.compare(standing(one.production), standing(other.production));
    if (order == 0 && isStandard(one) && isStandard(other)) {
      order = Boolean.compare(priority(one) > 0, priority(other) > 0);
    }
    if (order == 0) {
      order = Integer.compare(lastStart(one), lastStart(other));
      order = groupRight(one, other) ? -order : order;
    }
    return order == 0 ? one.coercions < other.coercions : order > 0;
  }

  private static boolean isDoubtful(Item winner, Item loser) {
    boolean named = winner.production.precedence.origin() == Production.Origin.VARIABLE;
    boolean derived = winner.production.precedence.origin() == Production.Origin.DERIVED;
    return !(isStandard(winner) && isStandard(loser))
        && !(derived && winner.coercions < loser.coercions)
        && !(named && loser.production.isCoercion())
        && !(groupRight(winner, loser) && lastStart(winner) != lastStart(loser));
  }

  /** Different operators of one priority group to the right. */
  private static boolean groupRight(Item one, Item other) {
    return priority(one) > 0 && priority(one) == priority(other);
  }

  private static int standing(Production production) {
    return production.precedence.origin() == Production.Origin.VARIABLE
        ? 2
        : production.isCoercion() ? 0 : 1;
  }

  private static int priority(Item item) {
    return item.production.precedence.priority();
  }

  private static boolean isStandard(Item item) {
    Production.Origin origin = item.production.precedence.origin();
    return origin == Production.Origin.STANDARD || origin == Production.Origin.EMBEDDING;
  }

  /** Where the right operand starts; at the end, if there is none. */
  private static int lastStart(Item item) {
    return item.chosen == null || item.chosen.operand == null
        ? item.end
        : item.chosen.operand.origin.index;
  }
}
