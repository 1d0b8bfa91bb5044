package dev.alces.howl.internal.builtins;

import dev.alces.howl.internal.eval.Call;
import dev.alces.howl.internal.eval.Entry;
import dev.alces.howl.internal.eval.Machine;
import dev.alces.howl.internal.eval.Primitive;
import dev.alces.howl.internal.eval.Refusal;
import dev.alces.howl.internal.eval.Splicing;
import dev.alces.howl.internal.number.Numbers;
import dev.alces.howl.internal.pattern.Pattern;
import dev.alces.howl.internal.rules.Definition;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Rule;
import dev.alces.kernel.Span;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.Word;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code =}, {@code :=} and their relatives. */
final class Assignments implements Primitive.Family {
  static final String FUNCTIONS =
      """
      2 2 Set UpSet : HoldFirst SequenceHold
      2 2 SetDelayed UpSetDelayed : HoldAll SequenceHold
      3 3 TagSet TagSetDelayed : HoldAll SequenceHold
      1 1 Unset : HoldFirst Listable
      2 2 TagUnset : HoldAll
      """;

  @Override
  public Term apply(Call call) {
    Machine machine = call.machine;
    if (call.name.equals("TagSet")) {
      return machine.eval(call.get(2), value -> assign(call, call.get(1), value));
    }
    Term left = call.get(call.name.startsWith("Tag") ? 1 : 0);
    return assign(
        call, left, call.name.endsWith("Unset") ? Names.NULL : call.get(call.arity() - 1));
  }

  private static Term assign(Call call, Term left, Term right) {
    boolean plain = call.name.startsWith("Set") || call.name.equals("Unset");
    if (left instanceof Symbol symbol && plain) {
      return attempt(call, right, () -> own(call, symbol, right));
    }
    if (call.name.startsWith("Set") && left instanceof Application target) {
      Term special = assignSpecial(call, target, right);
      if (special != null) {
        return special;
      }
    }
    return new LeftSide(left)
        .evaluate(
            call.machine, evaluated -> attempt(call, right, () -> define(call, evaluated, right)));
  }

  private static Term attempt(Call call, Term right, Runnable change) {
    try {
      change.run();
    } catch (Refusal refusal) {
      return call.refuse(refusal);
    }
    return call.name.endsWith("Delayed") ? Names.NULL : call.machine.eval(right);
  }

  /** Assignments to a list, to a part, and to attributes; null for any other. */
  private static @Nullable Term assignSpecial(Call call, Application left, Term right) {
    Machine machine = call.machine;
    if (Terms.hasHead(left, Names.LIST)) {
      if (Terms.as(right, Names.LIST, left.arity()) == null) {
        throw new Refusal("shape", "`` and `` are not of the same shape", left, right);
      }
      Term each = Splicing.thread(call.term.head(), new Term[] {left, right}, Names.LIST);
      return machine.eval(
          Objects.requireNonNull(each), done -> call.name.equals("Set") ? right : Names.NULL);
    }
    if (left.arity() == 0 || !(left.argument(0) instanceof Symbol symbol)) {
      return null;
    }
    if (Terms.headName(left).equals("Attributes") && left.arity() == 1) {
      machine.symbols.setAttributes(
          machine.symbols.entry(symbol), SymbolFunctions.attributes(right));
      return right;
    }
    if (Terms.headName(left).equals("Default") && left.arity() <= 2) {
      return machine.eval(
          left.arity() == 1 ? Numbers.ZERO : left.argument(1),
          position -> attempt(call, right, () -> setDefault(machine, symbol, position, right)));
    }
    if (!Terms.hasHead(left, Names.PART)) {
      return null;
    }
    return machine.evalAll(
        Rope.argumentsOf(left).toArray(),
        values ->
            attempt(
                call,
                right,
                () -> {
                  Term[] path = Arrays.copyOfRange(values, 1, values.length);
                  own(call, symbol, Positions.replace(machine, values[0], path, old -> right));
                }));
  }

  private static void setDefault(Machine machine, Symbol symbol, Term position, Term value) {
    if (!(position instanceof Word index) || index.word < 0 || index.word > Pattern.MANY) {
      throw new Refusal("intp", "`` is not the position of an argument", position);
    }
    machine.symbols.setDefault(writable(machine, symbol), (int) index.word, value);
  }

  static Entry writable(Machine machine, Symbol symbol) {
    Entry entry = machine.symbols.entry(symbol);
    if (entry.isProtected()) {
      throw new Refusal("wrsym", "the symbol `` is Protected; Unprotect lifts that", symbol);
    }
    return entry;
  }

  private static void own(Call call, Symbol symbol, Term value) {
    Machine machine = call.machine;
    if ((Terms.is(symbol, Machine.RECURSION_LIMIT) || Terms.is(symbol, Machine.ITERATION_LIMIT))
        && !(value instanceof Word limit && limit.word > 0)
        && !Terms.is(value, Names.INFINITY)) {
      throw new Refusal("limset", "`` must be a positive integer or Infinity", symbol);
    }
    machine.symbols.setValue(
        writable(machine, symbol),
        call.name.endsWith("Unset") ? null : value,
        machine.placeOf(call.get(0)));
  }

  private static void define(Call call, Term left, Term right) {
    var side = new LeftSide(left);
    if (side.core() instanceof Symbol symbol && side.core().equals(left)) {
      own(call, symbol, right);
      return;
    }
    if (!(side.core() instanceof Application core)) {
      throw new Refusal("setraw", "cannot assign to ``", left);
    }
    Machine machine = call.machine;
    Span place = machine.placeOf(call.get(0));
    Rule rule = Rule.of(left, right);
    var definition = new Definition(place == null ? rule : rule.at(place));
    Symbol own = LeftSide.tag(core);
    for (Symbol tag : tags(call, core, own)) {
      Entry entry = writable(machine, tag);
      Entry.Kind kind =
          tag.equals(own) && !call.name.startsWith("Up") ? side.kind() : Entry.Kind.UP;
      if (!call.name.endsWith("Unset")) {
        machine.symbols.define(tag, kind, definition, core.head());
      } else if (!machine.symbols.undefine(entry, kind, definition)) {
        throw new Refusal("norep", "`` has no definition for ``", tag, left);
      }
    }
  }

  /** The symbols under which a definition is filed. */
  private static Set<Symbol> tags(Call call, Application core, @Nullable Symbol own) {
    var tags = new LinkedHashSet<Symbol>();
    for (int i = 0; !call.name.startsWith("Set") && i < core.arity(); i++) {
      Symbol tag = LeftSide.tag(core.argument(i));
      if (tag != null) {
        tags.add(tag);
      }
    }
    if (call.name.startsWith("Tag")) {
      if (call.get(0) instanceof Symbol tag && (tag.equals(own) || tags.contains(tag))) {
        return Set.of(tag);
      }
      throw new Refusal("tagpos", "the tag `` is not in ``, or lies too deep", call.get(0), core);
    }
    if (!call.name.startsWith("Up")) {
      tags.clear();
      if (own != null) {
        tags.add(own);
      }
    }
    if (tags.isEmpty()) {
      throw new Refusal("nosym", "`` has no symbol to which a definition can be attached", core);
    }
    return tags;
  }
}
