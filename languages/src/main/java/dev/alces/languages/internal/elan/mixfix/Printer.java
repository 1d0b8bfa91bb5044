package dev.alces.languages.internal.elan.mixfix;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.alces.kernel.Application;
import dev.alces.kernel.Run;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.text.Output;
import io.vavr.control.Option;
import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;

/**
 * Writes terms so that they read back. Priorities say where parentheses are needed between
 * neighbours, but a grammar can be ambiguous in other ways. So the text is read again, and gets
 * more parentheses if it turns out another term. A term of very many nodes is not read again.
 */
public final class Printer {
  static final int MOST_CHECKED_NODES = 5_000;

  /** What a printer needs to know of the terms and their syntax. */
  public interface Language {
    Spellings spellings();

    /** The term with the parts that have no syntax replaced by ones that have. */
    Term display(Term term);

    /** Whether a text is read as this term, beyond doubt. */
    boolean readsBack(String text, Term term);
  }

  private final Language language;
  private final Spellings spellings;

  public Printer(Language language) {
    this.language = language;
    this.spellings = language.spellings();
  }

  public String print(Term term) {
    var bytes = new ByteArrayOutputStream();
    var out = new Output(bytes, 256);
    write(term, out);
    out.flush();
    return bytes.toString(UTF_8);
  }

  public void write(Term term, Output out) {
    Term shown = language.display(term);
    if (!isSmall(shown)) {
      shown.accept(new MixfixWriter(spellings, out, MixfixWriter.Parentheses.NEEDED));
      return;
    }
    String plainest = null;
    for (MixfixWriter.Parentheses parentheses : MixfixWriter.Parentheses.values()) {
      Text written = text(shown, parentheses);
      String text = written.text();
      if (written.prefixOnly() || language.readsBack(text, term)) {
        out.write(text);
        return;
      }
      plainest = plainest == null ? text : plainest;
    }
    out.write(requireNonNull(plainest));
  }

  /** The text with ever more parentheses; or, for a term too large to be read again, the first. */
  public io.vavr.collection.List<String> variants(Term term) {
    Term shown = language.display(term);
    return io.vavr.collection.List.of(MixfixWriter.Parentheses.values())
        .take(isSmall(shown) ? Integer.MAX_VALUE : 1)
        .map(parentheses -> text(shown, parentheses).text());
  }

  private record Text(String text, boolean prefixOnly) {}

  private Text text(Term shown, MixfixWriter.Parentheses parentheses) {
    var bytes = new ByteArrayOutputStream();
    var buffer = new Output(bytes, 256);
    var writer = new MixfixWriter(spellings, buffer, parentheses);
    shown.accept(writer);
    buffer.flush();
    return new Text(bytes.toString(UTF_8), writer.wasPrefixOnly());
  }

  /** Writes the normal form of a term, as far as it is computed. Gives the reason if not all is. */
  public Option<Stop> stream(Run run, Term term, Output out) {
    var holder = new HeldResult(spellings, out);
    Option<Stop> stop = run.stream(term, holder);
    if (stop.isDefined()) {
      holder.release();
    } else if (!holder.isReleased()) {
      write(holder.whole(), out);
    }
    return stop;
  }

  private static boolean isSmall(Term term) {
    var pending = new ArrayDeque<Term>();
    pending.push(term);
    int nodes = 1;
    while (!pending.isEmpty() && nodes <= MOST_CHECKED_NODES) {
      if (pending.pop() instanceof Application node) {
        nodes += node.arity();
        for (int i = 0; i < node.arity() && nodes <= MOST_CHECKED_NODES; i++) {
          pending.push(node.argument(i));
        }
      }
    }
    return nodes <= MOST_CHECKED_NODES;
  }
}
