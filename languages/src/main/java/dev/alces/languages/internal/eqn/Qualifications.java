package dev.alces.languages.internal.eqn;

import dev.alces.kernel.Qualification;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Span;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.SymbolClass;
import dev.alces.kernel.Term;
import dev.alces.kernel.TermVisitor;
import dev.alces.kernel.Variable;
import dev.alces.languages.internal.syntax.Faults;
import dev.alces.languages.internal.syntax.Parsed;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads what follows an equation's {@code where}. The constructs that are open are on the heap.
 *
 * <pre>
 * qualification = qualitem {"," qualitem}
 * qualitem      = var "is" qualterm | var {"," var} "are" qualterm
 * qualterm      = "in" symclass | term
 *               | qualterm "where" qualification "end" "where"
 *               | "either" qualterm {"or" qualterm} "end" "or"
 * </pre>
 *
 * A qualterm denotes a list of forms. A {@code where} after several of them qualifies a variable in
 * each form that has it.
 */
final class Qualifications {
  /** An open construct. It takes a qualterm, and gives its own value once it is closed. */
  private interface Construct {
    @Nullable List<Qualification.Form> add(List<Qualification.Form> qualterm);
  }

  private final EqnScanner in;
  private final TermReader terms;
  private final Signature signature;
  private final Map<String, Variable> declared;
  private final Faults faults;
  private final ArrayDeque<Construct> open = new ArrayDeque<>();

  Qualifications(
      EqnScanner in,
      TermReader terms,
      Signature signature,
      Map<String, Variable> declared,
      Faults faults) {
    this.in = in;
    this.terms = terms;
    this.signature = signature;
    this.declared = declared;
    this.faults = faults;
  }

  /** Reads the qualification of a left side, up to and with its {@code end where}. */
  List<Qualification> of(Term left) {
    open.push(new Where(List.of(new Qualification.Like(left, List.empty()))));
    while (true) {
      List<Qualification.Form> done = start();
      while (done != null) {
        if (in.takeKeyword("where")) {
          open.push(new Where(done));
          break;
        }
        done = open.element().add(done);
        if (done != null) {
          open.pop();
          if (open.isEmpty()) {
            return ((Qualification.Like) done.head()).qualifications();
          }
        }
      }
    }
  }

  /** Reads a simple qualterm; or else opens an {@code either}, and gives null. */
  private @Nullable List<Qualification.Form> start() {
    if (takePrefix("either")) {
      open.push(new Alternatives());
      return null;
    }
    if (takePrefix("in")) {
      int start = in.position();
      SymbolClass symbols = in.symbolClass();
      if (!signature.includes(symbols)) {
        String name = symbols.name().toLowerCase(Locale.ROOT);
        faults.add(
            in.from(start),
            "the program does not include " + name,
            "add to the symbols: include " + name);
      }
      return List.of(new Qualification.InClass(symbols));
    }
    Parsed pattern = terms.term();
    faults.check(pattern, signature, Option.none());
    return List.of(new Qualification.Like(pattern.term(), List.empty()));
  }

  /** Takes the keyword, unless what follows shows that the word is a term, or the head of one. */
  private boolean takePrefix(String keyword) {
    int back = in.previous();
    if (!in.takeKeyword(keyword)) {
      return false;
    }
    boolean follower = in.atKeyword("or") || in.atKeyword("end") || in.atKeyword("where");
    if (in.at(',') || terms.atArguments() || (follower && !startsTerm())) {
      in.moveTo(back);
      return false;
    }
    return true;
  }

  /** Whether the next word, which could be a keyword, is the head of an application. */
  private boolean startsTerm() {
    int back = in.previous();
    Option<Signature.Operator> operator = signature.operator(Symbol.of(in.word("a term")));
    boolean applied = operator.isDefined() && terms.atArguments();
    in.moveTo(back);
    return applied;
  }

  private void end(String keyword, String other) {
    if (!in.takeKeyword("end") || !in.takeKeyword(keyword)) {
      String closer = "'end " + keyword + "'";
      throw new Rejection(
          in.missing(closer).withFix("go on with " + other + ", or close with " + closer));
    }
  }

  private final class Alternatives implements Construct {
    private final ArrayList<Qualification.Form> forms = new ArrayList<>();

    @Override
    public @Nullable List<Qualification.Form> add(List<Qualification.Form> qualterm) {
      qualterm.forEach(forms::add);
      if (in.takeKeyword("or")) {
        return null;
      }
      end("or", "'or'");
      return List.ofAll(forms);
    }
  }

  private final class Where implements Construct {
    private List<Qualification.Form> subject;

    /** The variables of the qualitem that is being read. */
    private final Map<Variable, Span> variables = new LinkedHashMap<>();

    Where(List<Qualification.Form> subject) {
      this.subject = subject;
      startItem();
    }

    @Override
    public @Nullable List<Qualification.Form> add(List<Qualification.Form> qualterm) {
      variables.forEach((variable, at) -> qualify(new Qualification(variable, qualterm), at));
      if (in.take(',')) {
        startItem();
        return null;
      }
      end("where", "','");
      return subject;
    }

    private void startItem() {
      variables.clear();
      do {
        int start = in.position();
        String name = in.name("a variable");
        Variable variable = declared.get(name);
        if (variable == null) {
          throw Rejection.of(
              in.from(start), name + " is not a variable", "list " + name + " after 'For all'");
        }
        if (variables.put(variable, in.from(start)) != null) {
          qualifiedTwice(variable, in.from(start));
        }
      } while (in.take(','));
      if (!in.takeKeyword("is") && !in.takeKeyword("are")) {
        throw in.expected("'is' or 'are'", "write a qualification: x is in integer_numerals");
      }
    }

    private void qualify(Qualification qualification, Span at) {
      Variable variable = qualification.variable();
      var forms = new ArrayList<Qualification.Form>();
      boolean occurs = false;
      boolean again = false;
      for (Qualification.Form form : subject) {
        if (form instanceof Qualification.Like like && Occurrence.of(variable, like.pattern())) {
          occurs = true;
          again |= like.qualifications().exists(other -> other.variable().equals(variable));
          forms.add(
              new Qualification.Like(like.pattern(), like.qualifications().append(qualification)));
        } else {
          forms.add(form);
        }
      }
      subject = List.ofAll(forms);
      if (again) {
        qualifiedTwice(variable, at);
      } else if (!occurs) {
        faults.add(
            at,
            variable + " does not occur in the term that this 'where' qualifies",
            "qualify a variable of the left side, or put a 'where' right after the term that has "
                + variable);
      }
    }

    private void qualifiedTwice(Variable variable, Span at) {
      faults.add(
          at, variable + " is qualified twice", "join the forms with 'either ... or ... end or'");
    }
  }

  /** Looks for a variable in a term. */
  private static final class Occurrence implements TermVisitor {
    private final Variable variable;
    private boolean found;

    private Occurrence(Variable variable) {
      this.variable = variable;
    }

    static boolean of(Variable variable, Term term) {
      var search = new Occurrence(variable);
      term.accept(search);
      return search.found;
    }

    @Override
    public void leaf(Term leaf) {
      found |= leaf.equals(variable);
    }

    @Override
    public void open(Symbol head, int arity) {}

    @Override
    public void next() {}

    @Override
    public void close() {}
  }
}
