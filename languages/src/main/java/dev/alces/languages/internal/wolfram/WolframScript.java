package dev.alces.languages.internal.wolfram;

import dev.alces.howl.Attribute;
import dev.alces.howl.VariadicMatcher;
import dev.alces.howl.internal.eval.Host;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.kernel.Matcher;
import dev.alces.kernel.Program;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Source;
import dev.alces.kernel.Span;
import dev.alces.kernel.Term;
import dev.alces.languages.LoadOptions;
import dev.alces.languages.internal.statements.StatementScript;
import dev.alces.languages.internal.text.Advice;
import dev.alces.languages.internal.text.Importer;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.control.Option;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A {@code .wl} file, and the files that it may import. */
final class WolframScript extends StatementScript<Host.Statement> {
  private final Path folder;
  private final Importer importer;
  private final boolean readsAnyFile;

  WolframScript(Source source, Path folder, LoadOptions options) {
    super("wl", WolframParser.statements(source), options);
    this.folder = folder;
    this.importer = Importer.of(options);
    this.readsAnyFile = options.allowIo();
  }

  /** No rules, and the matcher for the built-in Flat and Orderless heads. */
  @Override
  public Program program() {
    Attribute[] both = {Attribute.FLAT, Attribute.ORDERLESS, Attribute.ONE_IDENTITY};
    Matcher matcher =
        VariadicMatcher.builder().head(Names.PLUS, both).head(Names.TIMES, both).build();
    return Program.builder().matcher(matcher).build().get();
  }

  @Override
  protected List<Host.Statement> statementsOf(Source text) {
    return WolframParser.statements(text);
  }

  @Override
  protected Term termOf(List<Host.Statement> several) {
    var terms = new ArrayList<Term>();
    for (Host.Statement statement : several) {
      terms.add(statement.term());
    }
    return terms.size() == 1 ? terms.get(0) : Expression.of(Names.COMPOUND_EXPRESSION, terms);
  }

  @Override
  public String print(Term term) {
    var text = new StringBuilder();
    WolframPrinter.write(
        term,
        Term::toString,
        piece -> {
          text.append(piece);
          return true;
        });
    return text.toString();
  }

  @Override
  public WolframSession start(RunOptions options) {
    return new WolframSession(this, options);
  }

  /**
   * The statements of a file that {@code Get} names, or null if there is no such file. Its name is
   * computed, and a syntax error quotes its text, so only a program's file is an import.
   *
   * @throws Rejection if it may not be read, or has an error
   */
  @Nullable List<Host.Statement> imported(String name, Option<Span> wanted) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (!readsAnyFile && !new WolframNotation().extensions().exists(lower::endsWith)) {
      throw Rejection.of(
          wanted,
          "cannot read " + Advice.shortened(name, 200) + ": only a .wl or .m file can be imported",
          "name such a file, or allow any with --allow-io");
    }
    Path file = importer.locate(folder, name, wanted);
    return Files.exists(file) ? WolframParser.statements(importer.read(file, wanted)) : null;
  }
}
