package dev.alces.howl.internal.eval;

import dev.alces.howl.internal.number.Numbers;
import dev.alces.kernel.Application;
import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Span;
import dev.alces.kernel.Term;
import java.util.ArrayDeque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The surroundings of a library's evaluation: terms are written as {@code f(a, b)}, and no file is
 * read.
 */
public record PlainHost(Consumer<String> output, Consumer<Diagnostic> messages) implements Host {
  @Override
  public void write(Term term, Function<Term, String> numerals, Predicate<String> sink) {
    var pending = new ArrayDeque<Object>();
    pending.push(term);
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (next instanceof Application call) {
        pending.push(")");
        for (int i = call.arity() - 1; i >= 0; i--) {
          pending.push(call.argument(i));
          pending.push(i == 0 ? "" : ", ");
        }
        pending.push("(");
        pending.push(call.head());
      } else if (!sink.test(
          next instanceof Term atom && Numbers.isExact(atom)
              ? numerals.apply(atom)
              : next.toString())) {
        return;
      }
    }
  }

  @Override
  public void print(String line) {
    output.accept(line);
  }

  @Override
  public void message(Diagnostic message) {
    messages.accept(message);
  }

  @Override
  public @Nullable List<Statement> read(String file, @Nullable Span wanted) {
    return null;
  }
}
