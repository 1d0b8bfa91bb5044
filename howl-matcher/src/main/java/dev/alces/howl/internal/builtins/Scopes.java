package dev.alces.howl.internal.builtins;

import dev.alces.howl.internal.eval.Call;
import dev.alces.howl.internal.eval.Entry;
import dev.alces.howl.internal.eval.Machine;
import dev.alces.howl.internal.eval.Primitive;
import dev.alces.howl.internal.eval.Refusal;
import dev.alces.howl.internal.rules.Binder;
import dev.alces.howl.internal.rules.Code;
import dev.alces.howl.internal.rules.Template;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Runs;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.machine.Meter;
import dev.alces.kernel.internal.term.Word;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Local names: by substitution, by fresh symbols, and for a while. */
final class Scopes implements Primitive.Family {
  static final String FUNCTIONS =
      """
      2 2 With Module Block Let : HoldAll
      1 3 Function : HoldAll
      """;

  private static final int REMEMBERED = 256;

  /** The body of a function, with a hole for each of the parameters or slots. */
  private record Body(Code code, List<Term> holes) {}

  private final IdentityHashMap<Term, Body> bodies = new IdentityHashMap<>();

  @Override
  public @Nullable Term apply(Call call) {
    if (call.name.equals("Function")) {
      return null;
    }
    Term[] declarations = Terms.listed(call.get(0));
    if (call.name.equals("Let")) {
      return call.machine.eval(nest(declarations, call.get(1)));
    }
    if (!Terms.hasHead(call.get(0), Names.LIST)) {
      throw new Refusal("lvlist", "expected a list of local names, but found ``", call.get(0));
    }
    List<Term> names = names(declarations, call.name.equals("With"));
    var initial = new Term[declarations.length];
    for (int i = 0; i < initial.length; i++) {
      initial[i] =
          Terms.hasHead(declarations[i], Names.SET)
              ? ((Application) declarations[i]).argument(1)
              : Names.NULL;
    }
    return call.machine.evalAll(initial, values -> enter(call, declarations, names, values));
  }

  /** {@code Let[{a, b}, body] = With[{a}, With[{b}, body]]}. */
  private static Term nest(Term[] declarations, Term body) {
    for (int i = declarations.length - 1; i >= 0; i--) {
      names(new Term[] {declarations[i]}, true);
      body = Expression.of(Names.WITH, Expression.of(Names.LIST, declarations[i]), body);
    }
    return body;
  }

  private static List<Term> names(Term[] declarations, boolean needValues) {
    var names = new LinkedHashSet<Term>();
    for (Term declaration : declarations) {
      Symbol name = Binder.declared(declaration);
      if (name == null || (needValues && !Binder.initialised(declaration))) {
        String expected = needValues ? "name = value" : "a name, or name = value";
        throw new Refusal("lvsym", "expected " + expected + ", but found ``", declaration);
      }
      if (!names.add(name)) {
        throw new Refusal("dup", "the local name `` is declared twice", name);
      }
    }
    return new ArrayList<>(names);
  }

  private static Term enter(Call call, Term[] declarations, List<Term> names, Term[] values) {
    Machine machine = call.machine;
    boolean dynamic = call.name.equals("Block");
    if (dynamic) {
      machine.push(machine::eval);
    }
    for (int i = 0; i < values.length; i++) {
      Term declaration = declarations[i];
      boolean delayed = Binder.initialised(declaration) && !Terms.hasHead(declaration, Names.SET);
      Term value = delayed ? ((Application) declaration).argument(1) : values[i];
      if (call.name.equals("With")) {
        values[i] = value;
        continue;
      }
      Symbol name = dynamic ? (Symbol) names.get(i) : machine.symbols.fresh((Symbol) names.get(i));
      Entry entry = dynamic ? localise(machine, name) : machine.symbols.entry(name);
      if (Binder.initialised(declaration)) {
        machine.symbols.setValue(entry, value, null);
      }
      values[i] = name;
    }
    return dynamic
        ? machine.eval(call.get(1))
        : machine.eval(Template.ofScope(call.get(1), names, machine.meter), values);
  }

  /** Clears a symbol until what is pushed next has ended, in whatever way. */
  static Entry localise(Machine machine, Symbol name) {
    Entry entry = machine.symbols.entry(name);
    Entry.Saved saved = machine.symbols.suspend(entry);
    machine.push(Machine.finallyDo(() -> machine.symbols.restore(entry, saved)));
    return entry;
  }

  @Override
  public @Nullable Term applyCurried(Call call) {
    Application function = Terms.as(call.term.head(), Names.FUNCTION);
    if (function == null || function.arity() == 0 || function.arity() > 3) {
      return null;
    }
    Body body = bodyOf(function, call.machine.meter);
    var values = new Term[body.holes().size()];
    for (int i = 0; i < values.length; i++) {
      Term hole = body.holes().get(i);
      long number = hole instanceof Application slot ? ((Word) slot.argument(0)).word : i + 1;
      boolean run = Terms.hasHead(hole, Names.SLOT_SEQUENCE);
      if (number < (run ? 1 : 0) || number > call.arity() + (run ? 1 : 0)) {
        throw new Refusal("slotn", "`` cannot be filled from ``", hole, call.term);
      }
      values[i] =
          run
              ? Runs.of(call.term.rope.slice((int) number - 1, call.arity()))
              : number == 0 ? function : call.get((int) number - 1);
    }
    call.machine.meter.charge(null);
    call.machine.activate(false);
    return call.machine.eval(body.code(), values);
  }

  private Body bodyOf(Application function, Meter meter) {
    Body body = bodies.get(function);
    if (body == null) {
      Term text = function.argument(function.arity() == 1 ? 0 : 1);
      if (function.arity() == 1 || Terms.is(function.argument(0), Names.NULL)) {
        var slots = new ArrayList<Term>();
        body = new Body(Template.ofSlots(text, slots, meter), slots);
      } else {
        List<Term> names = names(Terms.listed(function.argument(0)), false);
        body = new Body(Template.ofScope(text, names, meter), names);
      }
      if (bodies.size() == REMEMBERED) {
        bodies.clear();
      }
      bodies.put(function, body);
    }
    return body;
  }
}
