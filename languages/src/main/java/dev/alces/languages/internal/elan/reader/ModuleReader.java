package dev.alces.languages.internal.elan.reader;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Source;
import dev.alces.kernel.Span;
import dev.alces.languages.internal.elan.text.Expansion;
import dev.alces.languages.internal.elan.text.Lexer;
import dev.alces.languages.internal.elan.text.Macros;
import dev.alces.languages.internal.elan.text.Preprocessor;
import dev.alces.languages.internal.elan.text.Token;
import dev.alces.languages.internal.elan.text.Tokens;
import dev.alces.languages.internal.elan.theory.ElanModule;
import dev.alces.languages.internal.text.Advice;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads one instance of a module: its header, imports, sorts and blocks. It pauses at each import,
 * so that a chain of imports takes no stack.
 */
final class ModuleReader {
  final Name instance;
  final ElanModule module;
  private final Context context;
  private final Tokens in;
  private boolean inImports;
  private boolean global;

  /** Reads the header. */
  ModuleReader(Loader loader, ElanModule module, Name instance, Source source) {
    this.instance = instance;
    this.module = module;
    var raw = new Tokens(new Lexer(source, true));
    var generator = new Generator(loader, module);
    raw.expect("module");
    Token name = raw.name("the module's name");
    if (!name.text().equals(instance.head())) {
      throw Rejection.of(
          name.span(),
          "the file " + instance.head() + ".eln holds the module " + name.text(),
          "give the module and its file the same name");
    }
    // A name such as T_2 is complete only once the preprocessor has glued it together.
    var early = new HashMap<String, String>();
    var late = new HashMap<String, String>();
    List<String> formals = formals(raw, instance, generator, loader.expansion);
    for (int i = 0; i < formals.size(); i++) {
      (formals.get(i).contains("_") ? late : early)
          .put(formals.get(i), instance.arguments().get(i));
    }
    Expansion expansion = loader.expansion;
    expansion.add(formals.isEmpty() ? 0 : source.text().length(), instance.span());
    var preprocessor =
        new Preprocessor(new Macros(early).over(raw, expansion), generator, expansion);
    this.in = new Tokens(new Macros(late).over(preprocessor, expansion));
    this.context = new Context(loader, module, in);
  }

  /** The first parameter may say how many others there are, as in {@code m[N,T_1,...,T_N]}. */
  private static List<String> formals(
      Tokens raw, Name instance, Generator generator, Expansion expansion) {
    var formals = new ArrayList<String>();
    Span declared = raw.peek().span();
    if (raw.accept("[")) {
      formals.add(raw.name("a parameter").text());
      if (!instance.arguments().isEmpty()) {
        var rest = new ArrayList<Token>();
        var first = new Macros(Map.of(formals.get(0), instance.arguments().get(0)));
        while (!raw.at("]") && !raw.peek().isEnd()) {
          first.expand(raw.next(), rest, expansion);
        }
        rest.add(raw.peek());
        raw.expect("]");
        var in = new Tokens(new Preprocessor(Tokens.of(rest), generator, expansion));
        while (!in.at("]")) {
          if (!in.accept(",")) {
            formals.add(in.name("a parameter").text());
          }
        }
      }
    }
    int given = instance.arguments().size();
    if (formals.size() != given) {
      String wanted = given == 0 ? "parameters" : Advice.count(formals.size(), "parameter");
      throw new Rejection(
          Diagnostic.of(
                  instance.span(),
                  "the module " + instance.head() + " has " + wanted + ", but is given " + given)
              .withNote(Option.some(declared), "it is declared here")
              .withFix("import it with one argument for each parameter"));
    }
    return formals;
  }

  /** Reads on, up to after the next import; or else to the module's end, and gives null. */
  @Nullable Name nextImport() {
    while (true) {
      if (in.accept("end")) {
        if (!inImports) {
          finish();
          return null;
        }
        inImports = false;
      } else if (!inImports) {
        block();
      } else if (in.at("global") || in.at("local")) {
        global = in.next().is("global");
      } else if (!in.accept(";")) {
        return Name.read(in, "the name of a module");
      }
    }
  }

  /** Takes the module that the last import means. */
  void resume(ElanModule imported) {
    module.importFrom(imported, global);
  }

  private void block() {
    if (in.accept("import")) {
      inImports = true;
      global = false;
    } else if (in.accept("sort")) {
      while (!in.accept("end")) {
        if (!in.accept(";")) {
          context.theory().sorts.declare(context.sort());
        }
      }
    } else if (in.accept("operators") || in.accept("stratop")) {
      OperatorReader.block(context);
    } else if (in.at("rules") || in.at("strategies")) {
      FamilyReader.block(context);
    } else {
      throw in.unexpected(
          "`import`, `sort`, `operators`, `stratop`, `rules`, `strategies` or `end`");
    }
  }

  private void finish() {
    if (!in.peek().isEnd() && !in.at("of")) {
      context
          .loader()
          .warn(
              Diagnostic.of(in.peek().span(), "the module has ended, so the rest is not read")
                  .withFix("remove it, or the `end` that is one too many"));
    }
  }
}
