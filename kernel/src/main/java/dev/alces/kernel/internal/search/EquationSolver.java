package dev.alces.kernel.internal.search;

import dev.alces.kernel.Term;
import dev.alces.kernel.internal.lowering.Lexicon;
import dev.alces.kernel.internal.machine.Machine;
import dev.alces.kernel.internal.term.Compound;
import dev.alces.kernel.internal.term.Node;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Tries, in turn, a symbol's equations that take a search. */
final class EquationSolver {
  private final RuleBook book;
  private final Machine machine;
  private final Lexicon lexicon;
  private final Script[] equations;
  private final boolean modulo;

  EquationSolver(RuleBook book, Script[] equations, boolean modulo) {
    this.book = book;
    this.machine = book.machine;
    this.lexicon = machine.lexicon;
    this.equations = equations;
    this.modulo = modulo;
  }

  Node solve(Term normalised, int depth) {
    machine.chore();
    var search = new Search(book);
    Node answer =
        startFrom(search, 0, modulo ? lexicon.arrange((Compound) normalised) : normalised);
    return answer != null ? answer : search.resume(machine, depth);
  }

  /** The answer, if it is plain at once; or else null, and the search has been told what to do. */
  private @Nullable Node startFrom(Search search, int from, Term call) {
    for (int i = from; i < equations.length; i++) {
      CompiledRule compiled = equations[i].compiled;
      if (compiled == null) {
        if (equations[i].attempt(search, call, after(i, call))) {
          return null;
        }
        continue;
      }
      Iterator<Term[]> matches = compiled.matches(book, call);
      if (matches.hasNext()) {
        if (compiled.body.certain) {
          return found(machine.call(compiled.body, matches.next()));
        }
        search.offer(after(i, call));
        compiled.proceed(search, matches);
        return null;
      }
    }
    return unsolved(call);
  }

  private Choice after(int index, Term call) {
    return new Choice() {
      @Override
      protected void retry(Search resumed) {
        Node answer = startFrom(resumed, index + 1, call);
        if (answer != null) {
          resumed.finish(answer);
        }
      }
    };
  }

  private Node unsolved(Term call) {
    if (!modulo) {
      return lexicon.failed.constant;
    }
    ((Compound) call).markNormal();
    return found(call);
  }

  private Node found(Node value) {
    return new Compound.Unary(lexicon.found.functor, value);
  }
}
