package dev.alces.languages.internal.endymion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.alces.kernel.Literal;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.endymion.syntax.Forms;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class EndymionPropertiesTest {
  @Provide
  Arbitrary<Term> forms() {
    Arbitrary<Term> atoms =
        Arbitraries.of(
            Forms.name("a"), Forms.TRUE, Numeral.of(-2), Forms.name("or"), Literal.of("a \\\""));
    Arbitrary<String> operators =
        Arbitraries.of(":= or and not = < > >= + - * / ** ++ if [ << array f".split(" ", -1));
    return Arbitraries.recursive(
        () -> atoms,
        parts ->
            Arbitraries.frequencyOf(
                net.jqwik.api.Tuple.of(1, atoms),
                net.jqwik.api.Tuple.of(
                    6,
                    Combinators.combine(operators, parts.list().ofMinSize(1).ofMaxSize(3))
                        .<Term>as(Forms::call)),
                net.jqwik.api.Tuple.of(1, parts.map(head -> head.apply(head)))),
        4);
  }

  @Property(seed = "8", tries = 1000)
  void aPrintedFormReadsBack(@ForAll("forms") Term form) {
    var script = Transcript.blank();
    assertThat(script.parse(script.print(form)).get()).as(script.print(form)).isEqualTo(form);
  }

  @Property(seed = "8", tries = 50)
  void aSharedRestEqualsTheListAsWritten(@ForAll List<Byte> items, @ForAll byte first) {
    var longer = new ArrayList<>(items);
    longer.addAll(0, List.of(first, first));
    assertThat(Transcript.run("cdr(cdr(" + longer + ")); % == " + items))
        .containsExactly(items.toString(), "TRUE");
  }

  @Property(seed = "8", tries = 300)
  void machineWordsAgreeWithBigIntegers(@ForAll long x, @ForAll long y) {
    BigInteger a = BigInteger.valueOf(x);
    BigInteger b = BigInteger.valueOf(y);
    String less = x < y ? "TRUE" : "FALSE";
    assertThat(Transcript.run("let([x = " + x + ", y = " + y + "], [x + y, x - y, x * y, x < y])"))
        .containsExactly(List.of(a.add(b), a.subtract(b), a.multiply(b), less).toString());
  }
}
