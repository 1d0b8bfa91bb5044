package dev.alces.languages.internal.elan.reader;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Source;
import dev.alces.kernel.Span;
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

/** Reads one instance of a module: its header, imports, sorts and blocks. */
final class ModuleReader {
  private ModuleReader() {}

  static void read(Loader loader, ElanModule module, Name instance, Source source) {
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
    List<String> formals = formals(raw, instance, generator);
    for (int i = 0; i < formals.size(); i++) {
      (formals.get(i).contains("_") ? late : early)
          .put(formals.get(i), instance.arguments().get(i));
    }
    var in =
        new Tokens(new Macros(late).over(new Preprocessor(new Macros(early).over(raw), generator)));
    body(new Context(loader, module, in));
    if (!in.peek().isEnd() && !in.at("of")) {
      loader.warn(
          Diagnostic.of(in.peek().span(), "the module has ended, so the rest is not read")
              .withFix("remove it, or the `end` that is one too many"));
    }
  }

  /** The first parameter may say how many others there are, as in {@code m[N,T_1,...,T_N]}. */
  private static List<String> formals(Tokens raw, Name instance, Generator generator) {
    var formals = new ArrayList<String>();
    Span declared = raw.peek().span();
    if (raw.accept("[")) {
      formals.add(raw.name("a parameter").text());
      if (!instance.arguments().isEmpty()) {
        var rest = new ArrayList<Token>();
        var first = new Macros(Map.of(formals.get(0), instance.arguments().get(0)));
        while (!raw.at("]") && !raw.peek().isEnd()) {
          first.expand(raw.next(), rest);
        }
        rest.add(raw.peek());
        raw.expect("]");
        var in = new Tokens(new Preprocessor(Tokens.of(rest), generator));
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

  private static void body(Context context) {
    Tokens in = context.in();
    while (!in.accept("end")) {
      if (in.accept("import")) {
        imports(context);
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
  }

  private static void imports(Context context) {
    Tokens in = context.in();
    boolean global = false;
    while (!in.accept("end")) {
      if (in.at("global") || in.at("local")) {
        global = in.next().is("global");
      } else if (!in.accept(";")) {
        context.readImport(global);
      }
    }
  }
}
