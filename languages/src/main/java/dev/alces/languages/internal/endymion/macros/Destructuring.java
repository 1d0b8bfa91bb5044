package dev.alces.languages.internal.endymion.macros;

import dev.alces.kernel.Application;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Span;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.endymion.syntax.Forms;
import dev.alces.languages.internal.endymion.syntax.Printer;
import dev.alces.languages.internal.text.Rejection;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/** Rewrites an assignment, or a {@code let}, whose left sides are more than names. */
final class Destructuring {
  /** An item of a list pattern, and the form for its part of the list. */
  private record Part(Term item, Term value, boolean advances) {}

  /** A list pattern, and the variable that goes along its value. */
  private record Walk(Application pattern, Term cursor) {}

  private static final Term ZERO = Numeral.of(0);

  private final Helpers helpers;
  private final Span place;

  Destructuring(Helpers helpers, Span place) {
    this.helpers = helpers;
    this.place = place;
  }

  /** The left sides of a let's equations. The compiler refuses whatever else is among them. */
  static List<Term> leftSides(Term bindings) {
    var sides = new ArrayList<Term>();
    for (Term binding : Forms.items(bindings)) {
      Application equation = Forms.as(binding, "=", 2);
      sides.add(equation == null ? ZERO : equation.argument(0));
    }
    return sides;
  }

  /**
   *
   *
   * <pre>
   * a[i] := v     is  arrstore(a, v, i)
   * f(x) := b     is  f := nlambda(f, [x], b)
   * [a, b] := v   is  let([g = need_length_equal(v, 2)], a := car(g), g := cdr(g), b := car(g))
   * </pre>
   */
  Term assignment(Term left, Term right) {
    if (!(left instanceof Application target)) {
      return Forms.call(":=", left, right);
    }
    String operator = Forms.operator(target);
    if (operator.equals(Forms.INDEX) && target.arity() > 0) {
      List<Term> arguments = Forms.arguments(target, 0);
      arguments.add(1, right);
      return Forms.call("arrstore", arguments);
    }
    if (operator.equals(Forms.LIST)) {
      Term cursor = helpers.gensym();
      var let = new ArrayList<Term>();
      let.add(Forms.list(List.of(Forms.call("=", cursor, checked(target, right)))));
      for (Part part : parts(target, cursor)) {
        advance(part, cursor, let);
        let.add(Forms.call(":=", part.item(), part.value()));
      }
      if (target.arity() == 0) {
        let.add(cursor);
      }
      return Forms.call("let", let);
    }
    if (Forms.isBuiltInSyntax(target)) {
      throw Rejection.of(
          place,
          "cannot assign to " + Printer.brief(left),
          "assign to a name, f(x), a[i] or a list of these");
    }
    Term head = target.head();
    Term name = head instanceof Application ? Literal.of(Printer.brief(head)) : head;
    return Forms.call(
        ":=", head, Forms.call("nlambda", name, Forms.list(Forms.arguments(target, 0)), right));
  }

  /**
   * A let without list patterns. Their names start at 0 and are assigned before the body. Their
   * cells and special variables are bound by an inner let, once all the parts are known.
   */
  Term let(Application let, List<Term> leftSides) {
    List<Term> given = Forms.items(let.argument(0));
    var bindings = new ArrayList<Term>();
    var steps = new ArrayList<Term>();
    var places = new ArrayList<Term>();
    boolean bracketed = Forms.operator(let.argument(0)).equals(Forms.LIST);
    for (int i = 0; i < given.size(); i++) {
      Application equation = Forms.as(given.get(i), "=", 2);
      Application pattern = Forms.as(leftSides.get(i), Forms.LIST);
      if (equation == null) {
        bindings.add(given.get(i));
      } else if (pattern == null) {
        bindings.add(equation.head().apply(leftSides.get(i), equation.argument(1)));
      } else {
        bracketed = true;
        Term cursor = helpers.gensym();
        bindings.add(Forms.call("=", cursor, checked(pattern, equation.argument(1))));
        bind(new Walk(pattern, cursor), bindings, steps, places);
      }
    }
    List<Term> body = Forms.arguments(let, 1);
    if (body.isEmpty() && !steps.isEmpty()) {
      body.add(Forms.FALSE);
    }
    if (places.isEmpty()) {
      steps.addAll(body);
    } else {
      body.add(0, Forms.list(places));
      steps.add(Forms.call("let", body));
    }
    steps.add(0, bracketed ? Forms.list(bindings) : bindings.get(0));
    return Forms.call("let", steps);
  }

  private void bind(Walk outermost, List<Term> bindings, List<Term> steps, List<Term> places) {
    var walks = new ArrayDeque<Walk>();
    walks.add(outermost);
    while (!walks.isEmpty()) {
      Walk walk = walks.remove();
      for (Part part : parts(walk.pattern(), walk.cursor())) {
        Term item = part.item();
        boolean plain = Forms.nameOf(item) != null && !Forms.isSpecialVariable(Forms.word(item));
        Term variable = plain ? item : helpers.gensym();
        Application inner = Forms.as(item, Forms.LIST);
        if (inner != null) {
          walks.add(new Walk(inner, variable));
        } else if (!plain) {
          places.add(Forms.call("=", pinned(item, bindings), variable));
        }
        bindings.add(Forms.call("=", variable, ZERO));
        advance(part, walk.cursor(), steps);
        steps.add(
            Forms.call(
                ":=", variable, inner == null ? part.value() : checked(inner, part.value())));
      }
    }
  }

  /** A cell whose array and indices are evaluated with the bindings, outside the new names. */
  private Term pinned(Term item, List<Term> bindings) {
    Application cell = Forms.as(item, Forms.INDEX);
    if (cell == null) {
      return item;
    }
    List<Term> operands = Forms.arguments(cell, 0);
    for (int i = 0; i < operands.size(); i++) {
      if (!(operands.get(i) instanceof Numeral)) {
        Term variable = helpers.gensym();
        bindings.add(Forms.call("=", variable, operands.set(i, variable)));
      }
    }
    return cell.head().apply(operands);
  }

  private static void advance(Part part, Term cursor, List<Term> steps) {
    if (part.advances()) {
      steps.add(Forms.call(":=", cursor, Forms.call("cdr", cursor)));
    }
  }

  private List<Part> parts(Application pattern, Term cursor) {
    var parts = new ArrayList<Part>();
    int fixed = fixedItems(pattern);
    for (int i = 0; i < fixed; i++) {
      parts.add(new Part(pattern.argument(i), Forms.call("car", cursor), i > 0));
    }
    if (fixed < pattern.arity()) {
      parts.add(new Part(pattern.argument(fixed + 1), cursor, fixed > 0));
    }
    return parts;
  }

  private Term checked(Application pattern, Term value) {
    int fixed = fixedItems(pattern);
    return fixed == pattern.arity()
        ? Forms.call("need_length_equal", value, Numeral.of(fixed))
        : Forms.call("need_length_greater", value, Numeral.of(fixed - 1L));
  }

  /** How many items come before {@code dot}. */
  private int fixedItems(Application pattern) {
    for (int i = 0; i < pattern.arity(); i++) {
      if (Forms.word(pattern.argument(i)).equals("dot")) {
        if (i != pattern.arity() - 2) {
          throw Rejection.of(
              Forms.placeOf(pattern.argument(i), place),
              "bad pattern: " + Printer.brief(pattern),
              "put exactly one item after dot");
        }
        return i;
      }
    }
    return pattern.arity();
  }
}
