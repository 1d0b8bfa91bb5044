package dev.alces.howl.internal.number;

import dev.alces.kernel.Term;
import dev.alces.kernel.internal.machine.Meter;
import java.math.BigDecimal;
import java.util.Properties;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatContext;
import org.apfloat.ApfloatMath;
import org.apfloat.ApfloatRuntimeException;
import org.apfloat.spi.BuilderFactory;
import org.jspecify.annotations.Nullable;

/** The elementary functions to a stated precision. Only this class loads Apfloat. */
final class Precise {
  private static final int GUARD_DIGITS = 12;

  private Precise() {}

  /**
   * Keeps Apfloat to this thread and away from temporary files. It asks for the factory whenever it
   * makes a number, which is where a long computation is stopped.
   */
  static final class Metered extends ApfloatContext {
    private final Meter meter;

    Metered(Meter meter) {
      super(withoutCleanup());
      this.meter = meter;
      setNumberOfProcessors(1);
      setMemoryThreshold(Long.MAX_VALUE);
    }

    /** Each context would otherwise leave a shutdown hook behind, which collects garbage. */
    private static Properties withoutCleanup() {
      var properties = new Properties();
      properties.setProperty(CLEANUP_AT_EXIT, "false");
      return properties;
    }

    @Override
    public BuilderFactory getBuilderFactory() {
      meter.poll();
      return ApfloatContext.getGlobalContext().getBuilderFactory();
    }
  }

  static @Nullable Term apply(
      Calculator calculator, String name, int precision, Term... arguments) {
    int digits = precision + GUARD_DIGITS;
    ApfloatContext outer = ApfloatContext.getThreadContext();
    ApfloatContext.setThreadContext(new Metered(calculator.meter));
    try {
      var values = new Apfloat[arguments.length];
      for (int i = 0; i < values.length; i++) {
        values[i] = new Apfloat(Numbers.decimal(arguments[i], digits), digits);
      }
      var one = new Apfloat(1, digits);
      Apfloat value =
          switch (values.length) {
            case 0 -> name.equals("E") ? ApfloatMath.exp(one) : ApfloatMath.pi(digits);
            case 1 -> unary(name, values[0], one);
            default -> binary(name, values[0], values[1]);
          };
      if (value == null) {
        return null;
      }
      SizeLimit.EXPONENT.check(
          value.signum() == 0 ? 0 : Math.abs((double) value.scale()), calculator.meter);
      return calculator.real(new BigDecimal(value.toString()), precision);
    } catch (ArithmeticException | NumberFormatException | ApfloatRuntimeException noRealValue) {
      // Apfloat reports an interruption in the same way.
      calculator.meter.poll();
      return null;
    } finally {
      if (outer == null) {
        ApfloatContext.removeThreadContext();
      } else {
        ApfloatContext.setThreadContext(outer);
      }
    }
  }

  private static @Nullable Apfloat binary(String name, Apfloat x, Apfloat y) {
    return switch (name) {
      case "Power" -> ApfloatMath.pow(x, y);
      case "Log" -> ApfloatMath.log(y, x);
      case "ArcTan" -> ApfloatMath.atan2(y, x);
      default -> null;
    };
  }

  private static @Nullable Apfloat unary(String name, Apfloat x, Apfloat one) {
    long digits = one.precision();
    // Near 0, exp(x) - 1 and log(1 + x) cancel as many digits as x has leading zeros.
    long wider = digits + (x.signum() == 0 ? 0 : Math.min(digits, Math.max(0, -x.scale())));
    boolean tiny = x.signum() == 0 || -x.scale() > digits;
    return switch (name) {
      case "Exp" -> ApfloatMath.exp(x);
      case "Exp2" -> ApfloatMath.pow(new Apfloat(2, digits), x);
      case "Exp10" -> ApfloatMath.pow(new Apfloat(10, digits), x);
      case "Expm1" -> tiny ? x : ApfloatMath.exp(x.precision(wider)).subtract(Apfloat.ONE);
      case "Log" -> ApfloatMath.log(x);
      case "Log2" -> ApfloatMath.log(x, new Apfloat(2, digits));
      case "Log10" -> ApfloatMath.log(x, new Apfloat(10, digits));
      case "Log1p" -> tiny ? x : ApfloatMath.log(x.precision(wider).add(Apfloat.ONE));
      case "CubeRoot" -> ApfloatMath.cbrt(x);
      case "Sin" -> ApfloatMath.sin(x);
      case "Cos" -> ApfloatMath.cos(x);
      case "Tan" -> ApfloatMath.tan(x);
      case "Cot" -> one.divide(ApfloatMath.tan(x));
      case "Sec" -> one.divide(ApfloatMath.cos(x));
      case "Csc" -> one.divide(ApfloatMath.sin(x));
      case "Sinh" -> tiny ? x : ApfloatMath.sinh(x.precision(wider));
      case "Cosh" -> ApfloatMath.cosh(x);
      case "Tanh" -> tiny ? x : ApfloatMath.tanh(x.precision(wider));
      case "Coth" -> one.divide(tiny ? x : ApfloatMath.tanh(x.precision(wider)));
      case "Sech" -> one.divide(ApfloatMath.cosh(x));
      case "Csch" -> one.divide(tiny ? x : ApfloatMath.sinh(x.precision(wider)));
      case "ArcSin" -> ApfloatMath.asin(x);
      case "ArcCos" ->
          x.signum() == 0 ? ApfloatMath.pi(digits).divide(new Apfloat(2)) : ApfloatMath.acos(x);
      case "ArcTan" -> ApfloatMath.atan(x);
      case "ArcSinh" -> tiny ? x : ApfloatMath.asinh(x.precision(wider));
      case "ArcCosh" -> ApfloatMath.acosh(x);
      case "ArcTanh" -> tiny ? x : ApfloatMath.atanh(x.precision(wider));
      default -> null;
    };
  }
}
