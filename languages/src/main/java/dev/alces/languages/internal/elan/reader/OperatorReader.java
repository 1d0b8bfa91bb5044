package dev.alces.languages.internal.elan.reader;

import dev.alces.kernel.Sort;
import dev.alces.kernel.Span;
import dev.alces.languages.internal.elan.mixfix.Element;
import dev.alces.languages.internal.elan.mixfix.Meaning;
import dev.alces.languages.internal.elan.mixfix.Production;
import dev.alces.languages.internal.elan.text.Token;
import dev.alces.languages.internal.elan.text.Tokens;
import dev.alces.languages.internal.elan.text.Typography;
import dev.alces.languages.internal.elan.text.Unsupported;
import dev.alces.languages.internal.elan.theory.Form;
import dev.alces.languages.internal.elan.theory.Operator;
import dev.alces.languages.internal.elan.theory.Sorts;
import dev.alces.languages.internal.elan.theory.Theory;
import dev.alces.languages.internal.text.Advice;
import dev.alces.languages.internal.text.Rejection;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads an {@code operators} or {@code stratop} block. */
final class OperatorReader {
  private static final int HIGHEST_PRIORITY = 4095;

  /** Stands in each hole until the rank has been read. */
  private static final Sort UNKNOWN = new Sort("unknown");

  private final Context context;
  private final Tokens in;
  private boolean global = true;

  private OperatorReader(Context context) {
    this.context = context;
    this.in = context.in();
  }

  /** Reads from after the keyword to after the {@code end}. */
  static void block(Context context) {
    var reader = new OperatorReader(context);
    Tokens in = context.in();
    while (!in.accept("end")) {
      if (in.at("global") || in.at("local")) {
        reader.global = in.next().is("global");
      } else {
        reader.declaration();
      }
    }
  }

  private void declaration() {
    Span start = in.peek().span();
    List<Element> syntax = syntax();
    var sorts = new ArrayList<Sort>();
    var selectors = new LinkedHashMap<Integer, String>();
    if (in.accept("(")) {
      while (!in.accept(")")) {
        if (in.peek().isWord() && in.peek(1).is(":")) {
          selectors.put(sorts.size(), in.next().text());
          in.next();
        }
        sorts.add(context.sort());
      }
    }
    var declaration = new Declaration(filled(syntax, sorts, start), context.sort());
    while (!in.at(";") && !in.at("alias")) {
      attribute(declaration);
    }
    Operator operator = in.accept("alias") ? alias(declaration) : declare(declaration);
    for (var selector : selectors.entrySet()) {
      if (operator != null) {
        Selectors.declare(context, operator, selector.getKey(), selector.getValue(), start);
      }
    }
    in.expect(";");
  }

  /** Reads a name and its colon. */
  private List<Element> syntax() {
    var syntax = new ArrayList<Element>();
    Token first = in.peek();
    while (!in.at(":")) {
      if (in.peek().isEnd() || in.at("end")) {
        throw Rejection.of(
            first.span(),
            "this declaration has no colon",
            "write NAME : SORT; or NAME : (SORTS) SORT; and close the block with end");
      }
      Token token = in.next();
      if (token.is("'") && !in.peek().spaced() && in.peek(1).is("'") && !in.peek(1).spaced()) {
        syntax.add(Element.word(in.next().text(), token.spaced()));
        in.next();
      } else if (token.is("@")) {
        syntax.add(Element.hole(UNKNOWN, token.spaced()));
      } else if (!token.is("Epsilon")) {
        syntax.add(Element.word(token.text(), token.spaced()));
      }
    }
    in.next();
    return syntax;
  }

  private static List<Element> filled(List<Element> syntax, List<Sort> sorts, Span at) {
    var filled = new ArrayList<Element>();
    int holes = 0;
    for (Element element : syntax) {
      boolean hole = element.sort != null && holes++ < sorts.size();
      filled.add(hole ? Element.hole(sorts.get(holes - 1), element.spaced) : element);
    }
    if (holes != sorts.size()) {
      throw Rejection.of(
          at,
          "this operator has "
              + holes
              + " @, but "
              + Advice.count(sorts.size(), "argument sort")
              + Typography.in(Production.text(syntax)),
          "write one @ for each argument");
    }
    return filled;
  }

  private void attribute(Declaration declaration) {
    Token attribute = in.peek();
    if (in.accept("pri")) {
      declaration.priority = number(HIGHEST_PRIORITY);
    } else if (in.accept("assocLeft")) {
      declaration.grouping = Production.Grouping.LEFT;
    } else if (in.accept("assocRight")) {
      declaration.grouping = Production.Grouping.RIGHT;
    } else if (in.accept("(")) {
      axioms(declaration);
    } else if (in.accept("strategy")) {
      var frozen = new HashSet<Integer>();
      for (int i = 0; i < declaration.arguments.size(); i++) {
        frozen.add(i);
      }
      do {
        frozen.remove(number(declaration.arguments.size()) - 1);
      } while (in.peek().kind() == Token.Kind.NUMBER);
      declaration.frozen = frozen;
    } else if (isLibrarysOwn(attribute) && in.accept("code")) {
      declaration.code = in.next().text();
    } else if (in.accept("bs") || in.accept("builtin") || in.accept("code")) {
      if (attribute.is("code") || in.peek().kind() == Token.Kind.NUMBER || in.at("-")) {
        throw Unsupported.of(
            attribute.span(),
            attribute.text(),
            "primitives outside the standard library",
            "import the standard module, or define the operator by rules");
      }
      if (!declaration.arguments.isEmpty() || Sorts.level(declaration.result) == 0) {
        throw Rejection.of(
            attribute.span(),
            "an elementary strategy is a constant of a sort <X->X>",
            "remove `" + attribute.text() + "`");
      }
      declaration.elementary = true;
    } else {
      throw in.unexpected("`;` or an attribute");
    }
  }

  /**
   * The library's FOR EACH puts a program's tokens in its text, and these must name no primitive.
   */
  private boolean isLibrarysOwn(Token token) {
    Span place = token.span();
    return context.module().standard
        && place.source().text().startsWith(token.text(), place.start());
  }

  private void axioms(Declaration declaration) {
    Token name = in.peek();
    if (!in.accept("AC") && !in.accept("C")) {
      throw in.unexpected("`AC` or `C`");
    }
    in.expect(")");
    List<Sort> sorts = declaration.arguments;
    if (sorts.size() != 2
        || !sorts.get(0).equals(sorts.get(1))
        || Sorts.level(declaration.result) > 0) {
      throw Rejection.of(
          name.span(),
          "an operator of this rank cannot be (" + name.text() + ")",
          "give it a rank (S S) T, where T is no strategy's sort");
    }
    // An operator that cannot be its own argument has nothing to associate.
    boolean nests = name.is("AC") && sorts.get(0).equals(declaration.result);
    declaration.axioms =
        nests ? Operator.Axioms.ASSOCIATIVE_COMMUTATIVE : Operator.Axioms.COMMUTATIVE;
  }

  private int number(int most) {
    String text = in.peek().text();
    if (in.peek().kind() != Token.Kind.NUMBER
        || text.length() > 9
        || Integer.parseInt(text) > most) {
      throw in.unexpected("a number from 0 to " + most);
    }
    return Integer.parseInt(in.next().text());
  }

  private @Nullable Operator declare(Declaration declaration) {
    Theory theory = context.theory();
    Production plain =
        declaration.code.isEmpty() ? null : LibraryMeanings.withoutSymbol(declaration);
    Meaning forbidden = LibraryMeanings.forbidden(declaration.code, context.loader().options);
    if (forbidden != null) {
      plain = declaration.production(context.module(), forbidden);
    }
    if (plain == null) {
      return declaration.declare(theory, context.module(), global);
    }
    theory.add(new Form(null, plain, context.module(), global));
    return null;
  }

  private @Nullable Operator alias(Declaration declaration) {
    Span at = in.peek().span();
    List<Element> name = syntax();
    Form old = declaration.find(Production.key(name), context.theory(), context.module());
    if (old == null) {
      throw Rejection.of(
          at,
          "no visible operator `"
              + Production.text(name)
              + "` has the rank of this alias"
              + Typography.in(Production.text(name)),
          "declare or import it first, with the same sorts");
    }
    declaration.alias(old, context.theory(), context.module(), global);
    return old.operator();
  }
}
