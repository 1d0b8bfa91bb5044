package dev.alces.languages.internal.elan.reader;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.elan.mixfix.Element;
import dev.alces.languages.internal.elan.mixfix.Parse;
import dev.alces.languages.internal.elan.mixfix.Parser;
import dev.alces.languages.internal.elan.mixfix.Production;
import dev.alces.languages.internal.elan.text.Tokens;
import dev.alces.languages.internal.elan.theory.ElanModule;
import dev.alces.languages.internal.elan.theory.Theory;
import io.vavr.control.Option;
import java.util.List;
import java.util.Set;

/** Where a reader is: the module, and the tokens that are left. */
record Context(Loader loader, ElanModule module, Tokens in) {
  Theory theory() {
    return loader.theory;
  }

  Sort sort() {
    Name name = Name.read(in, "a sort");
    var sort = new Sort(name.text());
    theory().sorts.mention(sort, module, Option.some(name.span()));
    return sort;
  }

  /** Reads one of the goals, and warns if the text is ambiguous. */
  Parse parse(Variables variables, List<List<Element>> goals, Set<String> stops) {
    Parse parse = Parser.parse(variables, in, goals, stops, loader.effort);
    for (Diagnostic doubt : parse.doubt()) {
      loader.warn(doubt);
    }
    return parse;
  }

  Term term(Variables variables, Sort sort, Set<String> stops) {
    return parse(variables, List.of(Production.syntax("@", sort)), stops).terms().get(0);
  }

  Variables noVariables() {
    return new Variables(theory(), module);
  }
}
