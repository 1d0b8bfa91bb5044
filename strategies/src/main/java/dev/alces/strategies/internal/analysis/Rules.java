package dev.alces.strategies.internal.analysis;

import static dev.alces.kernel.internal.term.Subterms.headOf;

import dev.alces.kernel.Program;
import dev.alces.kernel.Qualification;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Substitution;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.SymbolClass;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.lowering.Equations;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.kernel.internal.term.Subterms;
import dev.alces.strategies.Strategies;
import dev.alces.strategies.Strategy;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Plain forms of a rule, and the way that messages cite it. */
public final class Rules {
  private Rules() {}

  /**
   * One rule for each choice among the forms of the qualifications. What remains of these confines
   * a variable to one infinite class.
   */
  public static List<Rule> cases(Rule rule) {
    var done = new ArrayList<Rule>();
    var pending = new ArrayDeque<Rule>();
    pending.push(rule);
    while (!pending.isEmpty()) {
      Rule next = pending.pop();
      Qualification open = next.qualifications().find(q -> !isPlain(q)).getOrNull();
      if (open == null) {
        done.add(next);
        continue;
      }
      Variable variable = open.variable();
      List<Qualification> others = next.qualifications().remove(open);
      for (Qualification.Form form : open.forms().reverse()) {
        if (form instanceof Qualification.Like like) {
          Substitution apart = apart(variables(like.pattern()), variables(next.left()));
          List<Qualification> inner = like.qualifications().map(q -> renamed(q, apart));
          Substitution put = binding(variable, apart.apply(like.pattern()));
          pending.push(instance(next, put, others.appendAll(inner)));
        } else if (((Qualification.InClass) form).symbols() == SymbolClass.TRUTH_VALUES) {
          pending.push(instance(next, binding(variable, Symbol.FALSE), others));
          pending.push(instance(next, binding(variable, Symbol.TRUE), others));
        } else {
          var one = new Qualification(variable, List.of(form));
          pending.push(instance(next, Substitution.empty(), others.append(one)));
        }
      }
    }
    return List.ofAll(done);
  }

  /** The class to which one of the {@link #cases} confines a variable. */
  public static Option<SymbolClass> classOf(Rule plain, Term variable) {
    return plain
        .qualifications()
        .find(q -> q.variable().equals(variable))
        .map(q -> ((Qualification.InClass) q.forms().head()).symbols());
  }

  /** The rule with none of the variables of the other's left side in its own. */
  public static Rule apart(Rule rule, Rule other) {
    Substitution apart = apart(variables(rule.left()), variables(other.left()));
    return instance(rule, apart, rule.qualifications().map(q -> renamed(q, apart)));
  }

  /** The rule without its label, and with the substitution applied throughout. */
  public static Rule instance(Rule rule, Substitution values, List<Qualification> qualifications) {
    Rule result =
        Rule.of(values.apply(rule.left()), values.apply(rule.right()))
            .withClauses(rule.clauses().map(clause -> clause.map(values::apply, values::apply)));
    for (Qualification qualification : qualifications) {
      result = result.with(qualification);
    }
    return rule.span().isEmpty() ? result : result.at(rule.span().get());
  }

  public static List<Variable> variables(Term term) {
    return List.ofAll(Subterms.variables(term));
  }

  /** The parameters, both sides, and the terms of the clauses. */
  public static List<Term> terms(Rule rule) {
    var all =
        new ArrayList<>(rule.parameters().append(rule.left()).append(rule.right()).toJavaList());
    UnaryOperator<Term> note =
        term -> {
          all.add(term);
          return term;
        };
    rule.clauses().forEach(clause -> clause.map(note, note));
    return List.ofAll(all);
  }

  /** Whether the rule is the user's. The standard library's sources have names that say so. */
  public static boolean isOwn(Rule rule) {
    return !rule.span().exists(at -> at.source().name().startsWith("<library>"));
  }

  /** The label as it was written; none for an equation, also in a stepwise program. */
  public static Option<String> labelOf(Rule rule) {
    return rule.label()
        .filter(label -> !label.equals(Reserved.EQUATIONS))
        .map(label -> label.indexOf('#') > 0 ? label.substring(0, label.indexOf('#')) : label);
  }

  /** Whether a rule of a stepwise program stands for a class of equations. */
  public static boolean isPredefined(Rule rule) {
    return headOf(rule.right()).equals(Reserved.NORMAL_FORM);
  }

  /** {@code file:line}. */
  public static Option<String> placeOf(Rule rule) {
    return rule.span().map(at -> at.source().name() + ":" + at.line());
  }

  /** The rule on one line, as it was written if it was. */
  public static String textOf(Rule rule, Function<Term, String> printer) {
    if (isPredefined(rule)) {
      return "the predefined equations for " + printer.apply(rule.left());
    }
    return rule.span()
        .map(
            at ->
                at.source().text().substring(at.start(), at.end()).strip().replaceAll("\\s+", " "))
        .getOrElse(() -> rule.toString(printer));
  }

  /**
   * The user's labels that take no arguments, and {@code rules} in a stepwise program. The names
   * that proofs give its equations are left out.
   */
  public static List<Strategy> labels(Program program, Predicate<Rule> wanted) {
    var labels = new LinkedHashSet<Strategy>();
    Set<String> unwritten = Equations.of(program).equationNames();
    unwritten.add(Reserved.LAZY);
    for (Rule rule : program.rules()) {
      if (rule.label().contains(Reserved.EQUATIONS)) {
        labels.add(Strategies.rules());
      } else if (isOwn(rule) && rule.parameters().isEmpty() && wanted.test(rule)) {
        rule.label()
            .filter(label -> !unwritten.contains(label))
            .map(Strategies::label)
            .forEach(labels::add);
      }
    }
    return List.ofAll(labels);
  }

  public static Substitution binding(Variable variable, Term value) {
    return Substitution.empty().bind(variable, value).get();
  }

  private static boolean isPlain(Qualification qualification) {
    return qualification.forms().size() == 1
        && qualification.forms().head() instanceof Qualification.InClass in
        && in.symbols() != SymbolClass.TRUTH_VALUES;
  }

  private static Qualification renamed(Qualification qualification, Substitution renaming) {
    return new Qualification(
        (Variable) renaming.apply(qualification.variable()), qualification.forms());
  }

  private static Substitution apart(List<Variable> variables, List<Variable> others) {
    var taken = new HashSet<>(variables.appendAll(others).map(Variable::name).toJavaList());
    Substitution renaming = Substitution.empty();
    for (Variable variable : variables.distinct().filter(others::contains)) {
      int number = 1;
      while (!taken.add(variable.name() + number)) {
        number++;
      }
      String name = variable.name() + number;
      Variable fresh = variable.sort().map(s -> Variable.of(name, s)).getOrElse(Variable.of(name));
      renaming = renaming.bind(variable, fresh).get();
    }
    return renaming;
  }
}
