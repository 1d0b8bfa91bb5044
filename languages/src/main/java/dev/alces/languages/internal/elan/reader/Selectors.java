package dev.alces.languages.internal.elan.reader;

import dev.alces.kernel.Rule;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Span;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.languages.internal.elan.mixfix.Element;
import dev.alces.languages.internal.elan.mixfix.Production;
import dev.alces.languages.internal.elan.theory.Form;
import dev.alces.languages.internal.elan.theory.Operator;
import dev.alces.languages.internal.elan.theory.Theory;
import java.util.List;

/** A named argument {@code w} gives the operators {@code @.w} and {@code @[.w<-@]}, with rules. */
final class Selectors {
  /** A selector binds tighter than any infix operator of the library. */
  private static final int PRIORITY = 3000;

  private Selectors() {}

  static void declare(Context context, Operator record, int index, String field, Span at) {
    Theory theory = context.theory();
    Sort whole = record.result();
    Sort part = record.arguments().get(index);
    List<Term> fields = Dynamics.variables(theory, record);
    Term pattern = record.symbol().apply(fields);
    Symbol get = symbol(context, record, Production.syntax("@." + field, whole), part);
    theory.add(Rule.of(get.apply(pattern), fields.get(index)).at(at));
    Term value = Variable.of(field + "'", theory.sorts.inKernel(part));
    fields.set(index, value);
    Symbol set =
        symbol(context, record, Production.syntax("@[." + field + "<-@]", whole, part), whole);
    theory.add(Rule.of(set.apply(pattern, value), record.symbol().apply(fields)).at(at));
  }

  /** Constructors of one sort may share a field. */
  private static Symbol symbol(
      Context context, Operator record, List<Element> syntax, Sort result) {
    var declaration = new Declaration(syntax, result);
    declaration.priority = PRIORITY;
    Form known = declaration.find(Production.key(syntax), context.theory(), context.module());
    Operator operator = known == null ? null : known.operator();
    return operator != null
        ? operator.symbol()
        : declaration.declare(context.theory(), context.module(), record.global()).symbol();
  }
}
