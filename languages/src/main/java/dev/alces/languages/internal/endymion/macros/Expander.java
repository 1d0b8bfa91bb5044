package dev.alces.languages.internal.endymion.macros;

import dev.alces.howl.VariadicMatcher;
import dev.alces.howl.internal.number.Calculator;
import dev.alces.kernel.Application;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Observer;
import dev.alces.kernel.Program;
import dev.alces.kernel.Run;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Span;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.machine.Meter;
import dev.alces.kernel.internal.machine.Stopped;
import dev.alces.kernel.internal.term.Subterms;
import dev.alces.languages.internal.endymion.syntax.Forms;
import dev.alces.languages.internal.endymion.syntax.Name;
import io.vavr.control.Either;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The macros of a session. A kernel program is immutable, so one is built for the macros that a
 * statement can reach, and kept until a statement needs others.
 */
public final class Expander {

  private final RunOptions options;
  private final Meter meter;
  private final Helpers helpers;
  private final Prelude prelude = new Prelude();
  private final Map<Name, Definition> definitions = new HashMap<>();

  /** The macros whose rules the program has. It is closed under {@link Definition#mentions}. */
  private final Map<Name, Macro> loaded = new LinkedHashMap<>();

  private @Nullable Program program;

  /** How many macros have gone into programs since the last definition. */
  private int rebuilt;

  /**
   * The calculator's meter has the limits of the options. Each expansion runs on what is left of
   * them.
   */
  public Expander(RunOptions options, Calculator calculator) {
    this.options = options;
    this.meter = calculator.meter;
    this.helpers = new Helpers(calculator);
  }

  /**
   * Takes in a {@code ::=} form, in place of any earlier macro of its name.
   *
   * @throws dev.alces.languages.internal.text.Rejection if it is ill-formed
   */
  public void define(Term form, Span around) {
    Definition definition = Translation.of(form, around);
    definitions.put(definition.macro().name(), definition);
    loaded.clear();
    program = null;
    rebuilt = 0;
  }

  /** A fresh list of the names of all macros. */
  public List<String> names() {
    var names = new ArrayList<>(Prelude.NAMES);
    for (Name name : definitions.keySet()) {
      names.add(name.written());
    }
    return names;
  }

  public boolean isMacro(Name name) {
    return definitions.containsKey(name) || Prelude.defines(name);
  }

  /**
   * The form with all its macro calls expanded.
   *
   * @throws dev.alces.languages.internal.text.Rejection if a macro raises an error
   * @throws Stopped if a limit is reached
   */
  public Term expand(Term form, Span place) {
    var names = new ArrayDeque<Name>();
    long size = scan(form, names);
    if (size == 0) {
      return form;
    }
    Run run = load(names).run(remaining());
    Term scope = Literal.of(new Scope("", loaded, 0, place));
    Either<Stop, io.vavr.collection.List<Term>> result;
    helpers.begin(place, size);
    try {
      result = run.apply(Expansion.expand(scope).term(), form).take(1);
    } finally {
      helpers.forget();
      for (long step = run.statistics().steps(); step > 0; step--) {
        meter.charge(null);
      }
    }
    if (result.isLeft()) {
      throw new Stopped(restated(result.getLeft()));
    }
    return result.get().head();
  }

  /** Whether a {@code ::=} is in the form, or in a macro that it can reach. */
  public boolean mayDefine(Term form) {
    var names = new ArrayDeque<Name>();
    for (Term part : Subterms.of(form)) {
      if (Forms.content(part) instanceof Name name) {
        names.add(name);
      }
    }
    var seen = new HashSet<Name>();
    while (!names.isEmpty()) {
      Name name = names.remove();
      Definition definition = seen.add(name) ? definitions.get(name) : null;
      if (definition != null) {
        names.addAll(definition.mentions());
      }
    }
    return seen.contains(Name.of("::="));
  }

  /** Collects the macros that a form names, and gives its size; or 0 if it can call none. */
  private long scan(Term form, ArrayDeque<Name> names) {
    long size = 0;
    boolean calls = false;
    var pending = new ArrayDeque<Term>();
    if (!Forms.operator(form).equals("::=")) {
      pending.push(form);
    }
    while (!pending.isEmpty()) {
      meter.chore();
      size++;
      Term next = pending.pop();
      if (next instanceof Application call) {
        calls |= SpecialMacros.mayExpand(call);
        pending.push(call.head());
        pending.addAll(Forms.arguments(call, 0));
      } else if (Forms.content(next) instanceof Name name && isMacro(name)) {
        names.add(name);
      }
    }
    return calls || !names.isEmpty() ? size : 0;
  }

  private Program load(ArrayDeque<Name> names) {
    if (program != null && loaded.keySet().containsAll(names)) {
      return program;
    }
    program = null;
    // Once the small programs have cost as much as one for all the macros would, that one is built.
    if (rebuilt >= definitions.size()) {
      names.addAll(definitions.keySet());
    }
    loaded.clear();
    Program.Builder builder =
        Program.builder()
            .matcher(VariadicMatcher.builder().variablesOnly().build())
            .rules(Expansion.rules())
            .rules(SpecialMacros.rules());
    helpers.install(builder);
    while (!names.isEmpty()) {
      Name name = names.remove();
      if (isMacro(name) && !loaded.containsKey(name)) {
        Definition definition = definitions.computeIfAbsent(name, prelude::definition);
        loaded.put(name, definition.macro());
        builder.rules(definition.rules());
        names.addAll(definition.mentions());
      }
    }
    rebuilt += loaded.size();
    program = builder.buildOrThrow();
    return program;
  }

  /** The program of all the macros that have been defined, and of the built-in ones they use. */
  public Program program() {
    return load(new ArrayDeque<>(definitions.keySet()));
  }

  private RunOptions remaining() {
    RunOptions left = options.withEngine(RunOptions.Engine.AUTOMATON);
    for (long most : options.maxSteps()) {
      left = left.withMaxSteps(Math.max(0, most - meter.steps()));
    }
    for (Duration most : options.timeout()) {
      Duration time = most.minus(meter.elapsed());
      left = left.withTimeout(time.isNegative() ? Duration.ZERO : time);
    }
    for (Observer observer : options.observer()) {
      left = left.withObserver(new MacroSteps(observer));
    }
    return left;
  }

  /** A stop in terms of the session's limits, and of the macros that a person wrote. */
  private Stop restated(Stop stop) {
    String cause = stop.cause();
    try {
      if (stop.reason() == Stop.Reason.TIME) {
        meter.poll();
      } else if (options.maxSteps().contains(meter.steps())) {
        meter.charge(null);
      }
    } catch (Stopped own) {
      cause = own.stop.cause();
    }
    return Stop.of(stop.reason(), cause, stop.rules().filter(rule -> rule.span().isDefined()));
  }
}
