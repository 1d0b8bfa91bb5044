package dev.alces.languages.internal.elan.mixfix;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.alces.kernel.Application;
import dev.alces.kernel.Run;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.TermVisitor;
import dev.alces.languages.internal.text.Output;
import io.vavr.control.Option;
import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes terms so that they read back. Priorities say where parentheses are needed between
 * neighbours, but a grammar can be ambiguous in other ways. So the text is read again, and gets
 * more parentheses if it turns out another term. A term of very many nodes is not read again.
 */
public final class Printer {
  private static final int MOST_CHECKED_NODES = 5_000;

  /** A result that takes longer than this is written while it is computed. */
  private static final long PATIENCE_NANOS = 500_000_000;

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
      var bytes = new ByteArrayOutputStream();
      var buffer = new Output(bytes, 256);
      var writer = new MixfixWriter(spellings, buffer, parentheses);
      shown.accept(writer);
      buffer.flush();
      String text = bytes.toString(UTF_8);
      if (writer.wasPrefixOnly() || language.readsBack(text, term)) {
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
        .map(parentheses -> text(shown, parentheses));
  }

  private String text(Term shown, MixfixWriter.Parentheses parentheses) {
    var bytes = new ByteArrayOutputStream();
    var buffer = new Output(bytes, 256);
    shown.accept(new MixfixWriter(spellings, buffer, parentheses));
    buffer.flush();
    return bytes.toString(UTF_8);
  }

  /** Writes the normal form of a term, as far as it is computed. Gives the reason if not all is. */
  public Option<Stop> stream(Run run, Term term, Output out) {
    var holder = new Holder(out);
    Option<Stop> stop = run.stream(term, holder);
    if (stop.isDefined()) {
      holder.release();
    } else if (holder.writer == null) {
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

  /** Holds a result back while it is small and quick, so that it can be checked. */
  private final class Holder implements TermVisitor {
    /** A leaf or a head with its arity; or one of the two marks. */
    private record Event(Term term, int arity) {}

    private static final int LEAF = -1;
    private static final int NEXT = -2;
    private static final int CLOSE = -3;

    private final Output out;
    private final List<Event> events = new ArrayList<>();
    private final long start = System.nanoTime();
    private @Nullable MixfixWriter writer;

    Holder(Output out) {
      this.out = out;
    }

    @Override
    public void leaf(Term leaf) {
      see(leaf, LEAF);
    }

    @Override
    public void open(Symbol head, int arity) {
      see(head, arity);
    }

    @Override
    public void next() {
      see(CURRIED, NEXT);
    }

    @Override
    public void close() {
      see(CURRIED, CLOSE);
    }

    @Override
    public void pause() {
      if (!events.isEmpty() && System.nanoTime() - start > PATIENCE_NANOS) {
        release();
      }
      out.flush();
    }

    private void see(Term term, int arity) {
      if (writer == null) {
        events.add(new Event(term, arity));
        if (events.size() > 2 * MOST_CHECKED_NODES) {
          release();
        }
        return;
      }
      switch (arity) {
        case LEAF -> writer.leaf(term);
        case NEXT -> writer.next();
        case CLOSE -> writer.close();
        default -> writer.open((Symbol) term, arity);
      }
    }

    void release() {
      if (writer == null) {
        writer = new MixfixWriter(spellings, out, MixfixWriter.Parentheses.NEEDED);
        for (Event event : events) {
          see(event.term(), event.arity());
        }
        events.clear();
      }
    }

    /** Backwards, the operands of each head are on top of the stack. */
    Term whole() {
      var terms = new ArrayDeque<Term>();
      for (int i = events.size() - 1; i >= 0; i--) {
        Event event = events.get(i);
        if (event.arity() == LEAF) {
          terms.push(event.term());
        } else if (event.arity() >= 0) {
          Term[] operands = new Term[event.arity()];
          for (int j = 0; j < operands.length; j++) {
            operands[j] = terms.pop();
          }
          terms.push(event.term().apply(operands));
        }
      }
      return terms.pop();
    }
  }
}
