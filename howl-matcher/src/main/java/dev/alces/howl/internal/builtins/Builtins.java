package dev.alces.howl.internal.builtins;

import dev.alces.howl.internal.eval.Call;
import dev.alces.howl.internal.eval.Entry;
import dev.alces.howl.internal.eval.Machine;
import dev.alces.howl.internal.eval.Primitive;
import dev.alces.howl.internal.eval.SymbolTable;
import dev.alces.howl.internal.eval.Words;
import dev.alces.howl.internal.number.Numbers;
import dev.alces.howl.internal.pattern.Pattern;
import dev.alces.howl.internal.term.Attributes;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Rope;
import dev.alces.kernel.Application;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives a machine its built-in symbols. Each family lists its functions, one group to a line: the
 * least and the greatest number of arguments, the names, and after a colon their attributes.
 */
public final class Builtins {
  /** Symbols that only have attributes. */
  private static final String INERT =
      """
      0 * List True False Null Pi E Infinity ComplexInfinity Indeterminate All $Failed
      0 * Integer Real String Symbol Sequence Slot SlotSequence Span FullForm InputForm
      0 * Blank BlankSequence BlankNullSequence Alternatives Except Repeated RepeatedNull
      0 * Optional PatternSequence Verbatim Longest Shortest
      0 * Hold HoldForm HoldPattern Condition : HoldAll
      0 * HoldComplete Unevaluated : HoldAllComplete
      0 * Pattern : HoldFirst
      0 * PatternTest : HoldRest
      0 * Rule : SequenceHold
      0 * RuleDelayed : HoldRest SequenceHold
      0 * NonCommutativeMultiply : Flat OneIdentity
      """;

  private final SymbolTable symbols;
  private final Statements statements = new Statements();

  public static Builtins install(Machine machine) {
    return new Builtins(machine);
  }

  private Builtins(Machine machine) {
    symbols = machine.symbols;
    var rules = new Rules(machine);
    install(INERT, null);
    install(Assignments.FUNCTIONS, new Assignments());
    install(Updates.FUNCTIONS, new Updates());
    install(SymbolFunctions.FUNCTIONS, new SymbolFunctions());
    install(Statements.FUNCTIONS, statements);
    install(Control.FUNCTIONS, new Control(rules));
    install(Loops.FUNCTIONS, new Loops());
    install(Scopes.FUNCTIONS, new Scopes());
    install(Functional.FUNCTIONS, new Functional());
    install(Replacement.FUNCTIONS, new Replacement(rules));
    install(Searching.FUNCTIONS, new Searching(rules));
    install(Lists.FUNCTIONS, new Lists());
    install(Parts.FUNCTIONS, new Parts());
    install(Sorting.FUNCTIONS, new Sorting());
    install(Predicates.FUNCTIONS, new Predicates());
    install(Comparisons.FUNCTIONS, new Comparisons());
    install(Arithmetic.FUNCTIONS, new Arithmetic());
    install(Elementary.FUNCTIONS, new Elementary());
    install(Expansion.FUNCTIONS, new Expansion());
    symbols.setDefault(symbols.entry(Names.PLUS), 0, Numbers.ZERO);
    symbols.setDefault(symbols.entry(Names.TIMES), 0, Numbers.ONE);
    symbols.setDefault(symbols.entry(Names.POWER), 2, Numbers.ONE);
    symbols.setAttributes(symbols.entry(Symbol.of("MessageName")), Attributes.HOLD_FIRST);
  }

  /** Records a statement and its value, for {@code In} and {@code Out}. */
  public void remember(Term statement, Term value) {
    statements.remember(statement, value);
  }

  private void install(String table, Primitive.@Nullable Family family) {
    for (String line : table.split("\n", -1)) {
      List<String> words = Arrays.asList(line.split(" ", -1));
      int colon = words.contains(":") ? words.indexOf(":") : words.size();
      int attributes = Attributes.PROTECTED;
      for (String attribute : words.subList(colon, words.size())) {
        attributes |= Attributes.named(attribute);
      }
      for (int i = 2; i < colon; i++) {
        String name = words.get(i).intern();
        Entry entry = symbols.entry(Symbol.of(name));
        symbols.setAttributes(entry, attributes);
        if (family != null) {
          int min = Integer.parseInt(words.get(0));
          int max = words.get(1).equals("*") ? Pattern.MANY : Integer.parseInt(words.get(1));
          symbols.setPrimitive(entry, new Primitive(name, family, min, max, Words.of(name)));
        }
      }
    }
  }

  /** {@code f[a][x] = f[x, a]}, or {@code f[a, x]}; null for any other curried call. */
  static @Nullable Term operatorForm(Call call, boolean operandFirst) {
    Application operator = (Application) call.term.head();
    if (call.arity() != 1 || operator.arity() != 1 || !(operator.head() instanceof Symbol)) {
      return null;
    }
    Rope arguments = call.term.rope.insert(operandFirst ? 1 : 0, operator.argument(0));
    return call.machine.eval(Expression.of(operator.head(), arguments));
  }
}
