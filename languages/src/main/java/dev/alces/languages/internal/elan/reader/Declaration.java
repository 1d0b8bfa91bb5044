package dev.alces.languages.internal.elan.reader;

import dev.alces.kernel.Sort;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.languages.internal.elan.link.Primitives;
import dev.alces.languages.internal.elan.mixfix.Element;
import dev.alces.languages.internal.elan.mixfix.Meaning;
import dev.alces.languages.internal.elan.mixfix.Production;
import dev.alces.languages.internal.elan.theory.ElanModule;
import dev.alces.languages.internal.elan.theory.Form;
import dev.alces.languages.internal.elan.theory.Operator;
import dev.alces.languages.internal.elan.theory.Sorts;
import dev.alces.languages.internal.elan.theory.Theory;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The declaration of an operator while it is read, and its entry into the theory. */
final class Declaration {
  final List<Element> syntax;
  final List<Sort> arguments;
  final Sort result;
  int priority;
  Production.Grouping grouping = Production.Grouping.NONE;
  Operator.Axioms axioms = Operator.Axioms.FREE;
  String code = "";
  Set<Integer> frozen = Set.of();
  boolean elementary;

  Declaration(List<Element> syntax, Sort result) {
    this.syntax = syntax;
    this.arguments = new ArrayList<>();
    this.result = result;
    for (Element element : syntax) {
      if (element.sort != null) {
        arguments.add(element.sort);
      }
    }
  }

  /** Declares a new operator. */
  Operator declare(Theory theory, ElanModule module, boolean global) {
    var operator =
        new Operator(
            symbol(theory, module),
            arguments,
            result,
            module,
            global,
            new Operator.Attributes(axioms, code, frozen, elementary));
    theory.add(operator);
    theory.add(new Form(operator, production(module, meaningOf(operator)), module, global));
    return operator;
  }

  /** Makes this syntax an alias. */
  void alias(Form old, Theory theory, ElanModule module, boolean global) {
    Operator operator = old.operator();
    Production production = old.production();
    if (operator == null) {
      theory.add(new Form(null, embedding(production.meaning), module, global));
      return;
    }
    axioms = operator.attributes().axioms();
    theory.add(new Form(operator, production(module, production.meaning), module, global));
  }

  /** The visible form with this rank and the given syntax, the latest if there are several. */
  @Nullable Form find(String key, Theory theory, ElanModule scope) {
    // The library declares the operators of int as aliases of those of builtinInt.
    for (Sort sort : List.of(result, Sorts.literalsOf(result))) {
      List<Form> forms = theory.forms(sort, key);
      for (int i = forms.size() - 1; i >= 0; i--) {
        Form form = forms.get(i);
        List<Element> elements = form.production().elements;
        if (form.isVisibleFrom(scope)) {
          List<Sort> others = new Declaration(elements, sort).arguments;
          if (theory.sorts.inKernel(others).equals(theory.sorts.inKernel(arguments))) {
            return form;
          }
        }
      }
    }
    return null;
  }

  /** A coercion that leaves no trace in the term. */
  Production embedding(Meaning meaning) {
    var origin = syntax.size() == 1 ? Production.Origin.EMBEDDING : Production.Origin.STANDARD;
    return new Production(
        result, syntax, new Production.Precedence(priority, grouping, 0, origin), meaning);
  }

  Production production(ElanModule module, Meaning meaning) {
    boolean associative = axioms == Operator.Axioms.ASSOCIATIVE_COMMUTATIVE;
    var precedence =
        new Production.Precedence(
            priority,
            associative && grouping == Production.Grouping.NONE
                ? Production.Grouping.RIGHT
                : grouping,
            0,
            module.standard ? Production.Origin.STANDARD : Production.Origin.DECLARED);
    return new Production(result, syntax, precedence, meaning);
  }

  private Meaning meaningOf(Operator operator) {
    return code.equals("negate")
        ? new LibraryMeanings.Negation(operator.symbol())
        : Meaning.applying(operator.symbol());
  }

  /** A program's {@code f(@,@)} is the symbol {@code f}, unless that is taken. */
  private Symbol symbol(Theory theory, ElanModule module) {
    String name = Theory.joined(syntax);
    Symbol primitive =
        Primitives.symbolOf(result.equals(Sorts.BOOL) && arguments.isEmpty() ? name : code, theory);
    if (primitive != null && (!code.isEmpty() || name.equals("true") || name.equals("false"))) {
      return primitive;
    }
    String word = syntax.isEmpty() ? null : syntax.get(0).word;
    if (word != null
        && !module.standard
        && name.equals(Theory.joined(Production.prefix(syntax.subList(0, 1), arguments)))) {
      name = word;
    }
    if (syntax.isEmpty() || name.equals("_")) {
      name = result + (syntax.isEmpty() ? "" : ":" + arguments.get(0));
    }
    return theory.freshSymbol(Sorts.level(result) > 0 ? Reserved.LABEL + name : name);
  }
}
