package dev.alces.languages.internal.elan.reader;

import dev.alces.kernel.Sort;
import dev.alces.languages.internal.elan.text.Tokens;
import dev.alces.languages.internal.text.Limit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Reads a {@code rules} or {@code strategies} block, with the families nested in it. */
final class FamilyReader {
  private static final Set<String> SECTIONS = Set.of("global", "local", "implicit", "explicit");

  /** A family whose {@code end} is still to come. */
  private static final class Family {
    final boolean strategies;
    final Sort from;
    final Sort to;
    final Variables variables;
    boolean global = true;
    boolean explicit;

    Family(boolean strategies, Sort from, Sort to, Variables variables) {
      this.strategies = strategies;
      this.from = from;
      this.to = to;
      this.variables = variables;
    }
  }

  private FamilyReader() {}

  /** Reads from the keyword to after the {@code end}. */
  static void block(Context context) {
    Tokens in = context.in();
    var open = new ArrayDeque<Family>();
    open.push(header(context, context.noVariables()));
    while (!open.isEmpty()) {
      Family family = open.element();
      if (in.accept("end")) {
        open.pop();
      } else if (in.at("global") || in.at("local")) {
        family.global = in.next().is("global");
      } else if (family.strategies && (in.at("explicit") || in.at("implicit"))) {
        family.explicit = in.next().is("explicit");
      } else if (in.at("rules") || in.at("strategies")) {
        Limit.ELAN_NESTING.check(open.size() + 1L, in.peek().span());
        open.push(header(context, family.variables));
      } else if (!in.at("[")) {
        throw in.unexpected("a rule, which starts with `[`, or `end`");
      } else if (!family.strategies) {
        new RuleReader(context, family.variables).rule(family.from, family.global);
      } else if (family.explicit) {
        new RuleReader(context, family.variables).explicit(sorts(context, family));
      } else {
        new RuleReader(context, family.variables).implicit(sorts(context, family));
      }
    }
  }

  private static Family header(Context context, Variables outer) {
    Tokens in = context.in();
    boolean strategies = in.next().is("strategies");
    in.expect("for");
    Sort from = context.sort();
    Sort to = from;
    if (strategies && in.accept("-")) {
      in.expect(">");
      to = context.sort();
    }
    var variables = new Variables(outer);
    while (!in.at("end")
        && !in.at("[")
        && !SECTIONS.contains(in.peek().text())
        && !((in.at("rules") || in.at("strategies")) && in.peek(1).is("for"))) {
      variables.readDeclaration(context);
      in.expect(";");
    }
    return new Family(strategies, from, to, variables);
  }

  /** The sorts of the strategies that a family may define: its own, and those that change it. */
  private static List<Sort> sorts(Context context, Family family) {
    var sorts = new LinkedHashSet<>(List.of(Sort.strategy(family.from, family.to)));
    if (family.from.equals(family.to)) {
      sorts.addAll(context.theory().sorts.strategiesFrom(family.from));
      sorts.addAll(context.theory().sorts.strategiesInto(family.to));
    }
    return new ArrayList<>(sorts);
  }
}
