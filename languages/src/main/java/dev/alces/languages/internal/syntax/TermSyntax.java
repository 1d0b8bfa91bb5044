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

  /** Reads a text that is one ground term. A syntax error is thrown as a rejection. */
  Parsed wholeTerm(Source source);

  /** A visitor that writes the one term that it is shown. */
  TermVisitor writer(Output out);

  default String print(Term term) {
    var bytes = new ByteArrayOutputStream();
    var out = new Output(bytes, 256);
    term.accept(writer(out));
    out.flush();
    return bytes.toString(UTF_8);
  }
}
