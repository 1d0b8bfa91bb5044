package dev.alces.languages.internal.endymion.machine;

import dev.alces.kernel.Term;
import dev.alces.languages.internal.endymion.syntax.Opaque;
import java.util.List;

/** A function. The slots of a call's environment are the function itself, then its arguments. */
final class Closure extends Opaque {
  /** A compiled {@code lambda} or {@code nlambda}. */
  record Code(Term name, int arity, Instruction entry) {}

  final Code code;
  final Environment environment;

  Closure(long serial, Code code, Environment environment) {
    super(serial);
    this.code = code;
    this.environment = environment;
  }

  @Override
  protected String kind() {
    return "FUNCTION";
  }

  @Override
  protected List<Term> contents() {
    return List.of(code.name());
  }
}
