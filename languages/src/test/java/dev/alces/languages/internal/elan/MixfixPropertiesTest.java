package dev.alces.languages.internal.elan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Sort;
import dev.alces.kernel.Source;
import dev.alces.languages.internal.elan.reader.QueryReader;
import dev.alces.languages.internal.elan.text.Lexer;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The parser and the printer, on random signatures. */
class MixfixPropertiesTest {
  private static Option<QueryReader.Reading> read(ElanScript script, String text) {
    try {
      return Option.some(
          script
              .loaded
              .reader()
              .term(Lexer.all(Source.of("<term>", text)), Option.some(new Sort("s"))));
    } catch (Rejection unreadable) {
      return Option.none();
    }
  }

  @Property(seed = "5", tries = 300)
  void printingThenParsingIsTheIdentity(@ForAll Random random) {
    var signature = new RandomSignature(random, false);
    ElanScript script = signature.script();
    for (int i = 0; i < 5; i++) {
      String full = String.join(" ", signature.tree("s", 3).tokens(true));
      QueryReader.Reading reading = read(script, full).get();
      if (reading.doubt().isEmpty()) {
        String printed = script.print(reading.term());
        assertThat(read(script, printed).map(QueryReader.Reading::term))
            .as("%s printed as %s in %s", full, printed, signature.ops)
            .contains(reading.term());
      }
    }
  }

  /** Priorities and lookahead prune the chart, but never the last reading. */
  @Property(seed = "5", tries = 300)
  void theParserAcceptsWhatTheGrammarDerives(@ForAll Random random) {
    var signature = new RandomSignature(random, true);
    ElanScript script = signature.script();
    for (int i = 0; i < 4; i++) {
      List<String> tokens = signature.tree("s", 4).tokens(false);
      tokens = new ArrayList<>(tokens.subList(0, Math.min(tokens.size(), 30)));
      if (!tokens.isEmpty() && random.nextInt(3) == 0) {
        tokens.remove(random.nextInt(tokens.size()));
      }

      assertThat(read(script, String.join(" ", tokens)).isDefined())
          .as("%s in %s", tokens, signature.ops)
          .isEqualTo(signature.derives(tokens));
    }
  }

  @Property(seed = "5", tries = 60)
  void theLowestPriorityIsTheRoot(@ForAll Random random) {
    var text = new StringBuilder("sort s; end operators global a : s; ");
    var priorities = new ArrayList<>(List.of(1, 2, 3, 4));
    Collections.shuffle(priorities, random);
    var left = new ArrayList<Boolean>();
    for (int op = 0; op < 4; op++) {
      left.add(random.nextBoolean());
      text.append(
          "@ o%d @ : (s s) s pri %d %s; "
              .formatted(op, priorities.get(op), left.get(op) ? "assocLeft" : "assocRight"));
    }
    var script = (ElanScript) Programs.module(text + "end");
    List<Integer> chain = random.ints(random.nextInt(25), 0, 4).boxed().toList();
    var flat = new StringBuilder("a");
    chain.forEach(op -> flat.append(" o").append(op).append(" a"));
    QueryReader.Reading reading = read(script, flat.toString()).get();
    assertThat(reading.doubt()).isEmpty();
    assertThat(reading.term())
        .isEqualTo(read(script, grouped(chain, priorities, left)).get().term());
    assertThat(script.print(reading.term())).isEqualTo(flat.toString());
  }

  private static String grouped(List<Integer> chain, List<Integer> priorities, List<Boolean> left) {
    if (chain.isEmpty()) {
      return "a";
    }
    int op = Collections.min(chain, Comparator.comparing(priorities::get));
    int root = left.get(op) ? chain.lastIndexOf(op) : chain.indexOf(op);
    return "(%s) o%d (%s)"
        .formatted(
            grouped(chain.subList(0, root), priorities, left),
            op,
            grouped(chain.subList(root + 1, chain.size()), priorities, left));
  }
}
