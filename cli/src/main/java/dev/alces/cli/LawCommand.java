package dev.alces.cli;

import dev.alces.kernel.Sort;
import dev.alces.kernel.Source;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Substitution;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.languages.internal.elan.Strategic;
import dev.alces.languages.internal.session.Executable;
import dev.alces.languages.internal.text.Advice;
import dev.alces.strategies.Strategy;
import dev.alces.strategies.internal.analysis.Shapes;
import dev.alces.strategies.laws.Budget;
import dev.alces.strategies.laws.Enumeration;
import dev.alces.strategies.laws.Law;
import dev.alces.strategies.laws.Observation;
import dev.alces.strategies.laws.Tally;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Function;

/** {@code alces law}. */
final class LawCommand implements Command {
  private static final int TERMS = 1_000;
  private static final int CASES_WITH_VARIABLES = 20_000;
  private static final int MOST_VARIABLES = 20;

  private static final Flag FOR_ALL =
      new Flag("--for-all", "S,T", "let these names range over small strategies");
  private static final Flag ORDERED =
      new Flag("--ordered", "", "compare the results as sequences, and not as sets");
  private static final Flag SORT =
      new Flag("--sort", "NAME", "the sort of the terms, if the law can be read at several");
  private static final Flag CASES =
      new Flag("--cases", "N", "try N cases, in place of 1000, or 20000 with --for-all");
  private static final Flag MAX_STEPS =
      new Flag("--max-steps", "N", "leave a case undecided after N steps, in place of 10000");

  @Override
  public String name() {
    return "law";
  }

  @Override
  public String synopsis() {
    return "FILE 'S1 = S2' [OPTION]...";
  }

  @Override
  public String purpose() {
    return "look for a term on which two strategies differ";
  }

  @Override
  public List<Flag> flags() {
    return List.of(FOR_ALL, ORDERED, SORT, CASES, MAX_STEPS, Running.TIMEOUT, Loading.WITH)
        .appendAll(Loading.FLAGS);
  }

  @Override
  public Exit run(Arguments arguments, Console console) {
    List<String> operands = arguments.operands(2);
    if (operands.size() < 2) {
      throw arguments.misuse(operands.isEmpty() ? "no program is given" : "no law is given");
    }
    Running.start(arguments, console);
    List<String> names = names(arguments);
    Executable script = Inspecting.withRules(this, Loading.load(operands.headOption(), arguments));
    Strategic strategic = Loading.withStrategies(script, arguments);
    Option<Sort> sort = arguments.all(SORT).lastOption().map(name -> sortNamed(name, strategic));
    Strategic.Expressions sides =
        Inspecting.orMisuse(strategic.law(Source.of("<law>", operands.last()), sort, names));
    console.report("warning", sides.warnings());
    Budget budget = Budget.defaults();
    if (arguments.has(MAX_STEPS)) {
      budget = budget.withMaxSteps(arguments.count(MAX_STEPS, 0));
    }
    long usual = names.isEmpty() ? TERMS : CASES_WITH_VARIABLES;
    long cases = arguments.has(CASES) ? arguments.count(CASES, 1) : usual;
    Enumeration.Outcome outcome =
        Inspecting.orMisuse(
            Enumeration.search(
                strategic.program(),
                sides.subject(),
                names.size(),
                values -> law(sides.terms(), names, values, arguments.has(ORDERED)),
                budget,
                (int) Math.min(cases, Integer.MAX_VALUE)));
    return report(outcome, names, sides.subject(), Shapes.briefly(strategic::print), console);
  }

  private static List<String> names(Arguments arguments) {
    List<String> names =
        arguments.all(FOR_ALL).flatMap(text -> List.of(text.split(",", -1))).map(String::strip);
    if (!names.forAll(name -> name.matches("\\p{L}[\\p{L}\\w]*"))
        || names.size() > MOST_VARIABLES) {
      throw Misuse.of(
          "'" + arguments.text(FOR_ALL) + "' is not a value for --for-all",
          "write up to " + MOST_VARIABLES + " names, with commas between them");
    }
    return names.distinct();
  }

  private static Sort sortNamed(String name, Strategic strategic) {
    List<String> sorts =
        strategic
            .program()
            .signature()
            .operators()
            .map(operator -> strategic.sortOf(operator.symbol()).name())
            .distinct();
    if (!sorts.contains(name) && !name.equals("int")) {
      throw Misuse.of(
          "the program has no sort " + name, Advice.correct(name, sorts, "name one of its sorts"));
    }
    return new Sort(name);
  }

  private static Law law(
      List<Term> sides, List<String> names, List<Strategy> values, boolean ordered) {
    Substitution chosen = Substitution.empty();
    for (var pair : names.zip(values)) {
      chosen = chosen.bind(Variable.of(pair._1()), pair._2().term()).get();
    }
    Strategy left = Strategy.of(chosen.apply(sides.head()));
    Strategy right = Strategy.of(chosen.apply(sides.last()));
    return ordered ? Law.sameSequence(left, right) : Law.sameSet(left, right);
  }

  private static Exit report(
      Enumeration.Outcome outcome,
      List<String> names,
      Sort sort,
      Function<Term, String> printer,
      Console console) {
    for (Enumeration.Counterexample found : outcome.counterexample()) {
      console.print("counterexample: " + printer.apply(found.verdict().subject()));
      for (var pair : names.zip(found.values())) {
        console.print("  with " + pair._1() + " = " + printer.apply(pair._2().term()));
      }
      for (Observation side : found.verdict().sides()) {
        console.print("  " + printer.apply(side.strategy().term()) + " " + side.describe(printer));
      }
      return Exit.NO_RESULT;
    }
    Tally tally = outcome.tally();
    console.print(
        ("no counterexample in " + Advice.count(tally.cases(), "case"))
            + (" of the sort " + sort + ", up to " + Advice.count(outcome.size(), "symbol"))
            + (": "
                + tally.undecided()
                + " undecided, "
                + tally.vacuous()
                + " where both sides fail"));
    for (Stop stop : outcome.stop()) {
      console.report(stop);
      return Exit.LIMIT;
    }
    for (String doubt : tally.doubt()) {
      console.message("alces: warning: this shows little, since " + doubt);
    }
    return Exit.DONE;
  }
}
