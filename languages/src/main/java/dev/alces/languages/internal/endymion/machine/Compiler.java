package dev.alces.languages.internal.endymion.machine;

import dev.alces.kernel.Application;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Span;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.endymion.machine.Instruction.Op;
import dev.alces.languages.internal.endymion.syntax.Forms;
import dev.alces.languages.internal.endymion.syntax.Name;
import dev.alces.languages.internal.endymion.syntax.Printer;
import dev.alces.languages.internal.text.Rejection;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles an expanded form to instructions. Names are resolved here, once. Nothing recurses. */
final class Compiler {
  private final Machine machine;

  Compiler(Machine machine) {
    this.machine = machine;
  }

  /**
   * The first instruction of the form's code.
   *
   * @throws Rejection if a special form is ill-formed
   */
  Instruction compile(Term form, Span place) {
    var first = new Instruction(Op.LABEL, place);
    Instruction last = first;
    var agenda = new ArrayDeque<Object>();
    agenda.push(new Instruction(Op.HALT, place));
    agenda.push(new Plan.Job(form, Lexical.top(), place));
    while (!agenda.isEmpty()) {
      machine.meter.chore();
      Object item = agenda.pop();
      if (item instanceof Plan.Job job) {
        var plan = new Plan(Forms.placeOf(job.form(), job.around()));
        plan(job.form(), job.lexical(), plan);
        for (int i = plan.items.size() - 1; i >= 0; i--) {
          agenda.push(plan.items.get(i));
        }
      } else {
        last.next = (Instruction) item;
        last = last.next;
      }
    }
    return first;
  }

  private void plan(Term form, Lexical lexical, Plan plan) {
    Name name = Forms.variableOf(form);
    if (name != null) {
      access(name, lexical.readable(name), lexical, Op.LOCAL, Op.GLOBAL, plan);
    } else if (form instanceof Application call) {
      call(withSymbolResolved(call), lexical, plan);
    } else {
      plan.constant(form);
    }
  }

  /** {@code symbol("-")(a, b)} is {@code a - b}. */
  private static Application withSymbolResolved(Application call) {
    Application symbol = Forms.as(call.head(), "symbol", 1);
    return symbol != null && Forms.content(symbol.argument(0)) instanceof String text
        ? Forms.call(text, Forms.arguments(call, 0))
        : call;
  }

  private void call(Application call, Lexical lexical, Plan plan) {
    switch (Forms.operator(call)) {
      case Forms.SEQUENCE -> plan.body(call, 0, lexical);
      case "::=" -> plan.emit(Op.DEFINE, call);
      case ":=" -> assignment(call, lexical, plan);
      case "++" -> plan.form(increment(call, plan), lexical);
      case "if" -> ControlForms.conditional(call, lexical, plan);
      case "and" -> ControlForms.connective(call, false, lexical, plan);
      case "or" -> ControlForms.connective(call, true, lexical, plan);
      case "block" -> ControlForms.block(call, lexical, plan);
      case "return" -> ControlForms.leave(call, lexical, plan);
      case "tagbody" -> ControlForms.tagbody(call, lexical, plan);
      case "goto" -> ControlForms.jump(call, lexical, plan);
      case "label" -> throw plan.malformed(call, "put label(name) directly in a tagbody");
      case "protect" -> ControlForms.protect(call, lexical, plan);
      case "let" -> BindingForms.let(call, lexical, plan, machine);
      case "lambda" -> BindingForms.lambda(call, false, lexical, plan);
      case "nlambda" -> BindingForms.lambda(call, true, lexical, plan);
      case "trace_one" -> traceOne(call, lexical, plan);
      default -> application(call, lexical, plan);
    }
  }

  private void application(Application call, Lexical lexical, Plan plan) {
    Name head = Forms.nameOf(call.head());
    if (head != null && machine.host.isMacro(head)) {
      plan.emit(Op.FAIL, Machine.notAFunction("macro", head));
      return;
    }
    Primitive operator = Forms.isBuiltInSyntax(call) ? Primitive.named(Forms.operator(call)) : null;
    if (operator == null) {
      plan.form(call.head(), lexical);
    }
    plan.forms(Forms.arguments(call, 0), lexical)
        .emit(operator == null ? Op.CALL : Op.PRIMITIVE, call.arity(), operator);
  }

  private void assignment(Application call, Lexical lexical, Plan plan) {
    if (call.arity() != 2) {
      throw Fault.wrongCount(":=", call.arity(), "2 arguments").at(plan.place);
    }
    Name name = Forms.variableOf(call.argument(0));
    if (name == null) {
      throw Rejection.of(
          plan.place,
          "cannot assign to " + Printer.brief(call.argument(0)),
          "assign to a name, f(x), a[i] or a list of these");
    }
    plan.form(call.argument(1), lexical);
    access(name, lexical.assignable(name), lexical, Op.SET_LOCAL, Op.SET_GLOBAL, plan);
  }

  private void access(
      Name name, Lexical.@Nullable Slot slot, Lexical lexical, Op local, Op global, Plan plan) {
    if (slot == null) {
      plan.emit(global, machine.global(name));
    } else {
      int levels = lexical.level() - slot.level();
      plan.add(new Instruction(local, plan.place, levels, slot.index(), name.term()));
    }
  }

  /** {@code x++} is {@code x := x + 1}. The parts of a cell are evaluated once. */
  private static Term increment(Application call, Plan plan) {
    if (call.arity() != 1) {
      throw plan.malformed(call, "write x++ or a[i]++");
    }
    Term operand = call.argument(0);
    Application cell = Forms.as(operand, Forms.INDEX);
    if (cell == null || cell.arity() == 0) {
      return Forms.call(":=", operand, Forms.call("+", operand, Numeral.of(1)));
    }
    var bindings = new ArrayList<Term>();
    var parts = new ArrayList<Term>();
    for (int i = 0; i < cell.arity(); i++) {
      parts.add(Name.hidden("part " + i).term());
      bindings.add(Forms.call("=", parts.get(i), cell.argument(i)));
    }
    parts.add(1, Forms.call("+", Forms.call(Forms.INDEX, parts), Numeral.of(1)));
    return Forms.call("let", Forms.list(bindings), Forms.call("arrstore", parts));
  }

  /** The conditions for entry and exit become functions, which are asked at each call. */
  private void traceOne(Application call, Lexical lexical, Plan plan) {
    Name name = call.arity() == 2 ? Forms.variableOf(call.argument(0)) : null;
    if (name == null) {
      throw plan.malformed(call, "write trace_one(name, <<entry = TEST, exit = TEST>>)");
    }
    Application several = Forms.as(call.argument(1), Forms.SEQUENCE);
    var conditions = new HashMap<String, Term>();
    for (Term given : several == null ? List.of(call.argument(1)) : Forms.arguments(several, 0)) {
      Application specification = Forms.as(given, "=", 2);
      if (specification == null) {
        throw plan.malformed(given, "write a specification as key = value");
      }
      conditions.putIfAbsent(Forms.word(specification.argument(0)), specification.argument(1));
    }
    for (String key : List.of("entry", "exit")) {
      Term condition = conditions.getOrDefault(key, conditions.getOrDefault("when", Forms.FALSE));
      boolean never = condition.equals(Forms.FALSE);
      plan.form(
          never ? condition : Forms.call("lambda", Forms.list(List.of()), condition), lexical);
    }
    plan.emit(Op.TRACE, machine.global(name));
  }
}
