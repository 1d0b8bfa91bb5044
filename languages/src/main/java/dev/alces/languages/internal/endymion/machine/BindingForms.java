package dev.alces.languages.internal.endymion.machine;

import dev.alces.kernel.Application;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.endymion.machine.Instruction.Op;
import dev.alces.languages.internal.endymion.syntax.Forms;
import dev.alces.languages.internal.endymion.syntax.Name;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The code of {@code let}, {@code lambda} and {@code nlambda}. */
final class BindingForms {
  private BindingForms() {}

  /** All that the bindings evaluate goes into one environment, in which only the names are seen. */
  static void let(Application call, Lexical lexical, Plan plan, Machine machine) {
    if (call.arity() == 0) {
      throw plan.malformed(call, "write let([name = value, ...], body)");
    }
    Lexical inner = lexical.inner();
    var values = new ArrayList<Term>();
    var places = new ArrayList<Rebinding.Place>();
    var names = new HashSet<Name>();
    for (Term binding : Forms.items(call.argument(0))) {
      Application equation = Forms.as(binding, "=", 2);
      if (equation == null) {
        throw plan.malformed(binding, "write a binding as name = value");
      }
      int from = values.size();
      Name name = Forms.variableOf(equation.argument(0));
      Application cell = Forms.as(equation.argument(0), Forms.INDEX);
      if (cell != null && cell.arity() > 0) {
        values.addAll(Forms.arguments(cell, 0));
        values.add(from + 1, equation.argument(1));
        places.add(new Rebinding.Place(null, from, values.size()));
        continue;
      }
      if (name == null || !names.add(name)) {
        throw plan.malformed(binding, "bind distinct names, array cells, or lists of these");
      }
      values.add(equation.argument(1));
      if (Forms.isSpecialVariable(name.written())) {
        places.add(new Rebinding.Place(machine.global(name), from, from + 1));
      } else {
        inner = inner.with(name, from, false);
      }
    }
    plan.forms(values, lexical).emit(Op.BIND, values.size(), null);
    if (places.isEmpty()) {
      plan.body(call, 1, inner);
    } else {
      plan.emit(Op.REBIND, new Rebinding.Places(places)).body(call, 1, inner).emit(Op.RESTORE);
    }
    plan.emit(Op.UNBIND);
  }

  static void lambda(Application call, boolean named, Lexical lexical, Plan plan) {
    int at = named ? 1 : 0;
    if (call.arity() <= at) {
      throw plan.malformed(call, "write lambda([x, ...], body) or nlambda(name, [x, ...], body)");
    }
    Lexical inner = lexical.inner();
    Name own = named ? Forms.variableOf(call.argument(0)) : null;
    if (own != null) {
      inner = inner.with(own, 0, true);
    }
    var bindings = new ArrayList<Term>();
    var names = new HashSet<Name>();
    for (Term parameter : Forms.items(call.argument(at))) {
      Name name = Forms.variableOf(parameter);
      if (name == null || !names.add(name)) {
        throw plan.malformed(parameter, "give a function distinct names as its parameters");
      }
      if (Forms.isSpecialVariable(name.written())) {
        name = Name.hidden(name.written());
        bindings.add(Forms.call("=", parameter, name.term()));
      }
      inner = inner.with(name, names.size(), false);
    }
    Instruction entry = plan.label();
    Instruction end = plan.label();
    Term shown = named ? call.argument(0) : Literal.of("u");
    plan.emit(Op.CLOSURE, new Closure.Code(shown, names.size(), entry)).emit(Op.JUMP, end);
    plan.add(entry).form(body(Forms.arguments(call, at + 1), bindings, inner), inner);
    plan.emit(Op.RETURN).add(end);
  }

  /**
   * A function's body, in the block {@code ":="} if it may return from that, and in a {@code let}
   * of the functions that it defines, which makes them local.
   */
  private static Term body(List<Term> forms, List<Term> bindings, Lexical lexical) {
    boolean returns = false;
    var defined = new HashSet<Name>();
    var pending = new ArrayDeque<>(forms);
    while (!pending.isEmpty()) {
      Term next = pending.pop();
      returns |= Forms.word(next).equals("return") || "return".equals(Forms.content(next));
      String operator = Forms.operator(next);
      if (next instanceof Application call
          && !operator.equals("::=")
          && !operator.equals("lambda")
          && !operator.equals("nlambda")) {
        Name function = definedBy(call);
        if (function != null && lexical.assignable(function) == null && defined.add(function)) {
          bindings.add(Forms.call("=", function.term(), function.term()));
        }
        pending.push(call.head());
        pending.addAll(Forms.arguments(call, 0));
      }
    }
    if (returns) {
      forms.add(0, Literal.of(":="));
    }
    Term body = Forms.call(returns ? "block" : Forms.SEQUENCE, forms);
    return bindings.isEmpty() ? body : Forms.call("let", Forms.list(bindings), body);
  }

  /** The f of {@code f := nlambda(f, ...)}, or null. */
  private static @Nullable Name definedBy(Application call) {
    Application function =
        Forms.as(call, ":=", 2) == null ? null : Forms.as(call.argument(1), "nlambda");
    return function != null && function.arity() > 0 && function.argument(0).equals(call.argument(0))
        ? Forms.variableOf(call.argument(0))
        : null;
  }
}
