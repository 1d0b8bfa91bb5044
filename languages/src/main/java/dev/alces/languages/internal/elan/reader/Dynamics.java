package dev.alces.languages.internal.elan.reader;

import static java.util.Objects.requireNonNull;

import dev.alces.kernel.Rule;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Source;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.languages.internal.elan.mixfix.Element;
import dev.alces.languages.internal.elan.text.Tokens;
import dev.alces.languages.internal.elan.theory.Form;
import dev.alces.languages.internal.elan.theory.Operator;
import dev.alces.languages.internal.elan.theory.Templates;
import dev.alces.languages.internal.elan.theory.Theory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes the rules of {@code explode}, {@code functor} and {@code implode} for each global operator
 * all of whose sorts have their {@code any[...]}. For {@code f : (A B) C}:
 *
 * <pre>
 * explode((C)f(x, y)) => (A)x . (B)y . nil
 * functor((C)f(x, y)) => f(A,B)
 * implode(f(A,B), (A)x . (B)y . nil) => (C)f(x, y)
 * </pre>
 */
final class Dynamics {
  private static final Sort ANY = new Sort("Any");
  private static final Sort LIST = new Sort("list[Any]");
  private static final Sort FUNCTOR = new Sort("Functor");

  private final Theory theory;
  private final Set<Symbol> done = new HashSet<>();

  Dynamics(Theory theory) {
    this.theory = theory;
  }

  /** A variable for each argument of an operator. */
  static List<Term> variables(Theory theory, Operator operator) {
    var variables = new ArrayList<Term>();
    for (Sort sort : operator.arguments()) {
      variables.add(Variable.of("x" + (variables.size() + 1), theory.sorts.inKernel(sort)));
    }
    return variables;
  }

  /** Adds the rules that have become possible. */
  void extend() {
    if (theory.withCode("explode") == null) {
      return;
    }
    var injections = new HashMap<Sort, Symbol>();
    for (Operator operator : theory.operators()) {
      if (operator.result().equals(ANY)
          && operator.module().name.equals("any")
          && operator.arguments().size() == 1) {
        injections.put(operator.arguments().get(0), operator.symbol());
      }
    }
    Symbol nil = ofList(List.of());
    Symbol cons = ofList(List.of(ANY, LIST));
    for (Operator operator : new ArrayList<>(theory.operators())) {
      if (nil != null
          && cons != null
          && operator.global()
          && injections.containsKey(operator.result())
          && injections.keySet().containsAll(operator.arguments())
          && done.add(operator.symbol())) {
        List<Term> variables = variables(theory, operator);
        Term list = nil;
        for (int i = variables.size() - 1; i >= 0; i--) {
          Symbol injection = requireNonNull(injections.get(operator.arguments().get(i)));
          list = cons.apply(injection.apply(variables.get(i)), list);
        }
        Term whole =
            injections.get(operator.result()).apply(Templates.apply(operator.symbol(), variables));
        Symbol functor = functorOf(operator);
        theory.add(Rule.of(coded("explode").apply(whole), list));
        theory.add(Rule.of(coded("functor").apply(whole), functor));
        theory.add(Rule.of(coded("implode").apply(functor, list), whole));
      }
    }
  }

  private Symbol coded(String code) {
    return requireNonNull(theory.withCode(code)).symbol();
  }

  private @Nullable Symbol ofList(List<Sort> arguments) {
    for (Form form : theory.forms(LIST)) {
      Operator operator = form.operator();
      if (operator != null && operator.arguments().equals(arguments)) {
        return operator.symbol();
      }
    }
    return null;
  }

  /** The constant that is the operator's syntax, with the names of sorts in its holes. */
  private Symbol functorOf(Operator operator) {
    var syntax = new ArrayList<Element>();
    for (Element element : theory.forms(operator.symbol()).get(0).production().elements) {
      if (element.sort == null) {
        syntax.add(element);
        continue;
      }
      Tokens name = Tokens.of(Source.of("<sort>", element.sort.name()));
      for (boolean spaced = element.spaced; !name.peek().isEnd(); spaced = false) {
        syntax.add(Element.word(name.next().text(), spaced));
      }
    }
    return new Declaration(syntax, FUNCTOR).declare(theory, operator.module(), true).symbol();
  }
}
