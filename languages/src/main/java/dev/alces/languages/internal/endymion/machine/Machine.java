package dev.alces.languages.internal.endymion.machine;

import dev.alces.howl.internal.number.Calculator;
import dev.alces.kernel.Application;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Span;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.machine.Meter;
import dev.alces.languages.internal.endymion.machine.Instruction.Op;
import dev.alces.languages.internal.endymion.syntax.Forms;
import dev.alces.languages.internal.endymion.syntax.Name;
import dev.alces.languages.internal.endymion.syntax.Printer;
import dev.alces.languages.internal.text.Advice;
import dev.alces.languages.internal.text.Rejection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Runs compiled forms, and keeps the global variables between them. A step is a call of a function,
 * or a jump.
 */
public final class Machine {
  /** So many calls may be in progress. More are taken for a recursion that has no end. */
  private static final int MOST_CALLS = 1_000_000;

  final Meter meter;
  final Host host;
  final Arithmetic arithmetic;
  private final Tracer tracer;
  private final Map<Name, Global> globals = new HashMap<>();
  private long serials;

  private Stacks stacks = new Stacks();

  public Machine(Calculator calculator, Host host) {
    this.meter = calculator.meter;
    this.arithmetic = new Arithmetic(calculator);
    this.host = host;
    this.tracer = new Tracer(host);
  }

  /**
   * The value of an expanded form, which becomes that of {@code %}. At a limit no cleanup of a
   * {@code protect} runs, but what {@code let} has set is still put back.
   *
   * @throws Rejection if the form is ill-formed, or raises an error
   * @throws dev.alces.kernel.internal.machine.Stopped if a limit is reached
   */
  public Term evaluate(Term form, Span place) {
    Instruction code = new Compiler(this).compile(form, place);
    stacks = new Stacks();
    try {
      Term value = run(code);
      global(Name.of("%")).set(value);
      return value;
    } finally {
      stacks.abandon();
    }
  }

  /** The built-in functions, and the global names that have a value. */
  public List<String> names() {
    var names = new ArrayList<String>();
    for (Primitive primitive : Primitive.values()) {
      names.add(primitive.spelling);
    }
    for (Global global : globals.values()) {
      if (!global.name.equals(Forms.nameOf(global.get()))) {
        names.add(global.name.written());
      }
    }
    return names;
  }

  Global global(Name name) {
    Global global = globals.get(name);
    if (global == null) {
      global = new Global(name.at(null));
      globals.put(global.name, global);
    }
    return global;
  }

  long serial() {
    return ++serials;
  }

  static Fault notAFunction(String kind, Name name) {
    return new Fault(
        kind + " used as a function: " + name,
        kind.equals("macro")
            ? "define a macro before its calls, call it by name, and let it expand to something else"
            : "call it by name, or wrap it in a lambda");
  }

  private Term run(Instruction code) {
    Instruction at = code;
    while (at.op != Op.HALT) {
      try {
        at = execute(at);
      } catch (Fault fault) {
        at = stacks.unwind(new Frame.Failure(fault.at(at.place)));
      }
    }
    return stacks.pop();
  }

  /** Gives the instruction to go on with. */
  private Instruction execute(Instruction at) {
    switch (at.op) {
      case CONSTANT -> stacks.push((Term) at.operand());
      case LOCAL -> stacks.push(stacks.environment.up(at.count).slots[at.index]);
      case SET_LOCAL ->
          stacks.environment.up(at.count).slots[at.index] =
              Global.isUndefined(stacks.top()) ? (Term) at.operand() : stacks.top();
      case GLOBAL -> stacks.push(((Global) at.operand()).get());
      case SET_GLOBAL -> ((Global) at.operand()).set(stacks.top());
      case POP -> stacks.pop();
      case LABEL, HALT -> {}
      case JUMP -> {
        return at.target();
      }
      case UNLESS, WHEN -> {
        return Primitive.holds(stacks.pop()) == (at.op == Op.WHEN) ? at.target() : at.next;
      }
      case CALL -> {
        return call(at, at.count, true);
      }
      case PRIMITIVE -> {
        meter.poll();
        stacks.push(((Primitive) at.operand()).apply(stacks.pop(at.count), this));
      }
      case CLOSURE ->
          stacks.push(
              Literal.of(new Closure(serial(), (Closure.Code) at.operand(), stacks.environment)));
      case RETURN -> {
        var call = (Frame.Call) stacks.discard();
        stacks.environment = call.environment;
        return call.next;
      }
      case BIND -> stacks.environment = new Environment(stacks.pop(at.count), stacks.environment);
      case UNBIND -> stacks.environment = stacks.environment.up(1);
      case REBIND -> {
        var rebinding = new Rebinding((Rebinding.Places) at.operand(), stacks.environment.slots);
        stacks.frame = new Frame.Saved(stacks.frame, rebinding);
        rebinding.store();
      }
      case RESTORE -> stacks.discard();
      case MARK -> stacks.mark();
      case UNMARK -> {
        stacks.discard();
        stacks.environment = stacks.environment.up(1);
      }
      case EXIT -> {
        return exit(at);
      }
      case PROTECT -> stacks.guard(at.target());
      case UNPROTECT -> {
        stacks.discard();
        stacks.frame = new Frame.Cleaning(stacks.frame, null);
      }
      case RESUME -> {
        Frame.Exit exit = ((Frame.Cleaning) stacks.discard()).exit;
        return exit == null ? at.next : stacks.unwind(exit);
      }
      case DEFINE -> {
        return define(at);
      }
      case FAIL -> throw (Fault) at.operand();
      case TRACE, TRACE_ENTRY, TRACE_EXIT -> {
        return trace(at);
      }
    }
    return at.next;
  }

  /** Applies the value under so many arguments. What is no function stays a term. */
  private Instruction call(Instruction at, int given, boolean traceable) {
    int count = given;
    Term function = stacks.under(count);
    Global named = Forms.content(function) instanceof Name name ? global(name) : null;
    while (named != null && named.primitive == Primitive.FUNCALL) {
      Primitive.FUNCALL.checkCount(count);
      stacks.removeUnder(count--);
      function = stacks.under(count);
      named = Forms.content(function) instanceof Name name ? global(name) : null;
    }
    if (named != null && Forms.content(named.get()) instanceof Closure) {
      function = named.get();
      stacks.setUnder(count, function);
    }
    if (traceable && !tracer.isIdle()) {
      Environment wrapped = tracer.wrap(function, stacks.top(count));
      if (wrapped != null) {
        stacks.pop(count + 1);
        enter(at, wrapped, true);
        return Tracer.wrapper(wrapped, at.place);
      }
    }
    if (Forms.content(function) instanceof Closure closure) {
      Closure.Code code = closure.code;
      if (count != code.arity()) {
        throw Fault.wrongCount(
            Printer.brief(code.name()), count, Advice.count(code.arity(), "argument"));
      }
      meter.charge(null);
      enter(at, new Environment(stacks.pop(count + 1), closure.environment), false);
      return code.entry();
    }
    meter.poll();
    Term[] arguments = stacks.pop(count);
    stacks.setUnder(0, named == null ? function.apply(arguments) : apply(named, arguments));
    return at.next;
  }

  private Term apply(Global named, Term[] arguments) {
    if (named.primitive != null) {
      return named.primitive.apply(arguments, this);
    }
    Name name = named.name;
    if (host.isMacro(name) || Forms.isSpecial(name.written())) {
      throw notAFunction(host.isMacro(name) ? "macro" : "special form", name);
    }
    if (name.written().startsWith("#")) {
      throw new Fault("unknown host function " + name, "use #vector or #fib");
    }
    return name.term().apply(arguments);
  }

  private void enter(Instruction at, Environment callee, boolean traced) {
    if (stacks.frame.calls >= MOST_CALLS) {
      throw meter.stopped(
          Stop.Reason.SIZE,
          "the recursion limit of " + MOST_CALLS + " nested calls was reached at " + at.place);
    }
    stacks.frame = new Frame.Call(stacks.frame, at.next, stacks.environment, traced);
    stacks.environment = callee;
  }

  private Instruction exit(Instruction at) {
    Frame.Mark mark = stacks.environment.up(at.count).mark;
    if (mark == null) {
      throw new Fault(
          "the block or tagbody of this jump has already ended",
          "call the function while its block or tagbody is running");
    }
    meter.charge(null);
    return stacks.unwind(new Frame.Jump(mark, at.target(), stacks.pop()));
  }

  private Instruction define(Instruction at) {
    try {
      host.define((Term) at.operand(), at.place);
    } catch (Rejection illFormed) {
      return stacks.unwind(new Frame.Failure(illFormed));
    }
    stacks.push(Forms.FALSE);
    return at.next;
  }

  private Instruction trace(Instruction at) {
    Term condition = stacks.pop();
    if (at.op == Op.TRACE) {
      tracer.trace((Global) at.operand(), stacks.pop(), condition);
      stacks.push(Forms.DONE);
      return at.next;
    }
    var call = (Application) stacks.environment.slots[Tracer.CALL];
    boolean reported = Primitive.holds(condition);
    if (at.op == Op.TRACE_EXIT) {
      if (reported) {
        tracer.left(call, stacks.top(), stacks.frame.traced);
      }
      return at.next;
    }
    if (reported) {
      tracer.entered(call, stacks.frame.traced);
    }
    stacks.push(stacks.environment.slots[Tracer.FUNCTION]);
    for (int i = 0; i < call.arity(); i++) {
      stacks.push(call.argument(i));
    }
    return call(at, call.arity(), false);
  }
}
