package dev.alces.languages.internal.endymion.machine;

import dev.alces.kernel.Application;
import dev.alces.kernel.Span;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.endymion.syntax.Forms;
import dev.alces.languages.internal.endymion.syntax.Printer;
import dev.alces.languages.internal.text.Rejection;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The code of one form: instructions, and between them the subforms that are yet to compile. */
final class Plan {
  /** A form to compile. */
  record Job(Term form, Lexical lexical, Span around) {}

  /** Instructions and jobs. */
  final List<Object> items = new ArrayList<>();

  final Span place;

  Plan(Span place) {
    this.place = place;
  }

  Plan form(Term form, Lexical lexical) {
    items.add(new Job(form, lexical, place));
    return this;
  }

  Plan forms(List<Term> forms, Lexical lexical) {
    for (Term form : forms) {
      form(form, lexical);
    }
    return this;
  }

  /** The arguments from an index on, for the value of the last; FALSE if there are none. */
  Plan body(Application call, int from, Lexical lexical) {
    if (from >= call.arity()) {
      return constant(Forms.FALSE);
    }
    for (int i = from; i < call.arity() - 1; i++) {
      form(call.argument(i), lexical).emit(Instruction.Op.POP);
    }
    return form(call.argument(call.arity() - 1), lexical);
  }

  Plan constant(Term value) {
    return emit(Instruction.Op.CONSTANT, value);
  }

  Plan emit(Instruction.Op op) {
    return add(new Instruction(op, place));
  }

  Plan emit(Instruction.Op op, Object operand) {
    return emit(op, 0, operand);
  }

  Plan emit(Instruction.Op op, int count, @Nullable Object operand) {
    return add(new Instruction(op, place, count, 0, operand));
  }

  Plan add(Instruction instruction) {
    items.add(instruction);
    return this;
  }

  /** A target for jumps, to {@link #add} later. */
  Instruction label() {
    return new Instruction(Instruction.Op.LABEL, place);
  }

  Rejection malformed(Term form, String fix) {
    return Rejection.of(Forms.placeOf(form, place), "bad syntax: " + Printer.brief(form), fix);
  }
}
