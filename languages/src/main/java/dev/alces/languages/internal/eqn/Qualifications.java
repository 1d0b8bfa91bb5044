package dev.alces.languages.internal.eqn;

import dev.alces.kernel.Qualification;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Span;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.SymbolClass;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.term.Subterms;
import dev.alces.languages.internal.syntax.Faults;
import dev.alces.languages.internal.syntax.Parsed;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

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
  /** An open construct. Its own forms start at an index of the stack. */
  private abstract static class Construct {
    final int first;

    Construct(int first) {
      this.first = first;
    }

    /** Takes the qualterm that starts at an index, and tells whether it is closed by then. */
    abstract boolean add(int qualterm);
  }

  private final EqnScanner in;
  private final TermReader terms;
  private final Signature signature;
  private final Map<String, Variable> declared;
  private final Faults faults;
  private final ArrayDeque<Construct> open = new ArrayDeque<>();

  /** The forms of all open constructs, outermost first. */
  private final ArrayList<Qualification.Form> forms = new ArrayList<>();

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
    forms.add(new Qualification.Like(left, List.empty()));
    open.push(new Where(0));
    while (true) {
      int done = forms.size();
      if (takePrefix("either")) {
        open.push(new Alternatives(done));
        continue;
      }
      forms.add(simple());
      while (true) {
        if (in.takeKeyword("where")) {
          open.push(new Where(done));
          break;
        }
        if (!open.element().add(done)) {
          break;
        }
        done = open.pop().first;
        if (open.isEmpty()) {
          return ((Qualification.Like) forms.get(0)).qualifications();
        }
      }
    }
  }

  private Qualification.Form simple() {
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
      return new Qualification.InClass(symbols);
    }
    Parsed pattern = terms.term();
    faults.check(pattern, signature, Option.none());
    return new Qualification.Like(pattern.term(), List.empty());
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

  private final class Alternatives extends Construct {
    Alternatives(int first) {
      super(first);
    }

    @Override
    boolean add(int qualterm) {
      if (in.takeKeyword("or")) {
        return false;
      }
      end("or", "'or'");
      return true;
    }
  }

  /** A pattern among the forms that a {@code where} qualifies, with its qualifications so far. */
  private record Subject(int index, Term pattern, Map<Variable, Qualification> qualified) {}

  private final class Where extends Construct {
    private final ArrayList<Subject> subjects = new ArrayList<>();
    private final Map<Term, ArrayList<Subject>> occurrences = new HashMap<>();

    /** The variables of the qualitem that is being read. */
    private final Map<Variable, Span> variables = new LinkedHashMap<>();

    Where(int first) {
      super(first);
      for (int i = first; i < forms.size(); i++) {
        if (forms.get(i) instanceof Qualification.Like like) {
          index(new Subject(i, like.pattern(), new LinkedHashMap<>()), like.qualifications());
        }
      }
      startItem();
    }

    private void index(Subject subject, List<Qualification> earlier) {
      subjects.add(subject);
      earlier.forEach(each -> subject.qualified().put(each.variable(), each));
      var seen = new HashSet<Term>();
      for (Term part : Subterms.of(subject.pattern())) {
        if (part instanceof Variable && seen.add(part)) {
          occurrences.computeIfAbsent(part, key -> new ArrayList<>()).add(subject);
        }
      }
    }

    @Override
    boolean add(int qualterm) {
      var top = forms.subList(qualterm, forms.size());
      List<Qualification.Form> allowed = List.ofAll(top);
      top.clear();
      variables.forEach((variable, at) -> qualify(new Qualification(variable, allowed), at));
      if (in.take(',')) {
        startItem();
        return false;
      }
      end("where", "','");
      for (Subject subject : subjects) {
        List<Qualification> all = List.ofAll(subject.qualified().values());
        forms.set(subject.index(), new Qualification.Like(subject.pattern(), all));
      }
      return true;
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
      ArrayList<Subject> having = occurrences.getOrDefault(variable, new ArrayList<>());
      boolean again = false;
      for (Subject subject : having) {
        again |= subject.qualified().put(variable, qualification) != null;
      }
      if (again) {
        qualifiedTwice(variable, at);
      } else if (having.isEmpty()) {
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
}
