package dev.alces.howl.internal.number;

import dev.alces.kernel.Term;
import org.jspecify.annotations.Nullable;

/** The elementary functions of reals. Where the value is not a real, the answer is null. */
public final class Reals {
  /** The functions of one argument. */
  public static final String UNARY =
      "Exp Exp2 Exp10 Expm1 Log Log2 Log10 Log1p CubeRoot Sin Cos Tan Cot Sec Csc Sinh Cosh Tanh"
          + " Coth Sech Csch ArcSin ArcCos ArcTan ArcSinh ArcCosh ArcTanh";

  /** The digits with which a value beyond the machine's range is found. */
  private static final int WIDE = 16;

  private Reals() {}

  /** {@code Pi} or {@code E}; null for any other name. */
  public static @Nullable Term constant(String name, int precision, Calculator calculator) {
    if (!name.equals("Pi") && !name.equals("E")) {
      return null;
    }
    return precision == Numbers.MACHINE
        ? Numbers.real(name.equals("E") ? Math.E : Math.PI)
        : Precise.apply(calculator, name, precision);
  }

  /** The function at numbers of which one at least is a real. */
  public static @Nullable Term apply(Calculator calculator, String name, Term... arguments) {
    int precision = Numbers.EXACT;
    for (Term argument : arguments) {
      precision = Math.min(precision, Numbers.precision(argument));
    }
    if (precision != Numbers.MACHINE) {
      return Precise.apply(calculator, name, precision, arguments);
    }
    double x = Numbers.toDouble(arguments[0]);
    double value =
        arguments.length == 1 ? unary(name, x) : binary(name, x, Numbers.toDouble(arguments[1]));
    if (Double.isInfinite(value)) {
      return Precise.apply(calculator, name, WIDE, arguments);
    }
    return Double.isNaN(value) ? null : Numbers.real(value);
  }

  private static double binary(String name, double x, double y) {
    return switch (name) {
      case "Power" -> Math.pow(x, y);
      case "Log" -> Math.log(y) / Math.log(x);
      case "ArcTan" -> x == 0 && y == 0 ? Double.NaN : Math.atan2(y, x);
      default -> Double.NaN;
    };
  }

  private static double unary(String name, double x) {
    return switch (name) {
      case "Exp" -> Math.exp(x);
      case "Exp2" -> Math.pow(2, x);
      case "Exp10" -> Math.pow(10, x);
      case "Expm1" -> Math.expm1(x);
      case "Log" -> Math.log(x);
      case "Log2" ->
          x == Math.scalb(1.0, Math.getExponent(x)) ? Math.getExponent(x) : binary("Log", 2, x);
      case "Log10" -> Math.log10(x);
      case "Log1p" -> Math.log1p(x);
      case "CubeRoot" -> Math.cbrt(x);
      case "Sin" -> Math.sin(x);
      case "Cos" -> Math.cos(x);
      case "Tan" -> Math.tan(x);
      case "Cot" -> 1 / Math.tan(x);
      case "Sec" -> 1 / Math.cos(x);
      case "Csc" -> 1 / Math.sin(x);
      case "Sinh" -> Math.sinh(x);
      case "Cosh" -> Math.cosh(x);
      case "Tanh" -> Math.tanh(x);
      case "Coth" -> 1 / Math.tanh(x);
      case "Sech" -> 1 / Math.cosh(x);
      case "Csch" -> 1 / Math.sinh(x);
      case "ArcSin" -> Math.asin(x);
      case "ArcCos" -> Math.acos(x);
      case "ArcTan" -> Math.atan(x);
      case "ArcSinh" -> Math.copySign(arcSinh(Math.abs(x)), x);
      case "ArcCosh" -> x < 1 ? Double.NaN : arcSinh(Math.sqrt(x - 1) * Math.sqrt(x + 1));
      case "ArcTanh" -> (Math.log1p(x) - Math.log1p(-x)) / 2;
      default -> Double.NaN;
    };
  }

  /** For x >= 0, log(x + sqrt(x^2 + 1)), written so that nothing cancels or overflows. */
  private static double arcSinh(double x) {
    return Math.log1p(x + x * (x / (1 + Math.hypot(1, x))));
  }
}
