package dev.alces.howl.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.howl.internal.eval.Machine;
import dev.alces.howl.internal.eval.PlainHost;
import dev.alces.howl.internal.eval.SymbolTable;
import dev.alces.howl.internal.term.Attributes;
import dev.alces.howl.internal.term.Names;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Rule;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DefinitionsTest {
  private static final List<Symbol> HEADS =
      List.of(Symbol.of("k"), Symbol.of("bag"), Symbol.of("row"), Names.PLUS);

  private static Term pattern(Random random, int depth) {
    return switch (random.nextInt(depth == 0 ? 7 : 14)) {
      case 0, 1 -> Numeral.of(random.nextInt(3));
      case 2 -> Names.BLANK.apply();
      case 3 ->
          Names.BLANK.apply(random.nextBoolean() ? Names.INTEGER : HEADS.get(random.nextInt(4)));
      case 4 -> Names.PATTERN.apply(Symbol.of("x"), Names.BLANK.apply());
      case 5 -> Symbol.of(random.nextBoolean() ? "BlankSequence" : "BlankNullSequence").apply();
      case 6 -> Symbol.of("Optional").apply(Names.BLANK.apply(), Numeral.of(1));
      case 7 -> Names.ALTERNATIVES.apply(pattern(random, depth - 1), pattern(random, depth - 1));
      case 8 -> Symbol.of("Repeated").apply(pattern(random, depth - 1));
      case 9 -> Names.CONDITION.apply(pattern(random, depth - 1), Names.TRUE);
      default -> call(HEADS.get(random.nextInt(4)), random, depth - 1);
    };
  }

  private static Term call(Symbol head, Random random, int depth) {
    return random.nextBoolean()
        ? head.apply(pattern(random, depth))
        : head.apply(pattern(random, depth), pattern(random, depth));
  }

  @Property(seed = "1", tries = 150)
  void theIndexPutsARuleWhereAScanOfAllWould(@ForAll long seed) {
    var random = new Random(seed);
    SymbolTable symbols =
        new Machine(RunOptions.defaults(), new PlainHost(line -> {}, message -> {})).symbols;
    symbols.setAttributes(symbols.entry(HEADS.get(1)), Attributes.ORDERLESS);
    symbols.setAttributes(symbols.entry(HEADS.get(2)), Attributes.FLAT);
    symbols.setAttributes(
        symbols.entry(Names.PLUS), Attributes.EQUATIONAL | Attributes.ONE_IDENTITY);
    Symbol head = HEADS.get(random.nextInt(4));
    var definitions = new Definitions(symbols.patterns);
    var scanned = new ArrayList<Definition>();

    for (int i = 0; i < 60; i++) {
      var added = new Definition(Rule.of(call(head, random, 2), Numeral.of(i)));
      definitions.add(added);
      int old =
          scanned.stream()
              .map(each -> each.signature(symbols.patterns))
              .toList()
              .indexOf(added.signature(symbols.patterns));
      if (old >= 0) {
        scanned.set(old, added);
      } else if (!added.isExact()) {
        scanned.add(
            (int) scanned.stream().takeWhile(each -> !definitions.precedes(added, each)).count(),
            added);
      }
      if (!scanned.isEmpty() && random.nextInt(8) == 0) {
        assertThat(definitions.remove(scanned.remove(random.nextInt(scanned.size())))).isTrue();
      }
    }

    assertThat(definitions.all().stream().filter(each -> !each.isExact()).map(each -> each.rule))
        .containsExactlyElementsOf(scanned.stream().map(each -> each.rule).toList());
  }
}
