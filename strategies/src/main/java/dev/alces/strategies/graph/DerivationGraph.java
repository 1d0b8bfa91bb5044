package dev.alces.strategies.graph;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Program;
import dev.alces.kernel.Results;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Run;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Term;
import dev.alces.strategies.Strategies;
import dev.alces.strategies.Strategy;
import dev.alces.strategies.Traversals;
import dev.alces.strategies.internal.analysis.Rules;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;

/** The terms that steps of a strategy reach from one term, each once, breadth first. */
public final class DerivationGraph {
  /** So many results of one term are looked at for each node that the graph may have. */
  private static final int REPEATS = 20;

  private final List<Node> nodes;
  private final List<Edge> edges;
  private final Option<Stop> stop;

  private DerivationGraph(List<Node> nodes, List<Edge> edges, Option<Stop> stop) {
    this.nodes = nodes;
    this.edges = edges;
    this.stop = stop;
  }

  /** The first is the start. There is none if the query had no result, or reached a limit. */
  public List<Node> nodes() {
    return nodes;
  }

  /** In the order of the nodes that they leave. */
  public List<Edge> edges() {
    return edges;
  }

  /** The limit of the run that ended the search, if one did. */
  public Option<Stop> stop() {
    return stop;
  }

  /** A term. */
  public static final class Node {
    private final Term term;
    private final int distance;
    private final boolean complete;

    Node(Term term, int distance, boolean complete) {
      this.term = term;
      this.distance = distance;
      this.complete = complete;
    }

    /** The term, in normal form. */
    public Term term() {
      return term;
    }

    /** The fewest steps from the start. */
    public int distance() {
      return distance;
    }

    /** Whether all its steps are in the graph. */
    public boolean isComplete() {
      return complete;
    }
  }

  /** A step. */
  public static final class Edge {
    private final int from;
    private final int to;
    private final Option<Rule> rule;
    private final List<Integer> position;

    Edge(int from, int to, Option<Rule> rule, List<Integer> position) {
      this.from = from;
      this.to = to;
      this.rule = rule;
      this.position = position;
    }

    /** The index of the node that it leaves. */
    public int from() {
      return from;
    }

    /** The index of the node that it reaches. */
    public int to() {
      return to;
    }

    /** A rule of the strategy that makes this step; none if it takes more than one. */
    public Option<Rule> rule() {
      return rule;
    }

    /** Where the rule applies: argument numbers from 1, and empty for the root. */
    public List<Integer> position() {
      return position;
    }
  }

  /**
   * Explores from the first result of a query, until the graph has so many nodes; or gives the
   * reason why the step does not fit the program or that result. To name each edge, the rules are
   * tried again, so their effects happen again. Their steps do not count towards the limit in the
   * options.
   *
   * @throws IllegalArgumentException if that is less than 1
   */
  public static Either<Diagnostic, DerivationGraph> explore(
      Program program, Strategy step, Term start, int mostNodes, RunOptions options) {
    if (mostNodes < 1) {
      throw new IllegalArgumentException("a graph needs at least one node, not " + mostNodes);
    }
    Run run = program.run(options);
    var attribution = new Attribution(program, step);
    Results first = run.results(start);
    var terms = new ArrayList<Term>();
    var distances = new ArrayList<Integer>();
    var indices = new HashMap<Term, Integer>();
    if (first.hasNext()) {
      terms.add(first.next());
      Either<Diagnostic, Results> fit = step.apply(run, terms.get(0));
      if (fit.isLeft()) {
        return Either.left(fit.getLeft());
      }
      distances.add(0);
      indices.put(terms.get(0), 0);
    }
    Option<Stop> stop = first.stop();
    var nodes = new ArrayList<Node>();
    var edges = new ArrayList<Edge>();
    for (int from = 0; from < terms.size(); from++) {
      Term term = terms.get(from);
      boolean complete = stop.isEmpty();
      if (complete) {
        var targets = new LinkedHashSet<Integer>();
        Results results = run.results(step.on(term));
        for (long seen = 0; complete && results.hasNext(); seen++) {
          Term result = results.next();
          if (terms.size() < mostNodes && indices.putIfAbsent(result, terms.size()) == null) {
            terms.add(result);
            distances.add(distances.get(from) + 1);
          }
          Integer to = indices.get(result);
          complete = to != null && seen < (long) REPEATS * mostNodes;
          if (to != null) {
            targets.add(to);
          }
        }
        stop = results.stop();
        for (int to : targets) {
          edges.addAll(attribution.edges(from, term, to, terms.get(to)).toJavaList());
        }
      }
      nodes.add(new Node(term, distances.get(from), complete && stop.isEmpty()));
    }
    return Either.right(new DerivationGraph(List.ofAll(nodes), List.ofAll(edges), stop));
  }

  /** One step with any rule, anywhere: the user's labels, and a stepwise program's equations. */
  public static Strategy anyStep(Program program) {
    return Strategies.dk(
        Rules.labels(program, Attribution::isStep)
            .map(Traversals::anywhere)
            .toJavaArray(Strategy[]::new));
  }

  /** Whether every step of every node is in the graph. */
  public boolean isComplete() {
    return stop.isEmpty() && nodes.forAll(Node::isComplete);
  }
}
