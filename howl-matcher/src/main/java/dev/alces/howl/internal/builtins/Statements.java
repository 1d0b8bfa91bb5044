package dev.alces.howl.internal.builtins;

import dev.alces.howl.internal.eval.Call;
import dev.alces.howl.internal.eval.Continuation;
import dev.alces.howl.internal.eval.Host;
import dev.alces.howl.internal.eval.Machine;
import dev.alces.howl.internal.eval.Primitive;
import dev.alces.howl.internal.eval.Refusal;
import dev.alces.howl.internal.eval.Splicing;
import dev.alces.howl.internal.number.Numbers;
import dev.alces.howl.internal.number.SizeLimit;
import dev.alces.howl.internal.pattern.Pattern;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.machine.Meter;
import dev.alces.kernel.internal.term.Word;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Output, text, files of statements, and the history of a session. */
final class Statements implements Primitive.Family {
  static final String FUNCTIONS =
      """
      0 * Print
      1 1 Get ToString
      0 * StringJoin : Flat OneIdentity
      1 1 StringLength : Listable
      0 1 In Out : Listable
      """;

  /** Files may read each other this deep. */
  private static final int DEEPEST_FILE = 100;

  private final List<Term> inputs = new ArrayList<>();
  private final List<Term> outputs = new ArrayList<>();
  private int files;

  void remember(Term statement, Term value) {
    inputs.add(statement);
    outputs.add(value);
  }

  @Override
  public @Nullable Term apply(Call call) {
    Machine machine = call.machine;
    return switch (call.name) {
      case "Print" -> {
        machine.host.print(joined(call.term.rope.toList(), machine));
        yield Names.NULL;
      }
      case "ToString" -> Literal.of(joined(call.term.rope.toList(), machine));
      case "StringJoin" -> {
        List<Term> parts =
            Splicing.flatten(
                call.term.rope.toArray(), Names.LIST, Pattern.MANY, call.machine.meter);
        parts.forEach(Statements::string);
        yield Literal.of(joined(parts, machine));
      }
      case "StringLength" -> {
        String text = string(call.get(0));
        yield Numeral.of(text.codePointCount(0, text.length()));
      }
      case "Get" -> get(call);
      default -> recall(call);
    };
  }

  private static String string(Term term) {
    String text = Terms.text(term);
    if (text == null) {
      throw new Refusal("string", "expected a string, but found ``", term);
    }
    return text;
  }

  /** Strings without their quotes, and other terms as they are written. */
  static String joined(List<Term> terms, Machine machine) {
    var line = new StringBuilder();
    for (Term term : terms) {
      String text = Terms.text(term);
      if (text == null) {
        machine.host.write(
            term, machine.calculator::digits, piece -> append(line, piece, machine.meter));
      } else {
        append(line, text, machine.meter);
      }
    }
    return line.toString();
  }

  private static boolean append(StringBuilder line, String piece, Meter meter) {
    meter.chore();
    SizeLimit.CHARACTERS.check((double) line.length() + piece.length(), meter);
    line.append(piece);
    return true;
  }

  private Term recall(Call call) {
    List<Term> history = call.name.equals("In") ? inputs : outputs;
    if (call.get(0, Numbers.MINUS_ONE) instanceof Word number) {
      long index = number.word < 0 ? history.size() + number.word : number.word - 1;
      if (index >= 0 && index < history.size()) {
        call.machine.meter.charge(null);
        call.machine.activate(false);
        return call.machine.eval(history.get((int) index));
      }
      if (number.word < 0) {
        // A relative number would come to mean the very line that holds it.
        return Expression.of(call.term.head(), Numbers.ZERO);
      }
    }
    // Without a stamp, since there may be such a line later.
    return Expression.of(call.term.head(), call.term.rope);
  }

  private Term get(Call call) {
    Machine machine = call.machine;
    String file = string(call.get(0));
    if (files == DEEPEST_FILE) {
      throw machine.meter.stopped(
          Stop.Reason.SIZE, "files read each other " + DEEPEST_FILE + " deep, up to " + file);
    }
    List<Host.Statement> statements = machine.host.read(file, machine.placeOf(call.term));
    if (statements == null) {
      call.warn(new Refusal("noopen", "cannot open ``", call.get(0)));
      return Names.FAILED;
    }
    files++;
    machine.push(Machine.finallyDo(() -> files--));
    Iterator<Host.Statement> rest = statements.iterator();
    return new Continuation() {
      @Override
      public Term resume(Term value) {
        return rest.hasNext() ? machine.eval(rest.next(), this) : value;
      }
    }.resume(Names.NULL);
  }
}
