package dev.alces.languages.internal.rec;

import dev.alces.kernel.Source;
import dev.alces.kernel.TermVisitor;
import dev.alces.kernel.Variable;
import dev.alces.languages.internal.syntax.Parsed;
import dev.alces.languages.internal.syntax.PrefixParser;
import dev.alces.languages.internal.syntax.PrefixWriter;
import dev.alces.languages.internal.syntax.TermSyntax;
import dev.alces.languages.internal.text.Output;
import dev.alces.languages.internal.text.Scanner;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The terms of a REC program. */
final class RecSyntax implements TermSyntax {
  @Override
  public Scanner scanner(Source source) {
    return new RecScanner(source);
  }

  @Override
  public Parsed wholeTerm(Source source) {
    return parser(scanner(source), Map.of()).wholeTerm();
  }

  static PrefixParser parser(Scanner in, Map<String, Variable> variables) {
    return new PrefixParser(in, '(', ",;", ')') {
      @Override
      protected @Nullable Variable variable(String name) {
        return variables.get(name);
      }
    };
  }

  @Override
  public TermVisitor writer(Output out) {
    return new PrefixWriter(out);
  }
}
