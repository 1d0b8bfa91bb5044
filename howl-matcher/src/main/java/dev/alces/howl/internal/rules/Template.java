package dev.alces.howl.internal.rules;

import dev.alces.howl.internal.pattern.Form;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.machine.Meter;
import dev.alces.kernel.internal.term.Word;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns a body into {@link Code}, with a hole for each of some names. Where a hole lies inside a
 * scoping construct, that construct's own names get a {@code $}, so that no value is captured.
 */
public final class Template {
  /** What a name in the body stands for, where it is not itself. */
  private static final class Scope {
    final Map<Term, Code> names;
    final boolean slots;

    Scope(Map<Term, Code> names, boolean slots) {
      this.names = names;
      this.slots = slots;
    }
  }

  private record Compiled(Scope scope, Code code) {}

  /** An application, with the code of the parts so far, the head first. */
  private static final class Visit {
    final Application term;
    final Scope scope;
    final List<Code> done = new ArrayList<>();

    /** The scopes of successive declarations, if the first argument has any, or this is them. */
    @Nullable List<Scope> chain;

    /** The scope of the first argument, if this is a declaration. */
    @Nullable Scope declared;

    boolean isList;

    Visit(Application term, Scope scope) {
      this.term = term;
      this.scope = scope;
    }
  }

  private final boolean lexical;

  /** The {@code Slot} and {@code SlotSequence} terms that have been given holes. */
  private final List<Term> slots;

  private final Meter meter;

  /** The shared parts that have been compiled, with the scope in which they were. */
  private final IdentityHashMap<Term, Compiled> compiled = new IdentityHashMap<>(4);

  private Template(boolean lexical, List<Term> slots, Meter meter) {
    this.lexical = lexical;
    this.slots = slots;
    this.meter = meter;
  }

  /** For a rule, whose names are replaced even where an inner construct declares them. */
  public static Code ofRule(Term body, List<Term> names, Meter meter) {
    return new Template(false, List.of(), meter).compile(body, scopeOf(names));
  }

  /** For {@code With} and its like, whose names an inner construct may hide. */
  public static Code ofScope(Term body, List<Term> names, Meter meter) {
    return new Template(true, List.of(), meter).compile(body, scopeOf(names));
  }

  /** For a pure function. The list receives the slot that each hole stands for. */
  public static Code ofSlots(Term body, List<Term> slots, Meter meter) {
    return new Template(true, slots, meter).compile(body, new Scope(Map.of(), true));
  }

  private static Scope scopeOf(List<Term> names) {
    var holes = new HashMap<Term, Code>();
    for (int slot = 0; slot < names.size(); slot++) {
      holes.put(names.get(slot), new Code.Hole(slot));
    }
    return new Scope(holes, false);
  }

  private Code compile(Term body, Scope scope) {
    Code code = whole(body, scope);
    var visits = new ArrayDeque<Visit>();
    if (code == null) {
      visits.push(enter((Application) body, scope));
    }
    while (code == null || !visits.isEmpty()) {
      meter.chore();
      Visit visit = visits.element();
      if (code != null) {
        visit.done.add(code);
      }
      if (visit.done.size() > visit.term.arity()) {
        code = leave(visits.pop());
      } else {
        code = nextPart(visit, visits);
      }
    }
    return code;
  }

  /** The code of the visit's next part, or null after starting a visit to it. */
  private @Nullable Code nextPart(Visit visit, ArrayDeque<Visit> visits) {
    int index = visit.done.size() - 1;
    Term part = index < 0 ? visit.term.head() : visit.term.argument(index);
    List<Scope> chain = visit.chain;
    if (chain != null && (index == 0 || (visit.isList && index > 0))) {
      Visit inner = null;
      if (!visit.isList && part instanceof Application list && Terms.hasHead(list, Names.LIST)) {
        inner = new Visit(list, visit.scope);
        inner.chain = chain;
        inner.isList = true;
      } else if (Binder.initialised(part)) {
        inner = new Visit((Application) part, chain.get(index));
        inner.declared = visit.scope;
      }
      if (inner != null) {
        visits.push(inner);
        return null;
      }
    }
    Scope scope = index == 0 && visit.declared != null ? visit.declared : visit.scope;
    Code code = whole(part, scope);
    if (code == null) {
      visits.push(enter((Application) part, scope));
    }
    return code;
  }

  /** The code of a term that need not be entered. */
  private @Nullable Code whole(Term term, Scope scope) {
    if (!(term instanceof Application call)) {
      Code hole = Form.isName(term) ? scope.names.get(term) : null;
      return hole == null ? new Code.Constant(term) : hole;
    }
    if (!scope.slots) {
      if (scope.names.isEmpty()) {
        return new Code.Constant(term);
      }
    } else if (isPureFunction(call)) {
      return new Code.Constant(term);
    } else if ((Terms.hasHead(call, Names.SLOT) || Terms.hasHead(call, Names.SLOT_SEQUENCE))
        && call.arity() == 1
        && call.argument(0) instanceof Word) {
      if (!slots.contains(call)) {
        slots.add(call);
      }
      return new Code.Hole(slots.indexOf(call));
    }
    Compiled known = compiled.get(term);
    return known != null && known.scope() == scope ? known.code() : null;
  }

  private static boolean isPureFunction(Application term) {
    return Terms.hasHead(term, Names.FUNCTION)
        && (term.arity() == 1 || (term.arity() > 1 && Terms.is(term.argument(0), Names.NULL)));
  }

  private Visit enter(Application term, Scope outer) {
    if (outer.slots) {
      return new Visit(term, outer);
    }
    if (!Binder.declares(term)) {
      List<Symbol> names = Binder.patternNames(term);
      return new Visit(term, names.isEmpty() ? outer : bind(outer, names, hasHole(term, outer)));
    }
    boolean sequential = Terms.headName(term).equals("Let");
    boolean renames = hasHole(term, outer);
    var chain = new ArrayList<Scope>();
    var declared = new ArrayList<Symbol>();
    Scope inner = outer;
    for (Term declaration : Terms.listed(term.argument(0))) {
      chain.add(inner);
      Symbol name = Binder.declared(declaration);
      if (name != null && sequential) {
        inner = bind(inner, List.of(name), renames);
      } else if (name != null) {
        declared.add(name);
      }
    }
    var visit = new Visit(term, sequential ? inner : bind(outer, declared, renames));
    visit.chain = chain;
    return visit;
  }

  private Scope bind(Scope outer, List<Symbol> names, boolean renames) {
    meter.chore();
    var inner = new HashMap<>(outer.names);
    for (Symbol name : names) {
      if (!(outer.names.get(name) instanceof Code.Hole)) {
        if (renames && !name.name().endsWith("$")) {
          inner.put(name, new Code.Constant(Symbol.of(name.name() + "$")));
        }
      } else if (lexical) {
        inner.put(name, new Code.Constant(renames ? Symbol.of(name.name() + "$") : name));
      }
    }
    return new Scope(inner, false);
  }

  /** Whether a hole occurs in a construct, under a name that the construct does not hide. */
  private boolean hasHole(Application construct, Scope scope) {
    var hidden = new HashSet<Term>();
    if (lexical && Binder.declares(construct)) {
      for (Term declaration : Terms.listed(construct.argument(0))) {
        hidden.add(Objects.requireNonNullElse(Binder.declared(declaration), Names.NULL));
      }
    } else if (lexical) {
      hidden.addAll(Binder.patternNames(construct));
    }
    var seen = Collections.newSetFromMap(new IdentityHashMap<Term, Boolean>());
    var pending = new ArrayDeque<Term>();
    pending.push(construct);
    while (!pending.isEmpty()) {
      meter.chore();
      Term next = pending.pop();
      if (!(next instanceof Application call)) {
        if (scope.names.get(next) instanceof Code.Hole && !hidden.contains(next)) {
          return true;
        }
      } else if (seen.add(call)) {
        pending.push(call.head());
        pending.addAll(Rope.argumentsOf(call).toList());
      }
    }
    return false;
  }

  private Code leave(Visit visit) {
    Code head = visit.done.remove(0);
    var terms = new ArrayList<Term>();
    for (Code part : visit.done) {
      if (part instanceof Code.Constant constant) {
        terms.add(constant.term);
      }
    }
    Code code =
        head instanceof Code.Constant operator && terms.size() == visit.done.size()
            ? new Code.Constant(Terms.rebuild(visit.term, operator.term, Rope.of(terms)))
            : new Code.Apply(head, visit.done.toArray(new Code[0]));
    if (visit.chain == null && visit.declared == null) {
      compiled.put(visit.term, new Compiled(visit.scope, code));
    }
    return code;
  }
}
