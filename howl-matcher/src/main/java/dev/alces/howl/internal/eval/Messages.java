package dev.alces.howl.internal.eval;

import dev.alces.howl.internal.term.Names;
import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Term;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.Map;

/** Writes messages, at the place of the present statement. */
public final class Messages {
  /** One statement gives a message this often at most. */
  private static final int REPEATS = 3;

  private static final int LONGEST_TERM = 120;

  private final Host host;
  private final Map<String, Integer> counts = new HashMap<>();
  Host.Statement statement = Host.Statement.of(Names.NULL);

  Messages(Host host) {
    this.host = host;
  }

  void begin(Host.Statement next) {
    statement = next;
    counts.clear();
  }

  public void warn(String function, Refusal refusal) {
    String name = function + "::" + refusal.tag;
    int count = counts.getOrDefault(name, 0) + 1;
    if (count > REPEATS) {
      return;
    }
    counts.put(name, count);
    var text = new StringBuilder(name).append(": ");
    int from = 0;
    for (Term term : refusal.terms) {
      int at = refusal.text.indexOf("``", from);
      text.append(refusal.text, from, at).append(host.brief(term, LONGEST_TERM));
      from = at + 2;
    }
    text.append(refusal.text, from, refusal.text.length());
    Diagnostic message = Diagnostic.of(Option.of(statement.span()), text.toString());
    host.message(
        count < REPEATS
            ? message
            : message.withNote(Option.none(), "this statement will not repeat " + name));
  }
}
