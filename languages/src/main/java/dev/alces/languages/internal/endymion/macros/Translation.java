package dev.alces.languages.internal.endymion.macros;

import dev.alces.kernel.Application;
import dev.alces.kernel.Clause;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Span;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.languages.internal.endymion.syntax.Forms;
import dev.alces.languages.internal.endymion.syntax.Name;
import dev.alces.languages.internal.endymion.syntax.Printer;
import dev.alces.languages.internal.text.Rejection;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Turns {@code f(x, [z]) ::= BODY} into rules with the left side {@code f(x, z...)}: one for each
 * {@code buildq} or {@code errwna} in the body, in order, under the tests that lead to it. An
 * {@code else} branch needs no clause, since the rules before it take all the other cases.
 */
final class Translation {
  /** A macro whose body is yet to be read. */
  private record Header(Macro macro, List<Name> parameters, Term body) {}

  /** A part of a body, and a rule with the clauses that lead to it. */
  private record Branch(Term body, Rule rule) {}

  /** The list of all arguments, for {@code arg(n)} and {@code nbargs()}. */
  private static final Variable ALL = Variable.of("(arguments)");

  private final Span place;
  private final List<Rule> rules = new ArrayList<>();
  private final Set<Name> mentions = new HashSet<>();
  private final ArrayDeque<Header> headers = new ArrayDeque<>();

  private Translation(Span place) {
    this.place = place;
  }

  /**
   * The rules of a definition.
   *
   * @throws Rejection if it is ill-formed
   */
  static Definition of(Term definition, Span around) {
    var translation = new Translation(Forms.placeOf(definition, around));
    Macro macro = translation.header(definition, "");
    while (!translation.headers.isEmpty()) {
      translation.body(translation.headers.remove());
    }
    return new Definition(macro, translation.rules, translation.mentions);
  }

  static Rejection badSyntax(Term form, Span around, String fix) {
    return Rejection.of(
        Forms.placeOf(form, around), "bad syntax in macro: " + Printer.brief(form), fix);
  }

  private Macro header(Term form, String outerLabel) {
    Application definition = Forms.as(form, "::=", 2);
    if (definition == null
        || !(definition.argument(0) instanceof Application call)
        || !(Forms.content(call.head()) instanceof Name name)) {
      throw badSyntax(form, place, "define a macro as in f(x) ::= buildq(x + 1)");
    }
    if (Forms.isBuiltInSyntax(call)) {
      throw badSyntax(call, place, "choose a name that is no operator or special form");
    }
    List<Term> written = Forms.arguments(call, 0);
    int last = written.size() - 1;
    Application rest = last < 0 ? null : Forms.as(written.get(last), Forms.LIST, 1);
    boolean dotted = last > 0 && Forms.word(written.get(last - 1)).equals("dot");
    if (dotted) {
      written.remove(last - 1);
    } else if (rest != null) {
      written.set(last, rest.argument(0));
    }
    var parameters = new LinkedHashSet<Name>();
    for (Term parameter : written) {
      Name variable = Forms.variableOf(parameter);
      if (variable == null || variable.written().equals("dot") || !parameters.add(variable)) {
        throw badSyntax(call, place, "give distinct names, the last perhaps as [z] or dot, z");
      }
    }
    boolean variadic = dotted || rest != null;
    // A gensym's label must differ from that of the name which is spelt like it.
    String label = outerLabel + name + (name.written().isEmpty() ? "'" : "");
    var macro =
        new Macro(
            name, label, written.size() - (variadic ? 1 : 0), variadic, Forms.placeOf(form, place));
    headers.add(new Header(macro, new ArrayList<>(parameters), definition.argument(1)));
    return macro;
  }

  private void body(Header header) {
    Macro macro = header.macro();
    Term body = header.body();
    var locals = new HashMap<Name, Macro>();
    Application local = Forms.as(body, "local_macro");
    if (local != null && local.arity() > 0) {
      for (int i = 0; i < local.arity() - 1; i++) {
        Macro inner = header(local.argument(i), macro.label() + ".");
        if (locals.put(inner.name(), inner) != null) {
          throw Rejection.of(
              inner.place(), "multiple local macros named " + inner.name(), "rename one of them");
        }
      }
      body = local.argument(local.arity() - 1);
    }
    var variables = new HashMap<Name, Term>();
    Term scope = Literal.of(new Scope(macro.label(), locals, 0, macro.place()));
    var branches = new ArrayDeque<Branch>();
    branches.push(new Branch(body, start(header, variables)));
    while (!branches.isEmpty()) {
      Branch branch = branches.pop();
      Application choice = Forms.as(branch.body(), "if", 3);
      if (choice == null) {
        var template = new Template(branch.rule(), variables, scope, ALL, mentions);
        rules.add(leaf(branch.body(), template));
      } else {
        Clause test = test(choice.argument(0), variables);
        branches.push(new Branch(choice.argument(2), branch.rule()));
        branches.push(new Branch(choice.argument(1), branch.rule().with(test)));
      }
    }
  }

  /** The left side, and the clauses that give each parameter its variable. */
  private static Rule start(Header header, Map<Name, Term> variables) {
    Macro macro = header.macro();
    var patterns = new ArrayList<Term>();
    for (Name parameter : header.parameters()) {
      String name = Template.variableName(parameter, variables.size());
      variables.put(parameter, Variable.of(name));
      patterns.add(
          patterns.size() < macro.required() ? Variable.of(name) : Variable.sequence(name + "..."));
    }
    Rule rule =
        Rule.of(macro.name().term().apply(patterns), Forms.FALSE)
            .labelled(macro.label())
            .at(macro.place())
            .where(ALL, Forms.list(patterns));
    if (!macro.variadic()) {
      return rule;
    }
    Term rest = Objects.requireNonNull(variables.get(header.parameters().get(macro.required())));
    return rule.where(rest, Forms.call(Forms.LIST, patterns.get(macro.required())));
  }

  private Rule leaf(Term body, Template template) {
    Application buildq = Forms.as(body, "buildq");
    if (buildq != null && buildq.arity() > 0) {
      return template.buildq(buildq, place);
    }
    Application errwna = Forms.as(body, "errwna");
    if (errwna != null && errwna.arity() > 0 && errwna.argument(0) instanceof Numeral) {
      return template.errwna(errwna);
    }
    throw badSyntax(
        body, place, "write buildq(..., FORM), errwna(INTEGER, ...), or if TEST then ... else ...");
  }

  private Clause test(Term whole, Map<Name, Term> variables) {
    Term test = whole;
    boolean wanted = true;
    while (Forms.as(test, "not", 1) != null) {
      test = ((Application) test).argument(0);
      wanted = !wanted;
    }
    if (test instanceof Application comparison && comparison.arity() == 2) {
      Term constant = comparison.argument(1);
      boolean fits =
          switch (Forms.operator(comparison)) {
            case "==" -> true;
            case "=", "<>", "<", "<=", ">", ">=" -> constant instanceof Numeral;
            default -> false;
          };
      if (fits) {
        Term subject = subject(comparison.argument(0), variables);
        return new Clause.Equal(
            Helper.TEST.on(comparison.head(), subject, constant), Forms.truth(wanted));
      }
    }
    throw badSyntax(test, place, "test with A == FORM, or compare A with an integer");
  }

  private Term subject(Term form, Map<Name, Term> variables) {
    if (Forms.as(form, "nbargs", 0) != null) {
      return Helper.COUNT.on(ALL);
    }
    Application type = Forms.as(form, "type", 1);
    if (type != null) {
      return Helper.TYPE.on(argument(type.argument(0), variables));
    }
    Application operator = Forms.as(form, "operator", 1);
    return operator == null
        ? argument(form, variables)
        : Helper.OPERATOR.on(argument(operator.argument(0), variables));
  }

  private Term argument(Term form, Map<Name, Term> variables) {
    Application numbered = Forms.as(form, "arg", 1);
    if (numbered != null && numbered.argument(0) instanceof Numeral n) {
      return Helper.ARGUMENT.on(ALL, n);
    }
    Term variable = variables.get(Forms.nameOf(form));
    if (variable == null) {
      throw badSyntax(
          form, place, "test a parameter or arg(n), its type or its operator, or nbargs()");
    }
    return variable;
  }
}
