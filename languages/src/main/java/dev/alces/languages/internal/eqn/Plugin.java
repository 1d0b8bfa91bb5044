package dev.alces.languages.internal.eqn;

import dev.alces.kernel.Signature;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.TermVisitor;
import dev.alces.kernel.Variable;
import dev.alces.languages.TermNotation;
import dev.alces.languages.internal.text.Output;
import java.util.Map;

/** A notation that is written against the public interface: a user's, or the lambda notation. */
record Plugin(TermNotation notation) implements Dialect {
  @Override
  public String name() {
    return notation.name();
  }

  @Override
  public TermReader reader(EqnScanner in, Signature signature, Map<String, Variable> variables) {
    return new PluginReader(in, notation, signature, variables);
  }

  @Override
  public TermVisitor writer(Signature signature, Output out) {
    return new Flushing(notation.writer(signature, out), out);
  }

  /** Sends on what a notation has written, whenever the computation pauses. */
  private record Flushing(TermVisitor writer, Output out) implements TermVisitor {
    @Override
    public void leaf(Term leaf) {
      writer.leaf(leaf);
    }

    @Override
    public void open(Symbol head, int arity) {
      writer.open(head, arity);
    }

    @Override
    public void next() {
      writer.next();
    }

    @Override
    public void close() {
      writer.close();
    }

    @Override
    public void pause() {
      writer.pause();
      out.flush();
    }
  }
}
