package dev.alces.languages.internal.eqn;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.EquationClass;
import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Span;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.SymbolClass;
import dev.alces.languages.internal.syntax.Faults;
import dev.alces.languages.internal.text.Advice;
import dev.alces.languages.internal.text.Limit;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What a file means: its symbols and equations, with those of all that it includes, renamed. */
final class EqnModule {
  /** A symbol's declaration; or for an atom, the first equation that uses it. */
  record Declared(int arity, Span at, boolean atom) {}

  private final Faults faults;
  private final Map<String, Declared> symbols = new LinkedHashMap<>();
  private final Set<SymbolClass> symbolClasses = new LinkedHashSet<>();
  private final Map<EquationClass, Span> equationClasses = new LinkedHashMap<>();
  private final Set<RenamedEquation> renamable = new LinkedHashSet<>();

  /** The file's own equations. They join the others only if the file is included in its turn. */
  private final ArrayList<Rule> own = new ArrayList<>();

  EqnModule(Faults faults) {
    this.faults = faults;
  }

  /**
   * Adds a symbol. Another file may have it too, with the same arity.
   *
   * @param cited the place in this file that brings it in
   */
  void declare(String name, Declared symbol, Span cited) {
    Declared first = symbols.putIfAbsent(name, symbol);
    if (first != null && first.arity() != symbol.arity()) {
      faults.add(clash(name, first, symbol, cited));
    }
    if (first != null && !symbol.atom()) {
      symbols.put(name, symbol);
    }
  }

  void include(SymbolClass members) {
    symbolClasses.add(members);
  }

  void include(EquationClass equations, Span at) {
    equationClasses.putIfAbsent(equations, at);
  }

  /**
   * Adds all of another file, which has been read to its end.
   *
   * @param copies how many renamed copies of equations the whole program has made so far
   * @return how many it has made now
   */
  @SuppressWarnings("ReferenceEquality")
  int include(EqnModule other, Inclusion inclusion, int copies) {
    other.export();
    inclusion.renamed().forEach((old, renaming) -> other.check(old, renaming, inclusion));
    other.symbols.forEach(
        (name, symbol) -> declare(inclusion.nameOf(name), symbol, inclusion.placeOf(name)));
    symbolClasses.addAll(other.symbolClasses);
    other.equationClasses.forEach(equationClasses::putIfAbsent);
    int made = copies;
    for (RenamedEquation equation : other.renamable) {
      RenamedEquation renamed = equation.through(inclusion);
      if (renamable.add(renamed) && renamed != equation) {
        Limit.RENAMINGS.check(++made, inclusion.at());
      }
    }
    return made;
  }

  void add(Rule equation) {
    own.add(equation);
  }

  Signature signature() {
    Signature.Builder signature = Signature.builder();
    for (Map.Entry<String, Declared> symbol : symbols.entrySet()) {
      if (!symbol.getValue().atom()) {
        signature.declare(Symbol.of(symbol.getKey()), symbol.getValue().arity());
      }
    }
    for (SymbolClass members : symbolClasses) {
      signature.include(members);
    }
    return signature.build();
  }

  Program.Builder program(Signature signature) {
    Program.Builder program = Program.builder().signature(signature);
    for (RenamedEquation equation : renamable) {
      program.rule(equation.rule());
    }
    for (Map.Entry<EquationClass, Span> included : equationClasses.entrySet()) {
      program.include(included.getKey(), included.getValue());
    }
    return program.rules(own);
  }

  /** Makes the file's equations renamable, and with them the atoms that they use. */
  private void export() {
    for (Rule rule : own) {
      RenamedEquation equation = RenamedEquation.of(rule);
      renamable.add(equation);
      for (String name : equation.names()) {
        if (!name.equals("true") && !name.equals("false")) {
          symbols.putIfAbsent(name, new Declared(0, rule.span().get(), true));
        }
      }
    }
    own.clear();
  }

  private void check(String old, Inclusion.NewName renaming, Inclusion inclusion) {
    if (!symbols.containsKey(old)) {
      faults.add(
          renaming.at(),
          inclusion.path() + " has no symbol " + old + " to rename",
          Advice.correct(old, symbols.keySet(), "put the file's own name first: old is new"));
    }
    for (Map.Entry<EquationClass, Span> included : equationClasses.entrySet()) {
      if (included.getKey().symbol().name().equals(old) && !renaming.name().equals(old)) {
        String name = included.getKey().name().toLowerCase(Locale.ROOT);
        faults.add(
            Diagnostic.of(renaming.at(), old + " cannot be renamed, since " + name + " defines it")
                .withNote(Option.some(included.getValue()), name + " is included here")
                .withFix("keep the name " + old + ", and rename any other symbol that has it"));
      }
    }
  }

  private static Diagnostic clash(String name, Declared first, Declared second, Span cited) {
    Diagnostic clash =
        Diagnostic.of(
                cited,
                "a clash of arities: "
                    + name
                    + " has arity "
                    + second.arity()
                    + " here, but already has arity "
                    + first.arity())
            .withNote(Option.some(first.at()), origin(first));
    return (second.at().equals(cited)
            ? clash
            : clash.withNote(Option.some(second.at()), origin(second)))
        .withFix(
            "rename one of them: include \"...\" where " + name + " is " + name + "2 end where");
  }

  private static String origin(Declared symbol) {
    return symbol.atom()
        ? "it is an atom in this equation"
        : "it is declared here with arity " + symbol.arity();
  }
}
