package dev.alces.languages.internal.elan.reader;

import dev.alces.kernel.Application;
import dev.alces.kernel.Clause;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Span;
import dev.alces.kernel.StrategyTerms;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.term.Subterms;
import dev.alces.languages.internal.elan.link.Extent;
import dev.alces.languages.internal.elan.link.Linker;
import dev.alces.languages.internal.elan.text.Macros;
import dev.alces.languages.internal.elan.text.Preprocessor;
import dev.alces.languages.internal.elan.text.Tokens;
import dev.alces.languages.internal.elan.theory.ElanModule;
import dev.alces.languages.internal.elan.theory.Templates;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Answers the preprocessor's {@code FOR EACH} and {@code IF} with the rules read so far. */
final class Generator implements Preprocessor.Solver {
  private static final Set<String> STOPS = Set.of("AND", "ANDIF", ":");

  private final Loader loader;
  private final ElanModule module;

  Generator(Loader loader, ElanModule module) {
    this.loader = loader;
    this.module = module;
  }

  @Override
  public Iterator<Macros> solutions(Tokens header) {
    Span at = header.peek().span();
    var context = new Context(loader, module, header);
    Variables variables = context.noVariables();
    while (!header.accept("SUCH")) {
      variables.readDeclaration(context);
      if (!header.accept(";") && !header.at("SUCH")) {
        throw header.unexpected("`;` or `SUCH THAT`");
      }
    }
    header.expect("THAT");
    var bindings = new Bindings(loader.theory, variables);
    var reader = new ClauseReader(context, STOPS);
    var clauses = new ArrayList<>(reader.where(bindings));
    while (header.at("AND") || header.at("ANDIF")) {
      clauses.addAll(
          header.next().is("AND") ? reader.where(bindings) : List.of(reader.condition(bindings)));
    }
    Map<String, Variable> bound = variables.all();
    bound.values().removeIf(variable -> !bindings.has(variable));
    return solve(clauses, bound, at);
  }

  @Override
  public boolean holds(Tokens header) {
    Span at = header.peek().span();
    var context = new Context(loader, module, header);
    var bindings = new Bindings(loader.theory, context.noVariables());
    Clause condition = new ClauseReader(context, Set.of(":")).condition(bindings);
    return solve(List.of(condition), Map.of(), at).hasNext();
  }

  private Iterator<Macros> solve(List<Clause> clauses, Map<String, Variable> variables, Span at) {

    Rule rule =
        Rule.of(Templates.TUPLE, Templates.TUPLE.apply(variables.values()))
            .withClauses(io.vavr.collection.List.ofAll(clauses))
            .at(at);
    Extent extent = Extent.reachedFrom(rule, loader.theory);
    var linker = new Linker(loader.theory, extent, module, false);
    Term query =
        StrategyTerms.application(StrategyTerms.inline(linker.apply(rule)), Templates.TUPLE);
    Program program = linker.program();
    Iterator<Term> results = loader.evaluation.results(program, program.rules().size(), query, at);
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return results.hasNext();
      }

      @Override
      public Macros next() {
        var solution = (Application) results.next();
        var values = new HashMap<String, String>();
        for (String name : variables.keySet()) {
          Term value = solution.argument(values.size());
          count(value, at);
          values.put(name, linker.printer().print(value));
        }
        return new Macros(values);
      }
    };
  }

  /** A few steps can make a value whose text is huge, so about its length is counted beforehand. */
  private void count(Term value, Span at) {
    var pending = new ArrayDeque<>(List.of(value));
    while (!pending.isEmpty()) {
      Term part = pending.pop();
      Term head = Subterms.headOf(part);
      long length =
          head instanceof Numeral numeral
              ? numeral.value().bitLength() / 4
              : head.toString().length();
      loader.expansion.add(1 + length, at);
      for (int i = 0; part instanceof Application node && i < node.arity(); i++) {
        pending.push(node.argument(i));
      }
    }
  }
}
