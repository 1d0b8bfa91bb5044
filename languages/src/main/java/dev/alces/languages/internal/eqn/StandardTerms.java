package dev.alces.languages.internal.eqn;

import dev.alces.kernel.Symbol;
import dev.alces.kernel.Variable;
import dev.alces.languages.internal.text.Scanner;
import java.util.Map;

/** Reads terms such as {@code f(a, b)}. */
final class StandardTerms extends PrefixTerms {
  StandardTerms(Scanner in, Map<String, Variable> variables) {
    super(in, variables, '(', ',', ')');
  }

  @Override
  protected boolean takeEmptyArguments(Symbol symbol) {
    return takeEmpty('[', ']');
  }

  @Override
  public String advice(String otherwise) {
    return in.at('[') || in.at('(')
        ? "write terms as f(a, b), since the program is read in standard notation;"
            + " --notation lisp changes that"
        : otherwise;
  }
}
