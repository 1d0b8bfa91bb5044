package dev.alces.languages.internal.endymion.macros;

import dev.alces.howl.internal.number.Calculator;
import dev.alces.kernel.Application;
import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Program;
import dev.alces.kernel.Span;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.endymion.syntax.Forms;
import dev.alces.languages.internal.endymion.syntax.Name;
import dev.alces.languages.internal.endymion.syntax.Printer;
import dev.alces.languages.internal.text.Advice;
import dev.alces.languages.internal.text.Rejection;
import dev.alces.strategies.Strategies;
import dev.alces.strategies.Strategy;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What each {@link Helper} does. All are effects: they count gensyms, or may raise an error. */
final class Helpers {

  private final Calculator calculator;
  private @Nullable Budget budget;
  private long gensyms;

  /** By the owners of their scopes. */
  private final Map<String, Survey> surveys = new HashMap<>();

  private Fingerprints fingerprints = new Fingerprints();

  /** A call that is being expanded. */
  private record Site(Term call, Macro macro, Span place) {}

  /** The last call of a global macro. No other starts while its clauses run, bar in left sides. */
  private @Nullable Site site;

  Helpers(Calculator calculator) {
    this.calculator = calculator;
  }

  /** Starts on the expansion of a statement of so many nodes. */
  void begin(Span place, long size) {
    budget = new Budget(calculator.meter, place, size);
  }

  private Budget budget() {
    return Objects.requireNonNull(budget);
  }

  /** Lets go of the forms of an expansion that is over. */
  void forget() {
    fingerprints = new Fingerprints();
    surveys.clear();
    site = null;
  }

  void install(Program.Builder program) {
    for (Helper helper : Helper.values()) {
      program.effect(
          helper.symbol(),
          helper.arity,
          arguments -> Option.some(apply(helper, arguments.toJavaList())));
    }
  }

  private Term apply(Helper helper, List<Term> all) {
    Term x = all.get(0);
    Term y = all.size() < 2 ? Expansion.NIL : all.get(1);
    return switch (helper) {
      case MACRO -> macro(scope(x), y).term();
      case DEEPER -> Literal.of(deeper(scope(x), y));
      case PLACED -> admitted(placed(x, scope(y)), scope(y));
      case SAME -> fingerprints.areEqual(x, y) ? Symbol.TRUE : Symbol.FALSE;
      case PARTS -> Expansion.chain(Expansion.parts(x, hasCalls(y)));
      case WITH_PARTS -> withParts(x, y, all.get(2));
      case TEST -> Forms.truth(holds(Forms.word(x), y, all.get(2)));
      case COUNT -> Numeral.of(((Application) x).arity());
      case ARGUMENT -> ((Application) x).argument(position("arg", x, y, 1) - 1);
      case ARGUMENTS_AFTER ->
          Forms.list(Forms.arguments((Application) x, position("args", x, y, 0)));
      case TYPE -> Forms.name(type(x));
      case OPERATOR -> x instanceof Application call ? call.head() : Forms.name("none");
      case ARGUMENTS -> Forms.list(Forms.arguments(compound(x), 0));
      case LISTIFY -> Forms.name(Forms.LIST).apply(compound(x).arguments().prepend(head(x)));
      case STRING -> lisp(x);
      case GENSYM -> gensym();
      case GENSYMS -> gensymsFor(list(x));
      case PAIRS -> pairs(list(x), list(y));
      case LIST -> Forms.list(Expansion.items(x));
      case ERRWNA ->
          throw fault("user errwna: " + Printer.brief(x), "call the macro as its author intends");
      case ASSIGNMENT -> destructuring(all.get(2)).assignment(x, y);
      case LEFT_SIDES -> Expansion.chain(Destructuring.leftSides(x));
      case LET -> destructuring(all.get(2)).let((Application) x, Expansion.items(y));
      case TRACE -> TraceMacro.expand((Application) x, this);
    };
  }

  private static Scope scope(Term literal) {
    return (Scope) ((Literal) literal).value();
  }

  private Destructuring destructuring(Term scope) {
    return new Destructuring(this, scope(scope).place());
  }

  private Strategy macro(Scope scope, Term form) {
    if (!(form instanceof Application call)) {
      return Strategies.fail();
    }

    if (scope.isGlobal() && SpecialMacros.mayExpand(call)) {
      return SpecialMacros.of(call, Literal.of(scope.inside(call)));
    }
    Macro macro = scope.macros().get(Forms.nameOf(call.head()));
    if (macro == null) {
      return Strategies.fail();
    }
    if (scope.isGlobal()) {
      site = new Site(call, macro, Forms.placeOf(call, scope.place()));
    }
    if (call.arity() < macro.required() || (call.arity() > macro.required() && !macro.variadic())) {
      throw fault(
          "wrong number of arguments: " + macro.name() + " is given " + call.arity(),
          "give it "
              + (macro.variadic() ? "at least " : "")
              + Advice.count(macro.required(), "argument"));
    }
    return Strategies.label(macro.label());
  }

  private Scope deeper(Scope scope, Term call) {
    Scope inner = scope.inside(call);
    Span origin = scope.isGlobal() ? inner.place() : Objects.requireNonNull(site).place();
    budget().expand(inner.depth(), origin, head(call));
    return inner;
  }

  private Survey survey(Scope scope) {
    return surveys.computeIfAbsent(scope.owner(), owner -> new Survey(scope, budget()));
  }

  /** Which parts of a form have calls to expand. */
  private Predicate<Term> hasCalls(Term scope) {
    Survey survey = survey(scope(scope));
    return part -> survey.over(part).calls();
  }

  private Term withParts(Term form, Term parts, Term scope) {
    return admitted(
        Expansion.withParts(form, Expansion.items(parts), hasCalls(scope)), scope(scope));
  }

  private Term admitted(Term form, Scope scope) {
    budget().admit(survey(scope).over(form).size());
    return form;
  }

  private static Term placed(Term form, Scope scope) {
    return scope.isGlobal()
            && form instanceof Application call
            && Forms.content(call.head()) instanceof Name head
            && head.place() == null
        ? head.at(scope.place()).term().apply(Forms.arguments(call, 0))
        : form;
  }

  private boolean holds(String operator, Term subject, Term constant) {
    if (operator.equals("==")) {
      return subject.equals(constant)
          || (Forms.content(constant) instanceof String text && subject.equals(Forms.name(text)));
    }
    if (!(subject instanceof Numeral)) {
      throw fault(
          "integer needed in macro expansion: "
              + Printer.brief(Forms.call(operator, subject, constant)),
          "pass an integer, or compare with == in the macro");
    }
    int order = subject.compareTo(constant);
    return switch (operator) {
      case "=" -> order == 0;
      case "<>" -> order != 0;
      case "<" -> order < 0;
      case "<=" -> order <= 0;
      case ">" -> order > 0;
      default -> order >= 0;
    };
  }

  private int position(String function, Term arguments, Term n, int least) {
    int count = ((Application) arguments).arity();
    if (n.compareTo(Numeral.of(least)) < 0 || n.compareTo(Numeral.of(count)) > 0) {
      throw fault(
          "bad argument reference: "
              + function
              + "("
              + n
              + ") of "
              + Advice.count(count, "argument"),
          "pass more arguments, or test nbargs() first");
    }
    return (int) ((Numeral) n).longValue();
  }

  private static String type(Term form) {
    if (form instanceof Application) {
      return Forms.operator(form).equals(Forms.LIST) ? "list" : "expression";
    }
    return form instanceof Numeral ? "number" : "atom";
  }

  private Term head(Term form) {
    return compound(form).head();
  }

  private Application compound(Term form) {
    if (form instanceof Application call) {
      return call;
    }
    throw fault(
        "bad argument in splice: the atom " + Printer.brief(form) + " has no arguments",
        "pass a list or a call");
  }

  private Application list(Term form) {
    Application list = Forms.as(form, Forms.LIST);
    if (list == null) {
      throw fault(
          "bad argument in splice: " + Printer.brief(form) + " is no list", "put it in brackets");
    }
    return list;
  }

  private Term lisp(Term form) {
    var text = new StringBuilder();
    Printer.writeLisp(
        form,
        calculator::digits,
        piece -> {
          budget().build(piece.length());
          text.append(piece);
          return true;
        });
    return Literal.of(text.toString());
  }

  Term gensym() {
    return Name.generated(++gensyms).term();
  }

  private Term gensymsFor(Application list) {
    var names = new ArrayList<Term>();
    while (names.size() < list.arity()) {
      names.add(gensym());
    }
    return Forms.list(names);
  }

  private Term pairs(Application first, Application second) {
    budget().build(first.arity());
    var pairs = new ArrayList<Term>();
    for (int i = 0; i < first.arity(); i++) {
      pairs.add(Expansion.CONS.apply(first.argument(i), second.argument(i)));
    }
    return Expansion.chain(pairs);
  }

  /** An error at the call that is being expanded. */
  Rejection fault(String cause, String fix) {
    Site at = Objects.requireNonNull(site);
    Diagnostic error =
        Diagnostic.of(at.place(), cause)
            .withNote(Option.none(), "in the expansion of " + Printer.brief(at.call()));
    if (!Prelude.holds(at.macro().place())) {
      error = error.withNote(Option.some(at.macro().place()), "the macro is defined here");
    }
    return new Rejection(error.withFix(fix));
  }
}
