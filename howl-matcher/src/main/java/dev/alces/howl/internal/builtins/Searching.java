package dev.alces.howl.internal.builtins;

import dev.alces.howl.internal.eval.Call;
import dev.alces.howl.internal.eval.Primitive;
import dev.alces.howl.internal.eval.Rewriting;
import dev.alces.howl.internal.rules.Definition;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.TermOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finding the parts that match a pattern. */
final class Searching implements Primitive.Family {
  static final String FUNCTIONS =
      """
      1 5 Cases DeleteCases Position
      1 4 Count MemberQ FreeQ
      2 3 Level
      """;

  private final Rules rules;

  Searching(Rules rules) {
    this.rules = rules;
  }

  @Override
  public @Nullable Term apply(Call call) {
    if (call.arity() == 1) {
      return null;
    }
    if (call.name.equals("Level")) {
      Definition[] any = Rules.pattern(Expression.of(Names.BLANK));
      return new Finder(call, any, Levels.of(call, 1, Levels.FIRST), Integer.MAX_VALUE).start();
    }
    boolean everywhere = call.name.equals("Position") || call.name.equals("FreeQ");
    Levels levels = Levels.of(call, 2, everywhere ? Levels.ALL : Levels.FIRST);
    int most = call.name.endsWith("Q") ? 1 : Levels.limit(call, 2);
    Definition[] sought =
        transforms(call)
            ? rules.read(call.get(1)).candidates(call.get(0))
            : Rules.pattern(call.get(1));
    return new Finder(call, sought, levels, most).start();
  }

  @Override
  public @Nullable Term applyCurried(Call call) {
    return Builtins.operatorForm(call, true);
  }

  private static boolean transforms(Call call) {
    return call.name.equals("Cases") && Rules.isRule(call.get(1));
  }

  private final class Finder extends Walk {
    private final Call call;
    private final Definition[] sought;
    private final int most;
    private final List<Term> found = new ArrayList<>();

    Finder(Call call, Definition[] sought, Levels levels, int most) {
      super(call.machine, levels, Order.INNERMOST);
      this.call = call;
      this.sought = sought;
      this.most = most;
    }

    Term start() {
      return most == 0 ? finish(call.get(0)) : over(call.get(0));
    }

    @Override
    Term visit(Term part) {
      if (transforms(call)) {
        machine.push(
            result -> TermOrder.same(result, KEEP) ? KEEP : machine.eval(result, this::add));
        return rules.first(sought, part, Rewriting.Purpose.WHOLE);
      }
      return rules.matches(
          part,
          sought,
          matches -> matches ? add(call.name.equals("Position") ? position() : part) : KEEP);
    }

    private Term add(Term result) {
      found.add(result);
      if (found.size() == most) {
        stop();
      }
      return call.name.equals("DeleteCases") ? DELETE : KEEP;
    }

    @Override
    Term finish(Term rebuilt) {
      return switch (call.name) {
        case "DeleteCases" -> machine.eval(rebuilt);
        case "Count" -> Numeral.of(found.size());
        case "MemberQ" -> Names.truth(!found.isEmpty());
        case "FreeQ" -> Names.truth(found.isEmpty());
        default -> machine.eval(Expression.of(Names.LIST, found));
      };
    }
  }
}
