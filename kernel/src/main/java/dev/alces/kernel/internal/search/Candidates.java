package dev.alces.kernel.internal.search;

import dev.alces.kernel.Application;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Substitution;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.kernel.internal.automaton.Automaton;
import dev.alces.kernel.internal.automaton.Op;
import dev.alces.kernel.internal.automaton.Procedure;
import dev.alces.kernel.internal.automaton.Row;
import dev.alces.kernel.internal.automaton.State;
import dev.alces.kernel.internal.lowering.RuleSet;
import dev.alces.kernel.internal.machine.Suspension;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.kernel.internal.term.Compound;
import dev.alces.kernel.internal.term.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Applies a label: finds the rules that can match, and leaves a choice only if there are several.
 */
final class Candidates {
  /**
   * A rule of the label.
   *
   * @param sort what the subject's sort must be, if the left side is a variable and so cannot tell
   */
  private record Candidate(
      Rule rule, @Nullable Procedure procedure, boolean tailCall, @Nullable Sort sort) {}

  private final RuleBook book;
  private final @Nullable Automaton index;
  private final List<Candidate> all = new ArrayList<>();
  private final Map<Rule, Candidate> byRule = new HashMap<>();

  Candidates(RuleSet label, RuleBook book) {
    this.book = book;
    this.index = label.index() == null ? null : label.index().automaton();
    for (RuleSet.Member member : label.members()) {
      Rule rule = member.rule();
      Sort sort = rule.left() instanceof Variable ? book.labels.subject(rule).getOrNull() : null;
      var candidate =
          new Candidate(rule, member.procedure(), Reserved.isApplication(rule.right()), sort);
      all.add(candidate);
      byRule.put(rule, candidate);
    }
  }

  void apply(Search search, Term label, Term subject) {
    List<Candidate> found =
        index == null ? all : select(index, arguments(label, subject, index.frameSize));
    if (!found.isEmpty()) {
      attempt(search, found, 0, label, subject);
    }
  }

  private void attempt(Search search, List<Candidate> found, int at, Term label, Term subject) {
    if (at + 1 < found.size()) {
      search.offer(
          new Choice() {
            @Override
            protected void retry(Search resumed) {
              attempt(resumed, found, at + 1, label, subject);
            }
          });
    }
    Candidate candidate = found.get(at);
    Procedure procedure = candidate.procedure();
    if (candidate.sort() != null && !book.mayHaveSort(subject, candidate.sort())) {
      search.fail();
      return;
    }
    search.cite(candidate.rule(), label);
    if (procedure == null) {
      book.script(candidate.rule(), true).start(search, Substitution.empty(), label, subject);
    } else {
      if (candidate.tailCall()) {
        search.push(new Script.TailCall());
      }
      Node call =
          procedure.arity == 1
              ? new Suspension(procedure.id, subject, null, null)
              : Suspension.of(procedure.id, arguments(label, subject, procedure.arity));
      if (search.machine.tracer != null) {
        search.machine.tracer.locate(call, search.whereabouts.path());
      }
      search.evaluate(call);
    }
  }

  private static Node[] arguments(Term label, Term subject, int length) {
    Node[] arguments = new Node[length];
    int count = 0;
    for (; label instanceof Application node && count < node.arity(); count++) {
      arguments[count] = node.argument(count);
    }
    arguments[count] = subject;
    return arguments;
  }

  /** Follows the edges and the alternatives too, which meets the rules in their order. */
  private List<Candidate> select(Automaton automaton, Node[] slots) {
    var found = new ArrayList<Candidate>(2);
    var pending = new ArrayDeque<State>(4);
    pending.push(automaton.start());
    while (!pending.isEmpty()) {
      State state = pending.pop();
      if (state.alternative() != null) {
        pending.push(state.alternative());
      }
      if (state.kind == State.Kind.STEP) {
        for (Row row : state.rows) {
          found.add(Objects.requireNonNull(byRule.get(row.rule())));
        }
      } else if (state.kind == State.Kind.TEST) {
        int slot = state.scope;
        for (Op part : state.prelude) {
          slots[slot++] = ((Compound) slots[part.operands[0]]).child(part.expr.index);
        }
        State target = state.edges().target(slots[state.slot]);
        if (target != null) {
          pending.push(target);
        }
      }
    }
    return found;
  }
}
