package dev.alces.languages.internal.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.alces.kernel.Source;
import dev.alces.kernel.Term;
import dev.alces.kernel.TermVisitor;
import dev.alces.languages.internal.text.Output;
import dev.alces.languages.internal.text.Scanner;
import java.io.ByteArrayOutputStream;

/** How the terms of one program are written, outside its rules. */
public interface TermSyntax {
  Scanner scanner(Source source);

  /** A parser for ground terms. */
  PrefixParser parser(Scanner in);

  /** A visitor that writes each term it is shown, provided that it saw the whole of the last. */
  TermVisitor writer(Output out);

  default String print(Term term) {
    var bytes = new ByteArrayOutputStream();
    var out = new Output(bytes, 256);
    term.accept(writer(out));
    out.flush();
    return bytes.toString(UTF_8);
  }
}
