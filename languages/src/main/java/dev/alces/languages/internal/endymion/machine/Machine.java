package dev.alces.languages.internal.endymion.machine;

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
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Runs compiled forms, and keeps the global variables between them. Its operand stack and its
 * control stack are on the heap. A step is a call of a function, or a jump.
 */
public final class Machine {
  /** So many calls may be in progress. More are taken for a recursion that has no end. */
  private static final int MOST_CALLS = 1_000_000;

  private static final int FIRST_CAPACITY = 64;
  private static final Term[] NO_SLOTS = {};

  final Meter meter;
  final Host host;
  private final Tracer tracer;
  private final Map<Name, Global> globals = new HashMap<>();
  private long serials;

  private Term[] stack = NO_SLOTS;
  private int height;
  private Frame frame = new Frame.Base();
  private Environment environment = new Environment(NO_SLOTS, null);

  public Machine(Meter meter, Host host) {
    this.meter = meter;
    this.host = host;
    this.tracer = new Tracer(host);
  }

  /**
   * The value of an expanded form, which becomes that of {@code %}. At a limit no cleanup of a
   * {@code protect} runs, but what {@code let} has set is still put back.
   *
   * @throws Rejection if the form is ill-formed, or raises an error
   * @throws Stopped if a limit is reached
   */
  public Term evaluate(Term form, Span place) {
    Instruction code = new Compiler(this).compile(form, place);
    stack = new Term[FIRST_CAPACITY];
    height = 0;
    try {
      Term value = run(code);
      global(Name.of("%")).set(value);
      return value;
    } finally {
      stack = NO_SLOTS;
      environment = new Environment(NO_SLOTS, null);
      while (frame.below != null) {
        discard();
      }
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

  /** The value of {@code %}. */
  public Term lastValue() {
    return global(Name.of("%")).get();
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
        at = unwind(new Frame.Failure(fault.at(at.place)));
      }
    }
    return pop();
  }

  /** Gives the instruction to go on with. */
  private Instruction execute(Instruction at) {
    switch (at.op) {
      case CONSTANT -> push((Term) at.operand());
      case LOCAL -> push(environment.up(at.count).slots[at.index]);
      case SET_LOCAL ->
          environment.up(at.count).slots[at.index] =
              Global.isUndefined(top()) ? (Term) at.operand() : top();
      case GLOBAL -> push(((Global) at.operand()).get());
      case SET_GLOBAL -> ((Global) at.operand()).set(top());
      case POP -> height--;
      case LABEL, HALT -> {}
      case JUMP -> {
        return at.target();
      }
      case UNLESS, WHEN -> {
        return Primitive.holds(pop()) == (at.op == Op.WHEN) ? at.target() : at.next;
      }
      case CALL -> {
        return call(at, at.count, true);
      }
      case PRIMITIVE -> {
        meter.chore();
        push(((Primitive) at.operand()).apply(pop(at.count), this));
      }
      case CLOSURE ->
          push(Literal.of(new Closure(serial(), (Closure.Code) at.operand(), environment)));
      case RETURN -> {
        var call = (Frame.Call) discard();
        environment = call.environment;
        return call.next;
      }
      case BIND -> environment = new Environment(pop(at.count), environment);
      case UNBIND -> environment = environment.up(1);
      case REBIND -> {
        var rebinding = new Rebinding((Rebinding.Places) at.operand(), environment.slots);
        frame = new Frame.Saved(frame, rebinding);
        rebinding.store();
      }
      case RESTORE -> discard();
      case MARK -> {
        environment = new Environment(NO_SLOTS, environment);
        var mark = new Frame.Mark(frame, environment, height);
        environment.mark = mark;
        frame = mark;
      }
      case UNMARK -> {
        discard();
        environment = environment.up(1);
      }
      case EXIT -> {
        return exit(at);
      }
      case PROTECT -> frame = new Frame.Guard(frame, at.target(), environment, height);
      case UNPROTECT -> {
        discard();
        frame = new Frame.Cleaning(frame, null);
      }
      case RESUME -> {
        Frame.Exit exit = ((Frame.Cleaning) discard()).exit;
        return exit == null ? at.next : unwind(exit);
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
    Term function = stack[height - count - 1];
    Global named = Forms.content(function) instanceof Name name ? global(name) : null;
    while (named != null && named.primitive == Primitive.FUNCALL) {
      Primitive.FUNCALL.checkCount(count);
      System.arraycopy(stack, height - count, stack, height - count - 1, count);
      height--;
      count--;
      function = stack[height - count - 1];
      named = Forms.content(function) instanceof Name name ? global(name) : null;
    }
    if (named != null && Forms.content(named.get()) instanceof Closure) {
      function = named.get();
      stack[height - count - 1] = function;
    }
    if (traceable && !tracer.isIdle()) {
      Environment wrapped =
          tracer.wrap(function, Arrays.asList(stack).subList(height - count, height));
      if (wrapped != null) {
        height -= count + 1;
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
      enter(at, new Environment(pop(count + 1), closure.environment), false);
      return code.entry();
    }
    meter.chore();
    Term[] arguments = pop(count);
    stack[height - 1] = named == null ? function.apply(arguments) : apply(named, arguments);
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
    if (frame.calls >= MOST_CALLS) {
      throw meter.stopped(
          Stop.Reason.STEPS,
          "the recursion limit of " + MOST_CALLS + " nested calls was reached at " + at.place);
    }
    frame = new Frame.Call(frame, at.next, environment, traced);
    environment = callee;
  }

  private Instruction exit(Instruction at) {
    Frame.Mark mark = environment.up(at.count).mark;
    if (mark == null) {
      throw new Fault(
          "the block or tagbody of this jump has already ended",
          "call the function while its block or tagbody is running");
    }
    meter.charge(null);
    return unwind(new Frame.Jump(mark, at.target(), pop()));
  }

  /** Leaves frames until the exit is complete, or a cleanup has to run first. */
  private Instruction unwind(Frame.Exit exit) {
    while (true) {
      if (exit instanceof Frame.Jump jump && frame == jump.mark()) {
        environment = jump.mark().environment;
        height = jump.mark().height;
        push(jump.value());
        return jump.target();
      }
      if (frame.below == null) {
        throw ((Frame.Failure) exit).error();
      }
      if (discard() instanceof Frame.Guard guard) {
        environment = guard.environment;
        height = guard.height;
        frame = new Frame.Cleaning(frame, exit);
        return guard.cleanup;
      }
    }
  }

  /** Takes the top frame off, and ends what it stands for. */
  private Frame discard() {
    Frame top = frame;
    frame = Objects.requireNonNull(top.below);
    if (top instanceof Frame.Mark mark) {
      mark.environment.mark = null;
    } else if (top instanceof Frame.Saved saved) {
      saved.rebinding.restore();
    }
    return top;
  }

  private Instruction define(Instruction at) {
    try {
      host.define((Term) at.operand(), at.place);
    } catch (Rejection illFormed) {
      return unwind(new Frame.Failure(illFormed));
    }
    push(Forms.FALSE);
    return at.next;
  }

  private Instruction trace(Instruction at) {
    Term condition = pop();
    if (at.op == Op.TRACE) {
      tracer.trace((Global) at.operand(), pop(), condition);
      push(Forms.DONE);
      return at.next;
    }
    var call = (Application) environment.slots[Tracer.CALL];
    boolean reported = Primitive.holds(condition);
    if (at.op == Op.TRACE_EXIT) {
      if (reported) {
        tracer.left(call, top(), frame.traced);
      }
      return at.next;
    }
    if (reported) {
      tracer.entered(call, frame.traced);
    }
    push(environment.slots[Tracer.FUNCTION]);
    for (int i = 0; i < call.arity(); i++) {
      push(call.argument(i));
    }
    return call(at, call.arity(), false);
  }

  private void push(Term value) {
    if (height == stack.length) {
      stack = Arrays.copyOf(stack, 2 * height);
    }
    stack[height++] = value;
  }

  private Term top() {
    return stack[height - 1];
  }

  private Term pop() {
    return stack[--height];
  }

  private Term[] pop(int count) {
    Term[] values = new Term[count];
    height -= count;
    System.arraycopy(stack, height, values, 0, count);
    return values;
  }
}
