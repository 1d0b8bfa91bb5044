package dev.alces.languages.internal.elan.reader;

import dev.alces.kernel.Rule;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Source;
import dev.alces.kernel.Span;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.languages.internal.elan.link.Extent;
import dev.alces.languages.internal.elan.link.Linker;
import dev.alces.languages.internal.elan.mixfix.Element;
import dev.alces.languages.internal.elan.mixfix.Parse;
import dev.alces.languages.internal.elan.mixfix.Parser;
import dev.alces.languages.internal.elan.mixfix.Production;
import dev.alces.languages.internal.elan.text.Lexer;
import dev.alces.languages.internal.elan.text.Preprocessor;
import dev.alces.languages.internal.elan.text.Token;
import dev.alces.languages.internal.elan.text.Tokens;
import dev.alces.languages.internal.elan.theory.ElanModule;
import dev.alces.languages.internal.elan.theory.Sorts;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads a logic description, and the specification whose form it describes. */
public final class DescriptionReader {
  private static final Set<String> KEYWORDS = Set.of("part", "check", "start", "query", "end");

  /** The declaration of a part. Its imports may use the parts before it. */
  private record Part(
      Token name, Sort sort, ElanModule module, List<Name> imports, List<Token> check) {}

  private final Loader loader;
  private final Context context;
  private final Tokens in;

  private DescriptionReader(Loader loader, Source source) {
    ElanModule scope = loader.queryScope(null);
    this.loader = loader;
    this.in =
        new Tokens(
            new Preprocessor(
                new Lexer(source, true), new Generator(loader, scope), loader.expansion));
    this.context = new Context(loader, scope, in);
  }

  /**
   * Reads a description.
   *
   * @param specification the text of the {@code .spc} file, if one is given
   */
  public static Description read(Loader loader, Source source, Option<Source> specification) {
    return new DescriptionReader(loader, source).description(specification);
  }

  private Description description(Option<Source> specification) {
    in.expect("LPL");
    Token name = in.name("the description's name");
    in.expect("description");
    Span described = in.peek().span();
    List<Part> parts = in.accept("specification") ? parts() : List.of();
    if (specification.isEmpty() && !parts.isEmpty()) {
      throw Rejection.of(described, "this program needs a specification", "give one with --spec");
    }
    if (specification.isDefined() && parts.isEmpty()) {
      throw Rejection.of(name.span(), "this program takes no specification", "leave out --spec");
    }
    for (Source text : specification) {
      specification(Tokens.of(text), parts);
    }
    in.expect("query", "of", "sort");
    Sort querySort = context.sort();
    in.expect("result", "of", "sort");
    Sort resultSort = context.sort();
    for (Name module : imports()) {
      context.module().importFrom(loader.instance(module), true);
    }
    Variables variables = context.noVariables();
    Variable query = variables.declare("query", querySort);
    var bindings = new Bindings(loader.theory, variables);
    bindings.bind(query);
    Term check = null;
    if (in.accept("check")) {
      in.expect("with");
      check = bindings.closed(context.term(variables, Sorts.BOOL, Set.of("start")));
    }
    in.expect("start", "with");
    ClauseReader.Call call = new ClauseReader(context, Set.of("end")).call(variables, resultSort);
    in.expect("end");
    Term strategy = call.strategy();
    return new Description(
        context.module(),
        query,
        querySort,
        strategy == null ? null : bindings.closed(strategy),
        bindings.closed(call.subject()),
        call.subjectSort(),
        check);
  }

  private List<Name> imports() {
    var names = new ArrayList<Name>();
    if (in.accept("import")) {
      while (!KEYWORDS.contains(in.peek().text())) {
        if (!in.accept(";")) {
          names.add(Name.read(in, "the name of a module"));
        }
      }
    }
    return names;
  }

  private List<Part> parts() {
    in.expect("description");
    List<Name> common = imports();
    var parts = new ArrayList<Part>();
    while (!in.accept("end")) {
      in.expect("part");
      Token name = in.name("the part's name");
      in.expect("of", "sort");
      Sort sort = context.sort();
      var imports = new ArrayList<>(common);
      imports.addAll(imports());
      var check = new ArrayList<Token>();
      if (in.accept("check")) {
        in.expect("with");
        while (!in.at("part") && !in.at("end") && !in.peek().isEnd()) {
          check.add(in.next());
        }
      }
      parts.add(new Part(name, sort, loader.theory.newModule(name.text(), false), imports, check));
    }
    return parts;
  }

  /** Part P becomes a module P, whose constant P rewrites to the part's term. */
  private void specification(Tokens text, List<Part> parts) {
    text.expect("specification");
    text.name("the specification's name");
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      String name = part.name().text();
      for (Name module : part.imports()) {
        part.module().importFrom(loader.instance(module), false);
      }
      Span at = text.peek().span();
      text.expect(name);
      String next = i + 1 < parts.size() ? parts.get(i + 1).name().text() : "end";
      Term term = term(part, text, next, at);
      var constant = new Declaration(List.of(Element.word(name, false)), part.sort());
      loader.theory.add(
          Rule.of(constant.declare(loader.theory, part.module(), true).symbol(), term).at(at));
      loader.define(name, part.module());
    }
    text.expect("end");
  }

  private Term term(Part part, Tokens text, String next, Span at) {
    var inside = new Context(loader, part.module(), text);
    List<List<Element>> goal = List.of(Production.syntax("@", part.sort()));
    if (part.check().isEmpty()) {
      return inside.parse(inside.noVariables(), goal, Set.of(next)).terms().get(0);
    }
    Parse parse = Parser.parse(inside.noVariables(), text, goal, Set.of(next), loader.effort);
    Variables variables = inside.noVariables();
    Variable subject = variables.declare("spart", part.sort());
    Term condition =
        new Context(loader, part.module(), Tokens.of(part.check()))
            .term(variables, Sorts.BOOL, Set.of());
    return Check.first(
        parse,
        subject,
        condition,
        new Linker(loader.theory, Extent.whole(loader.theory), part.module(), false),
        loader.evaluation,
        at);
  }
}
