package dev.alces.kernel.internal.machine;

import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Substitution;
import dev.alces.kernel.Term;
import dev.alces.kernel.TermVisitor;
import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.lowering.Lexicon;
import dev.alces.kernel.internal.lowering.RuleBody;
import dev.alces.kernel.internal.term.Node;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run's graph reducer. It is used by one thread at a time. */
public final class Machine extends Meter {

  /** The bytes of Java stack between the forcing of a suspension and its procedure, at most. */
  private static final int FORCE_FRAME = 320;

  /** What forcing a suspension takes from a budget. It costs about as much as so many steps. */
  private static final int TOLL = 16;

  /** The stack in which any procedure can take a step. */
  private static final int LEAST_STACK = 4096;

  /** Gives the compiled form of a program. */
  public interface Compiler {
    /** How many steps the interpreter takes in about the time that compiling would. */
    long cost();

    /** The class of each procedure and shape, or null where the interpreter keeps it. */
    @Nullable Code[] code();
  }

  /** Does what no automaton can. It is never asked speculatively. */
  public interface Outside {
    Node call(Procedure primitive, Node[] normalForms, int depth);
  }

  public final Lexicon lexicon;
  final Procedure[] procedures;
  public final @Nullable Tracer tracer;
  final @Nullable Watch watch;
  private final Loader loader;
  final Outside outside;
  @Nullable Code[] code;

  private final Compiler compiler;
  private final SharedTerms sharedTerms;
  private int stack;
  private long compileAt;
  private boolean compiled;
  private int stamp;

  /** How often a speculation has had to go without a value. */
  private int refusals;

  private @Nullable TermVisitor audience;

  private Agenda agenda = new Agenda();
  private final NodeTable table = new NodeTable();

  /** Whether every new node is looked up in the table. */
  private final boolean coalesces;

  /** Whether the interpreter may reduce what is not known to be needed. */
  final boolean speculates;

  public Machine(
      Lexicon lexicon,
      RunOptions options,
      Compiler compiler,
      Outside outside,
      @Nullable Oracle oracle) {
    super(options);
    this.outside = outside;
    this.lexicon = lexicon;
    this.procedures = lexicon.procedures().toArray(new Procedure[0]);
    this.loader = new Loader(this);
    this.code = new Code[procedures.length];
    this.compiler = compiler;
    this.sharedTerms = new SharedTerms(procedures.length);
    this.stack = options.stackBytes() & ~(SPECULATING | ON_BUDGET);
    this.tracer =
        oracle != null || options.observer().isEmpty()
            ? null
            : new Tracer(this, options.observer().get());
    this.watch = oracle != null ? oracle : tracer;
    this.speculates = options.maxSteps().isEmpty() && watch == null;
    this.coalesces = options.sharing() == RunOptions.Sharing.HASHED;
    this.compileAt =
        switch (coalesces || watch != null ? RunOptions.Engine.AUTOMATON : options.engine()) {
          case AUTOMATIC -> compiler.cost();
          case AUTOMATON -> Long.MAX_VALUE;
          case COMPILED -> 0;
        };
  }

  public boolean isCompiled() {
    return compiled;
  }

  /** The normal form of a term. */
  public Term normalForm(Term term) {
    Node graph = load(term);
    if (tracer != null && tracer.wantsPositions() && !isLent()) {
      tracer.locateAll(graph, procedures);
      new Streaming(this, graph, true).walk(tracer.following(Streaming.NOBODY));
    }
    return answer(new Suspension(Procedure.NORMALIZE, graph, null, null));
  }

  /** The root-stable value of a query's graph. */
  public Term answer(Node graph) {
    Term value = evaluate(graph);
    settle();
    return value;
  }

  /** The graph of a term. */
  public Node load(Term term) {
    return loader.load(term, Substitution.empty());
  }

  /** The graph of a term whose variables stand for normal forms, or for parts of them. */
  public Node load(Term term, Substitution values) {
    return loader.load(term, values);
  }

  /** The call of a rule's body on the values of a match. */
  public Node call(RuleBody body, Term[] values) {
    Node[] arguments = new Node[body.procedure.arity];
    arguments[0] = lexicon.failed.constant;
    for (int i = 0; i < values.length; i++) {
      arguments[i] = loader.matched(values[i], body.parents[i], body.redex);
    }
    return Suspension.of(body.procedure.id, arguments);
  }

  /** Whether something watches each step, and so must see each redex whole. */
  public boolean isWatched() {
    return watch != null;
  }

  /** Does some work on another program's machine, under this run's limits. */
  public <T extends @Nullable Object> T delegate(Machine other, int depth, Supplier<T> work) {
    other.stack = Math.max(depth, LEAST_STACK);
    other.borrow(this);
    other.loader.rememberLoaded();
    boolean finished = false;
    try {
      T outcome = work.get();
      finished = true;
      return outcome;
    } finally {
      other.repay(this);
      if (!finished) {
        other.reset();
      }
    }
  }

  /** Whether work that is never speculated can go on here. If it cannot, the run has halted. */
  public boolean mayProceed(int depth) {
    if ((fuel | depth) < 0 || (depth & SPECULATING) != 0) {
      halt();
      return false;
    }
    return true;
  }

  /** Shows the visitor the normal form of a term, each node as soon as it is root-stable. */
  public void stream(Term term, TermVisitor visitor) {
    audience = visitor;
    try {
      streaming(term).walk(tracer == null ? visitor : tracer.following(visitor));
      settle();
    } finally {
      audience = null;
    }
  }

  private Streaming streaming(Term term) {
    Node graph = load(term);
    if (tracer != null && tracer.wantsPositions()) {
      tracer.locateAll(graph, procedures);
    }
    return new Streaming(this, graph, false);
  }

  /** Drops all unfinished work, after an exception has passed through it. */
  public void reset() {
    agenda = new Agenda();
    table.clear();
    loader.forget();
    sharedTerms.clear();
    halt();
  }

  /** The driver: makes a node root-stable, however many halts that takes. */
  Term evaluate(Node node) {
    if (!(Suspension.resolve(node) instanceof Suspension goal)) {
      return (Term) Suspension.resolve(node);
    }
    int nextCycleSearch = 64;
    for (boolean acyclic = agenda.add(goal); ; acyclic = agenda.absorbHalt(steps())) {
      if (!acyclic) {
        throw stopped(Stop.Reason.SELF_DEPENDENCE, "a term needs its own value, so it has none");
      }
      if (agenda.needed.isEmpty()) {
        return (Term) Suspension.resolve(goal);
      }
      if (agenda.needed.size() > nextCycleSearch) {
        nextCycleSearch = 2 * agenda.needed.size();
        Normalizer.refuseCycle(this, agenda.needed);
      }
      if (fuel < 0) {
        refuel(false);
      }
      reduce(agenda.take(), stack);
    }
  }

  /** Halts, so that the driver reduces one of these for a while, needed or not. */
  void giveTurn(List<Suspension> candidates) {
    halt();
    agenda.race(candidates);
  }

  /** Tries briefly to reduce a node, which may not be needed. */
  Node speculate(Suspension call, int depth, int steps) {
    int withheld = lend(depth, steps);
    Node value = force(call, depth | SPECULATING);
    reclaim(withheld);
    return value;
  }

  /** Whether work as long as so many steps can be done at once. If not, the run has halted. */
  boolean affords(long work, int depth) {
    if ((depth & SPECULATING) == 0 && agenda.turns.affords(work)) {
      return true;
    }
    halt();
    return false;
  }

  /** The node for a new compound or call: under hashed sharing, an equal one if that is known. */
  Node coalesce(Object root, Node[] children, Node fresh) {
    return coalesces ? table.intern(root, children, false, fresh) : fresh;
  }

  /** The one call of a memoised symbol's body on these normal forms. */
  Node recall(Procedure body, Node[] normalForms) {
    return table.intern(body, normalForms, true, Suspension.of(body.id, normalForms));
  }

  @Override
  boolean wantsHalt() {
    return steps() >= Math.min(compileAt, agenda.turns.deadline());
  }

  @Override
  int sliceLength() {
    if (steps() >= compileAt) {
      code = compiler.code();
      compiled = true;
      startSampling();
      compileAt = Long.MAX_VALUE;
    }
    sharedTerms.loosen();
    return (int)
        Math.max(
            0,
            Math.min(super.sliceLength(), Math.min(compileAt, agenda.turns.deadline()) - steps()));
  }

  @Override
  public void poll() {
    if (audience != null) {
      audience.pause();
    }
    super.poll();
  }

  /** A mark for a walk to leave on a node, unlike any recent one and never 0. */
  int nextStamp() {
    stamp = stamp % (Integer.MAX_VALUE - 1) + 1;
    return stamp;
  }

  /** The one node of a ground term of the rules. */
  public Node shared(int procedure) {
    return sharedTerms.get(procedure);
  }

  /**
   * The root-stable value of a suspension, or else a suspension, and then the caller must suspend
   * too.
   */
  public Node force(Node node, int depth) {
    var suspension = (Suspension) node;
    Node value = suspension.first;
    return suspension.code == Suspension.FORWARDED
            && value != null
            && !(value instanceof Suspension)
        ? value
        : reduce(suspension, depth);
  }

  private Node reduce(Suspension suspension, int depth) {
    Node end = Suspension.resolve(suspension);
    if (end != suspension) {
      suspension.first = end;
    }
    if (!(end instanceof Suspension call) || fuel < 0) {
      return end;
    }
    depth -= FORCE_FRAME;
    boolean speculating = (depth & SPECULATING) != 0;
    if (speculating) {
      if (depth < LEAST_STACK
          || (call.code & (Suspension.BUSY | Suspension.COLD)) != 0
          || !toll(TOLL)) {
        return interrupt(call, depth);
      }
    } else if (depth < 0 || call.isBusy()) {
      return interrupt(call, depth);
    } else if ((call.code & Suspension.LEFT_OVER) != 0) {
      rewardSpeculation();
    }
    int refusedBefore = refusals;
    do {
      Node result = Suspension.resolve(enter(call, depth));
      if (!(result instanceof Suspension rest)) {
        call.forwardTo(result);
        return result;
      }
      if (rest.isBusy()) {
        // A call that reduces to itself stays busy for ever.
        if (rest != call) {
          call.forwardTo(rest);
        }
        return interrupt(rest, depth);
      }
      call.absorb(rest);
    } while (fuel >= 0 && !(speculating && refusals != refusedBefore));
    if (speculating) {
      call.code |= Suspension.COLD;
    }
    return interrupt(call, depth);
  }

  /** A speculation only goes without the value; its callers may well have other work to finish. */
  private Suspension interrupt(Suspension call, int depth) {
    if ((depth & SPECULATING) != 0) {
      refusals++;
    } else {
      halt();
      agenda.interrupt(call);
    }
    return call;
  }

  /**
   * Runs a call. Its node lets go of the arguments, so that a list can be freed as it is consumed.
   * They pass through no local, which a frame that the JVM interprets would keep to the end.
   */
  private Node enter(Suspension call, int depth) {
    int id = call.code & Suspension.PROCEDURE;
    call.code = id | Suspension.BUSY;
    Code unit = code[id];
    if (unit != null) {
      return unit.enter(this, depth, id, call.takeFirst(), call.takeSecond(), call.takeThird());
    }
    if (watch == null) {
      return Interpreter.enter(this, depth, procedures[id], call);
    }
    Suspension outer = watch.current;
    watch.current = call;
    Node result = Interpreter.enter(this, depth, procedures[id], call);
    watch.current = outer;
    if (result instanceof Suspension rest) {
      watch.becomes(call, rest);
    }
    return result;
  }
}
