package dev.alces.languages.internal.endymion.macros;

import dev.alces.kernel.Application;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Span;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.languages.internal.endymion.syntax.Forms;
import dev.alces.languages.internal.endymion.syntax.Name;
import dev.alces.languages.internal.endymion.syntax.Printer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** {@code trace([f, g, key = value])} is {@code <<trace_one(g, S), trace_one(f, S), done>>}. */
final class TraceMacro {
  /** The keys that {@code when} fills in, in order. */
  private static final List<String> KEYS =
      List.of("level", "simp", "fun", "exit", "array", "entry");

  private TraceMacro() {}

  static Definition definition(Span place) {
    Variable all = Variable.sequence("all");
    Variable result = Variable.of("result");
    Rule rule =
        Rule.of(Forms.call("trace", all), result)
            .labelled("trace")
            .at(place)
            .where(result, Helper.TRACE.on(Forms.call(Forms.LIST, all)));
    return new Definition(
        new Macro(Name.of("trace"), "trace", 0, true, place), List.of(rule), Set.of());
  }

  static Term expand(Application arguments, Helpers helpers) {
    var calls = new ArrayList<Term>();
    for (Term argument : Forms.arguments(arguments, 0)) {
      var names = new ArrayDeque<Term>();
      var given = new ArrayList<Application>();
      for (Term item : Forms.items(argument)) {
        Application equation = Forms.as(item, "=", 2);
        if (equation != null) {
          given.add(equation);
        } else if (Forms.variableOf(item) != null && given.isEmpty()) {
          names.push(item);
        } else {
          throw helpers.fault(
              "cannot trace " + Printer.brief(item), "give names, and after them key = value");
        }
      }
      Term specifications = specifications(given, helpers);
      for (Term name : names) {
        calls.add(Forms.call("trace_one", name, specifications));
      }
    }
    calls.add(Forms.DONE);
    return Forms.call(Forms.SEQUENCE, calls);
  }

  private static Term specifications(List<Application> given, Helpers helpers) {
    Term when = given.isEmpty() ? Forms.TRUE : null;
    var missing = new ArrayList<>(KEYS);
    var reversed = new ArrayDeque<Term>();
    for (Application equation : given) {
      String word = Forms.word(equation.argument(0));
      String key = word.equals("eval") ? "fun" : word;
      if (key.equals("when")) {
        when = equation.argument(1);
      } else if (KEYS.contains(key)) {
        missing.remove(key);
        reversed.push(Forms.call("=", Forms.name(key), equation.argument(1)));
      } else {
        throw helpers.fault(
            "unknown trace specification " + Printer.brief(equation),
            "use entry, exit, when, level, simp, fun, eval or array");
      }
    }
    var all = new ArrayList<Term>();
    if (when != null) {
      for (String key : missing) {
        all.add(Forms.call("=", Forms.name(key), when));
      }
    }
    all.addAll(reversed);
    return Forms.call(Forms.SEQUENCE, all);
  }
}
