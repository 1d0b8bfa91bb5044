package dev.alces.languages.internal.endymion.machine;

import dev.alces.kernel.Span;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.endymion.machine.Instruction.Op;
import dev.alces.languages.internal.endymion.syntax.Forms;
import dev.alces.languages.internal.endymion.syntax.Printer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The traced functions, and the code that reports a call of one. */
final class Tracer {
  /** The slots in the environment of {@link #wrapper}. */
  static final int CALL = 0;

  static final int FUNCTION = 1;
  private static final int ENTRY = 2;
  private static final int EXIT = 3;

  /** Deeper calls are indented no further. */
  private static final int MOST_INDENTED = 40;

  /** Each condition is FALSE or a function without parameters. */
  private record Conditions(Term entry, Term exit) {}

  private final Map<Global, Conditions> traced = new LinkedHashMap<>();
  private final Host host;

  Tracer(Host host) {
    this.host = host;
  }

  boolean isIdle() {
    return traced.isEmpty();
  }

  void trace(Global global, Term entry, Term exit) {
    if (entry.equals(Forms.FALSE) && exit.equals(Forms.FALSE)) {
      traced.remove(global);
    } else {
      traced.put(global, new Conditions(entry, exit));
    }
  }

  /**
   * The environment in which to run the wrapper, or null if the function is not traced. A function
   * is traced under its own name, and under that of a global variable which holds it.
   */
  @Nullable Environment wrap(Term function, List<Term> arguments) {
    Term own = Forms.content(function) instanceof Closure closure ? closure.code.name() : function;
    for (Map.Entry<Global, Conditions> each : traced.entrySet()) {
      Global global = each.getKey();
      if (global.name.equals(Forms.nameOf(own)) || global.get().equals(function)) {
        Conditions conditions = each.getValue();
        Term call = global.name.term().apply(arguments);
        return new Environment(
            new Term[] {call, function, conditions.entry(), conditions.exit()}, null);
      }
    }
    return null;
  }

  /** Asks the first condition, makes the call, asks the second, and returns. */
  static Instruction wrapper(Environment environment, Span place) {
    var plan = new Plan(place);
    ask(environment.slots[ENTRY], plan).emit(Op.TRACE_ENTRY);
    ask(environment.slots[EXIT], plan).emit(Op.TRACE_EXIT).emit(Op.RETURN);
    for (int i = 1; i < plan.items.size(); i++) {
      ((Instruction) plan.items.get(i - 1)).next = (Instruction) plan.items.get(i);
    }
    return (Instruction) plan.items.get(0);
  }

  private static Plan ask(Term condition, Plan plan) {
    plan.constant(condition);
    return condition.equals(Forms.FALSE) ? plan : plan.emit(Op.CALL);
  }

  void entered(Term call, int depth) {
    host.report(indent(depth) + "-> " + Printer.brief(call));
  }

  void left(Term call, Term value, int depth) {
    host.report(indent(depth) + "<- " + Printer.brief(call) + " = " + Printer.brief(value));
  }

  private static String indent(int depth) {
    return "  ".repeat(Math.min(depth - 1, MOST_INDENTED));
  }
}
