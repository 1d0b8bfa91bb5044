package dev.alces.languages.internal.endymion.machine;

import dev.alces.kernel.Application;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.endymion.machine.Instruction.Op;
import dev.alces.languages.internal.endymion.syntax.Forms;
import dev.alces.languages.internal.endymion.syntax.Printer;
import dev.alces.languages.internal.text.Rejection;
import java.util.HashMap;
import java.util.Objects;

/** The code of the special forms that choose, jump or clean up. */
final class ControlForms {
  private ControlForms() {}

  static void conditional(Application call, Lexical lexical, Plan plan) {
    if (call.arity() != 2 && call.arity() != 3) {
      throw plan.malformed(call, "write if TEST then A else B");
    }
    Instruction otherwise = plan.label();
    Instruction end = plan.label();
    plan.form(call.argument(0), lexical).emit(Op.UNLESS, otherwise);
    plan.form(call.argument(1), lexical).emit(Op.JUMP, end);
    plan.add(otherwise).body(call, 2, lexical).add(end);
  }

  /** {@code and} or {@code or}, which stops at the first operand that has the deciding value. */
  static void connective(Application call, boolean deciding, Lexical lexical, Plan plan) {
    if (call.arity() == 0) {
      throw plan.malformed(call, "give it an operand");
    }
    Instruction decided = plan.label();
    Instruction end = plan.label();
    for (Term operand : Forms.arguments(call, 0)) {
      plan.form(operand, lexical).emit(deciding ? Op.WHEN : Op.UNLESS, decided);
    }
    plan.constant(Forms.truth(!deciding)).emit(Op.JUMP, end);
    plan.add(decided).constant(Forms.truth(deciding)).add(end);
  }

  static void block(Application call, Lexical lexical, Plan plan) {
    if (call.arity() == 0 || call.argument(0) instanceof Application) {
      throw plan.malformed(call, "write block(name, ...)");
    }
    var end = new Instruction(Op.UNMARK, plan.place);
    plan.emit(Op.MARK).body(call, 1, lexical.inner().withBlock(call.argument(0), end)).add(end);
  }

  static void leave(Application call, Lexical lexical, Plan plan) {
    if (call.arity() != 2) {
      throw plan.malformed(call, "write return(name, value), or RETURN(value) in a function");
    }
    Lexical.Target block = lexical.blocks().get(call.argument(0)).getOrNull();
    if (block == null) {
      throw Rejection.of(
          plan.place,
          "no block named " + Printer.brief(call.argument(0)) + " encloses this return",
          "put return inside its block, and RETURN inside a function");
    }
    plan.form(call.argument(1), lexical);
    plan.emit(Op.EXIT, lexical.level() - block.level(), block.instruction());
  }

  /** One value lies on the stack at each label, as a jump brings one along. */
  static void tagbody(Application call, Lexical lexical, Plan plan) {
    Lexical inner = lexical.inner();
    var labels = new HashMap<Term, Instruction>();
    for (Term form : Forms.arguments(call, 0)) {
      Application label = Forms.as(form, "label");
      if (label != null) {
        Instruction start = plan.label();
        if (label.arity() != 1
            || label.argument(0) instanceof Application
            || labels.put(label, start) != null) {
          throw plan.malformed(label, "give each label of a tagbody a name of its own");
        }
        inner = inner.withLabel(label.argument(0), start);
      }
    }
    plan.emit(Op.MARK).constant(Forms.FALSE);
    for (Term form : Forms.arguments(call, 0)) {
      if (Forms.operator(form).equals("label")) {
        plan.add(Objects.requireNonNull(labels.get(form)));
      } else {
        plan.form(form, inner).emit(Op.POP);
      }
    }
    plan.emit(Op.UNMARK);
  }

  static void jump(Application call, Lexical lexical, Plan plan) {
    if (call.arity() != 1) {
      throw plan.malformed(call, "write goto(name)");
    }
    Lexical.Target label = lexical.labels().get(call.argument(0)).getOrNull();
    if (label == null) {
      throw Rejection.of(
          plan.place,
          "no tagbody round this goto has the label " + Printer.brief(call.argument(0)),
          "put label(" + Printer.brief(call.argument(0)) + ") directly in an enclosing tagbody");
    }
    plan.constant(Forms.FALSE).emit(Op.EXIT, lexical.level() - label.level(), label.instruction());
  }

  static void protect(Application call, Lexical lexical, Plan plan) {
    if (call.arity() == 0) {
      throw plan.malformed(call, "write protect(form, cleanup, ...)");
    }
    Instruction cleanup = plan.label();
    plan.emit(Op.PROTECT, cleanup).form(call.argument(0), lexical).emit(Op.UNPROTECT);
    plan.add(cleanup).body(call, 1, lexical).emit(Op.POP).emit(Op.RESUME);
  }
}
