package dev.alces.examples;

import static dev.alces.howl.Attribute.FLAT;
import static dev.alces.howl.Attribute.ONE_IDENTITY;
import static dev.alces.howl.Attribute.ORDERLESS;
import static dev.alces.strategies.Strategies.label;
import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.howl.Attribute;
import dev.alces.howl.Context;
import dev.alces.howl.VariadicMatcher;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Program;
import dev.alces.kernel.Rule;
import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Stop;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.languages.LoadOptions;
import dev.alces.languages.Script;
import dev.alces.languages.Scripts;
import io.vavr.collection.List;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's Java listings that are part of no example program. */
class ListingsTest {
  @Test
  void anUntrustedProgramAnswers(@TempDir Path uploads) throws IOException {
    Files.writeString(uploads.resolve("theirs.eqn"), "Symbols a, b: 0. Equations a = b.");
    String query = "a";
    LoadOptions confined = LoadOptions.defaults().withImportsConfinedTo(List.of(uploads));
    Script script = Scripts.load(uploads.resolve("theirs.eqn"), confined).get();

    RunOptions bounded =
        RunOptions.defaults().withMaxSteps(10_000_000).withTimeout(Duration.ofSeconds(5));
    Either<Stop, Term> answer = script.program().run(bounded).normalize(script.parse(query).get());
    assertThat(script.print(answer.get())).isEqualTo("b");
  }

  @Test
  void aRuleMergesTwinsInABag() {
    Symbol bag = Symbol.of("bag"), a = Symbol.of("a"), b = Symbol.of("b");
    Variable x = Variable.of("x");
    var matcher = VariadicMatcher.builder().head(bag, FLAT, ORDERLESS, ONE_IDENTITY).build();
    Rule merge = Rule.of(bag.apply(x, x), x).labelled("merge");
    Program program = Program.builder().matcher(matcher).rules(matcher.extend(merge)).build().get();
    assertThat(label("merge").apply(program, bag.apply(a, b, a)).get().all().get())
        .containsExactly(bag.apply(a, b));
  }

  @Test
  void aJavaFunctionThreadsOverAList() {
    var context = Context.create();
    context.define(
        Symbol.of("BitLength"),
        arguments ->
            arguments.head() instanceof Numeral n
                ? Option.some(Numeral.of(n.value().bitLength()))
                : Option.none(),
        Attribute.LISTABLE);
    Script syntax = Scripts.read("wl", "").get();
    syntax.print(
        context.evaluate(syntax.parse("BitLength[{255, x}]").get()).get()); // {8, BitLength[x]}
    Term value = context.evaluate(syntax.parse("BitLength[{255, x}]").get()).get();
    assertThat(syntax.print(value)).isEqualTo("{8, BitLength[x]}");
  }
}
