package dev.alces.howl.internal.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.alces.kernel.RunOptions;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.machine.Meter;
import dev.alces.kernel.internal.machine.Stopped;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/**
 * Each operation against {@code BigInteger}'s own, with pieces so small that every path is taken.
 */
class IntegersTest {
  private final Integers integers = new Integers(new Meter(RunOptions.defaults()), 256, 128);

  /** Not 0, and often with long runs of equal bits. */
  private static BigInteger any(Random random) {
    BigInteger n = new BigInteger(random.nextInt(3000), random).add(BigInteger.ONE);
    n = random.nextInt(3) == 0 ? n.shiftLeft(random.nextInt(1500)) : n;
    n = random.nextInt(4) == 0 ? n.shiftLeft(1).subtract(BigInteger.ONE) : n;
    return random.nextBoolean() ? n : n.negate();
  }

  @Property(seed = "1", tries = 400)
  void productsQuotientsAndNumeralsAreExact(@ForAll long seed) {
    var random = new Random(seed);
    BigInteger b = any(random);
    BigInteger a =
        random.nextBoolean()
            ? any(random)
            : any(random).multiply(b).subtract(BigInteger.valueOf(seed & 1));
    BigInteger rest = a.mod(b.abs());
    rest = b.signum() < 0 && rest.signum() != 0 ? rest.add(b) : rest;

    assertThat(integers.multiply(a, b)).isEqualTo(a.multiply(b));
    assertThat(integers.multiply(a, a)).isEqualTo(a.pow(2));
    assertThat(integers.modulo(a, b)).isEqualTo(rest);
    assertThat(integers.quotient(a, b)).isEqualTo(a.subtract(rest).divide(b));
    assertThat(integers.digits(a)).isEqualTo(a.toString());
    BigInteger round = BigInteger.TEN.pow(random.nextInt(900)).add(BigInteger.valueOf(seed % 2));
    assertThat(integers.digits(round)).isEqualTo(round.toString());
  }

  @Property(seed = "2", tries = 200)
  void lehmersGcdIsTheGcd(@ForAll long seed) {
    var random = new Random(seed);
    BigInteger common = any(random);
    BigInteger a = any(random).multiply(common);
    BigInteger b = any(random).multiply(common);
    assertThat(integers.gcd(a, b)).isEqualTo(a.gcd(b));
  }

  @Property(seed = "3", tries = 200)
  void aRootUndoesAPower(@ForAll long seed) {
    var random = new Random(seed);
    int degree = 2 + random.nextInt(40);
    BigInteger base = new BigInteger(random.nextInt(200), random).add(BigInteger.TWO);
    BigInteger power = integers.power(base, BigInteger.valueOf(degree));

    assertThat(power).isEqualTo(base.pow(degree));
    assertThat(integers.root(power, degree)).isEqualTo(base);
    assertThat(integers.root(power.subtract(BigInteger.ONE), degree))
        .isEqualTo(base.subtract(BigInteger.ONE));
    BigInteger coprime = base.add(BigInteger.ONE);
    assertThat(integers.multiplicity(power.multiply(coprime), base))
        .isEqualTo(new Integers.Multiplicity(degree, coprime));
  }

  @Test
  void factorialsAndFibonacciNumbersFollowTheirRecurrences() {
    BigInteger factorial = BigInteger.ONE;
    assertThat(List.of(integers.fibonacci(0), integers.fibonacci(1)))
        .containsExactly(BigInteger.ZERO, BigInteger.ONE);
    for (int i = 1; i < 600; i++) {
      BigInteger n = BigInteger.valueOf(i);
      factorial = factorial.multiply(n);
      assertThat(integers.falling(n, n)).isEqualTo(factorial);
      assertThat(integers.fibonacci(i + 1L))
          .isEqualTo(integers.fibonacci(i).add(integers.fibonacci(i - 1L)));
    }
  }

  @Test
  void aLongOperationStopsPartWay() {
    BigInteger a = new BigInteger(1 << 24, new Random(1));
    BigInteger b = a.shiftRight(1 << 23).add(BigInteger.ONE);
    List<Consumer<Integers>> operations =
        List.of(
            on -> on.multiply(a, b),
            on -> on.quotient(a, b),
            on -> on.gcd(a, b),
            on -> on.root(a, 2),
            on -> on.digits(a),
            on -> on.power(BigInteger.valueOf(3), BigInteger.valueOf(20_000_000)));
    for (Consumer<Integers> operation : operations) {
      var meter =
          new Meter(RunOptions.defaults()) {
            private int polls;

            @Override
            public void poll() {
              if (++polls == 12) {
                cancel();
              }
              super.poll();
            }
          };
      assertThatThrownBy(() -> operation.accept(new Integers(meter))).isInstanceOf(Stopped.class);
    }
  }

  @Property(seed = "4", tries = 200)
  void fractionsAreThoseOfTheDefinitions(@ForAll long seed) {
    var random = new Random(seed);
    var calculator = new Calculator(new Meter(RunOptions.defaults()));
    BigInteger a = BigInteger.valueOf(random.nextInt(61) - 30L);
    BigInteger b = BigInteger.valueOf(random.nextInt(30) + 1L);
    BigInteger c = random.nextBoolean() ? any(random) : a.negate().setBit(0);
    BigInteger d = random.nextBoolean() ? any(random).abs() : b;
    Term x = Rational.of(a, b);
    Term y = Rational.of(c, d);

    assertThat(calculator.add(x, y))
        .isEqualTo(Rational.of(a.multiply(d).add(c.multiply(b)), b.multiply(d)));
    assertThat(calculator.subtract(y, y)).isEqualTo(Numbers.ZERO);
    assertThat(calculator.multiply(x, y)).isEqualTo(Rational.of(a.multiply(c), b.multiply(d)));
    assertThat(calculator.divide(x, y)).isEqualTo(Rational.of(a.multiply(d), b.multiply(c)));
    assertThat(Numbers.compare(x, y)).isEqualTo(a.multiply(d).compareTo(c.multiply(b)));
  }

  @Property(seed = "5", tries = 200)
  void aRealHasNoTrailingZeros(@ForAll long seed) {
    var random = new Random(seed);
    var value = new BigDecimal(any(random).multiply(BigInteger.TEN.pow(random.nextInt(70))), 9);
    assertThat(new BigReal(value, 5000).value()).isEqualTo(value.stripTrailingZeros());
  }
}
