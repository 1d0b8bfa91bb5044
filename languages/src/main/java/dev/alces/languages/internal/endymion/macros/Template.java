package dev.alces.languages.internal.endymion.macros;

import dev.alces.kernel.Application;
import dev.alces.kernel.Clause;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Span;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.term.Fold;
import dev.alces.languages.internal.endymion.syntax.Forms;
import dev.alces.languages.internal.endymion.syntax.Name;
import dev.alces.strategies.Strategies;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns a {@code buildq} into the rest of a rule. A bound name becomes a variable, a binding a
 * {@code where} clause, and {@code splice(e)} a sequence variable, so that the kernel's
 * substitution builds the expansion.
 */
final class Template {
  private final Map<Name, Term> variables;
  private final Term scope;
  private final Term arguments;
  private final Set<Name> mentions;
  private final Rule start;
  private List<Clause> clauses = new ArrayList<>();
  private int made;

  /**
   * Goes on from a rule that binds the parameters.
   *
   * @param scope the local macros
   * @param arguments the variable for the list of all arguments
   * @param mentions collects the names that are not bound
   */
  Template(Rule start, Map<Name, Term> parameters, Term scope, Term arguments, Set<Name> mentions) {
    this.start = start;
    this.variables = new HashMap<>(parameters);
    this.scope = scope;
    this.arguments = arguments;
    this.mentions = mentions;
    this.made = parameters.size();
  }

  /** Distinct for each number. */
  static String variableName(Object name, int number) {
    return name + "#" + number;
  }

  Rule errwna(Application errwna) {
    return yielding(where("error", Helper.ERRWNA.on(errwna)));
  }

  private Rule yielding(Term result) {
    return start.withSides(start.left(), result).withClauses(start.clauses().appendAll(clauses));
  }

  Rule buildq(Application buildq, Span around) {
    Span place = Forms.placeOf(buildq, around);
    for (int i = 0; i < buildq.arity() - 1; i++) {
      Application binding = Forms.as(buildq.argument(i), "=", 2);
      if (binding == null || !bind(binding.argument(0), binding.argument(1))) {
        throw Translation.badSyntax(
            buildq.argument(i),
            place,
            "bind each new name once, as in v = e, expand(v) = e, arg(1) = v or [list] = e");
      }
    }
    return yielding(quote(buildq.argument(buildq.arity() - 1)));
  }

  /** Adds the clauses of a binding, and tells whether it is well-formed. */
  private boolean bind(Term left, Term right) {
    if (!(left instanceof Application form)) {
      boolean gensym =
          Forms.word(right).equals("gensym") && !variables.containsKey(Forms.nameOf(right));
      return define(left, gensym ? Helper.GENSYM.on(left) : quote(right));
    }
    if (Forms.operator(form).equals(Forms.LIST)) {
      return map(Forms.arguments(form, 0), right);
    }
    if (form.arity() != 1) {
      return false;
    }
    Term operand = form.argument(0);
    boolean numbered = operand instanceof Numeral;
    return switch (Forms.operator(form)) {
      case "expand" -> define(operand, Expansion.expand(scope).on(quote(right)));
      case "arg" -> numbered && define(right, Helper.ARGUMENT.on(arguments, operand));
      case "args" -> numbered && define(right, Helper.ARGUMENTS_AFTER.on(arguments, operand));
      case "arguments" -> define(right, Helper.ARGUMENTS.on(quote(operand)));
      case "listify" -> define(right, Helper.LISTIFY.on(quote(operand)));
      case "string" -> define(right, Helper.STRING.on(quote(operand)));
      default -> false;
    };
  }

  private boolean define(Term written, Term value) {
    Name name = Forms.variableOf(written);
    if (name == null || variables.containsKey(name)) {
      return false;
    }
    variables.put(name, where(name, value));
    return true;
  }

  /** {@code [V, G] = e} applies the inline rule {@code (V, G) => e} to each element and gensym. */
  private boolean map(List<Term> left, Term right) {
    boolean expands = left.size() > 1 && Forms.word(left.get(0)).equals("expand");
    List<Term> names = left.subList(expands ? 1 : 0, left.size());
    if (names.isEmpty() || names.size() > 2) {
      return false;
    }
    Name list = Forms.nameOf(names.get(0));
    Term elements = variables.get(list);
    if (list == null
        || elements == null
        || (names.size() == 2 && !define(names.get(1), Helper.GENSYMS.on(elements)))) {
      return false;
    }
    Name beside = Objects.requireNonNull(Forms.nameOf(names.get(names.size() - 1)));
    Variable element = fresh(list);
    Variable companion = fresh(beside);
    Term companions = Objects.requireNonNull(variables.put(beside, companion));
    variables.put(list, element);

    List<Clause> outer = clauses;
    clauses = new ArrayList<>();
    Term result = expands ? where(list, Expansion.expand(scope).on(quote(right))) : quote(right);
    Rule one =
        Rule.of(Expansion.CONS.apply(element, companion), result)
            .withClauses(io.vavr.collection.List.ofAll(clauses));
    clauses = outer;

    Term pairs = Helper.PAIRS.on(elements, companions);
    Term chain = where(list, Expansion.each(Strategies.rule(one)).on(pairs));
    variables.put(beside, companions);
    variables.put(list, where(list, Helper.LIST.on(chain)));
    return true;
  }

  private Variable fresh(Object name) {
    return Variable.of(variableName(name, made++));
  }

  private Variable where(Object name, Term value) {
    Variable variable = fresh(name);
    clauses.add(new Clause.Where(variable, value));
    return variable;
  }

  /** The form with variables for its bound names. The others lose their place to the call's. */
  private Term quote(Term form) {
    return new Fold<Term>() {
      @Override
      protected @Nullable Term whole(Term part) {
        Name name = Forms.nameOf(part);
        if (name == null) {
          return part instanceof Application ? null : part;
        }
        Term variable = variables.get(name);
        if (variable != null) {
          return variable;
        }
        mentions.add(name);
        return name.at(null).term();
      }

      @Override
      protected Term combine(Application old, Term head, List<Term> parts) {
        var quoted = new ArrayList<Term>(parts.size());
        for (Term part : parts) {
          Application splice = Forms.as(part, "splice", 1);
          quoted.add(splice == null ? part : spliced(splice.argument(0)));
        }
        return head.apply(quoted);
      }
    }.over(form);
  }

  private Term spliced(Term operand) {
    Variable run = Variable.sequence(variableName("splice", made++));
    clauses.add(new Clause.Where(Forms.call(Forms.LIST, run), Helper.ARGUMENTS.on(operand)));
    return run;
  }
}
