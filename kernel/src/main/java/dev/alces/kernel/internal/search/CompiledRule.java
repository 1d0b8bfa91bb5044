package dev.alces.kernel.internal.search;

import dev.alces.kernel.Matcher;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.lowering.RuleBody;
import dev.alces.kernel.internal.rules.Reserved;
import dev.alces.kernel.internal.term.Node;
import java.util.Iterator;

/** Applies a rule by calling its {@link RuleBody} on each match, with no substitution between. */
final class CompiledRule {
  private final Matcher.PreparedPattern pattern;
  final RuleBody body;
  private final boolean equation;
  private final boolean tailCall;

  CompiledRule(Rule rule, Term left, RuleBody body, Matcher matcher) {
    this.pattern = matcher.prepare(left, body.variables);
    this.body = body;
    this.equation = rule.label().isEmpty();
    this.tailCall = Reserved.isApplication(rule.right());
  }

  Iterator<Term[]> matches(RuleBook book, Term subject) {
    return pattern.matches(subject, book.pulse);
  }

  /** Goes on with the next match. Looking for a further one waits until the search comes back. */
  void proceed(Search search, Iterator<Term[]> matches) {
    if (!matches.hasNext()) {
      search.fail();
      return;
    }
    Node call = search.machine.call(body, matches.next());

    search.offer(
        new Choice() {
          @Override
          protected void retry(Search resumed) {
            proceed(resumed, matches);
          }
        });
    if (equation) {
      search.decide(call);
      return;
    }
    if (tailCall) {
      search.push(new Script.TailCall());
    }
    search.evaluate(call);
  }
}
