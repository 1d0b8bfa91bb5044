package dev.alces.kernel.internal.machine;

import dev.alces.kernel.EquationClass;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Stop;
import dev.alces.kernel.internal.term.Node;
import java.math.BigInteger;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Arithmetic beyond a machine word, whose cost the count of steps does not bound. */
final class LongArithmetic {
  /** Above this many bits an operation is not speculated, and the clock is read first. */
  private static final long COSTLY = 1 << 12;

  /** Above this many bits in each operand, one product or quotient can outlast a time limit. */
  private static final long SLOW = 1 << 22;

  private LongArithmetic() {}

  static Node apply(
      EquationClass equations, Machine machine, int depth, int procedure, Node x, Node y) {
    BigInteger a = ((Numeral) x).value();
    BigInteger b = ((Numeral) y).value();
    if (Math.max(a.bitLength(), b.bitLength()) > COSTLY) {
      if (!machine.affords(cost(equations, a, b), depth)) {
        return new Suspension(procedure, x, y, null);
      }
      machine.poll();
    }
    try {
      boolean slow = Math.min(a.bitLength(), b.bitLength()) > SLOW;
      return Numeral.of(slow ? computeAside(equations, a, b, machine) : compute(equations, a, b));
    } catch (ArithmeticException overflow) {
      throw machine.stopped(
          Stop.Reason.SIZE, "an integer is too large (the limit is the JVM's, 2^31 bits)");
    }
  }

  /** About how many steps could be taken in the same time. */
  private static long cost(EquationClass equations, BigInteger a, BigInteger b) {
    long longer = Math.max(a.bitLength(), b.bitLength()) / Long.SIZE;
    boolean linear = equations == EquationClass.ADDINT || equations == EquationClass.SUBINT;
    return linear
        ? longer
        : longer
            * (1 + (long) Math.sqrt(Math.min(a.bitLength(), b.bitLength()) / (double) Long.SIZE));
  }

  private static BigInteger compute(EquationClass equations, BigInteger a, BigInteger b) {
    return switch (equations) {
      case ADDINT -> a.add(b);
      case SUBINT -> a.subtract(b);
      case MULTINT -> a.multiply(b);
      default -> {
        BigInteger[] truncated = a.divideAndRemainder(b);
        boolean roundedUp = truncated[1].signum() * b.signum() < 0;
        if (equations == EquationClass.DIVINT) {
          yield roundedUp ? truncated[0].subtract(BigInteger.ONE) : truncated[0];
        }
        yield roundedUp ? truncated[1].add(b) : truncated[1];
      }
    };
  }

  /**
   * {@code BigInteger} cannot be interrupted, so another thread computes while this one watches.
   */
  private static BigInteger computeAside(
      EquationClass equations, BigInteger a, BigInteger b, Machine machine) {
    var task = new FutureTask<>(() -> compute(equations, a, b));
    var thread = new Thread(task, "alces arithmetic");
    thread.setDaemon(true);
    thread.start();
    while (true) {
      try {
        return task.get(20, TimeUnit.MILLISECONDS);
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        machine.poll();
      } catch (TimeoutException stillRunning) {
        machine.poll();
      } catch (ExecutionException failed) {
        if (failed.getCause() instanceof OutOfMemoryError full) {
          throw full;
        }
        throw new ArithmeticException(failed.getMessage());
      }
    }
  }
}
