package dev.alces.languages.internal.text;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Span;
import io.vavr.control.Option;

/**
 * The limits on what is read, each far above real use. A test holds {@code docs/limits.md} to their
 * values.
 */
public enum Limit {
  SOURCE_SIZE(
      64_000_000,
      "bytes",
      "the text is too long",
      "split it into several files or queries, or build the term in Java"),
  NUMERAL(11_000_000, "digits", "the numeral is too long", "let the program compute the number"),
  RENAMINGS(
      100_000,
      "equations",
      "the includes make too many renamed copies of equations",
      "include each file under fewer renamings"),
  NESTING(
      3_000_000,
      "levels",
      "the brackets are nested too deeply",
      "let rules build the term, or build it in Java"),
  ELAN_EXPANSION(
      5_000_000,
      "characters",
      "the preprocessor and the modules with parameters expand to too much text",
      "make fewer copies, or compute the term with a rule"),
  ELAN_STEPS(
      10_000_000,
      "steps",
      "FOR EACH, IF and `check with` take too many steps",
      "make sure that this ends, and has finitely many solutions"),
  ELAN_TIME(
      30,
      "seconds",
      "FOR EACH, IF and `check with` take too long",
      "make sure that this ends, or compute the value when the program runs"),
  ELAN_PARSING(
      50_000_000,
      "steps of the parser",
      "the text up to here has too many readings",
      "add parentheses, or declare priorities for its operators"),
  ELAN_STRING(50_000_000, "characters", "a string is too long", "keep its parts in a list"),
  ELAN_PRODUCT(
      10_000_000, "bits", "a product is too large", "let the program compute it when it runs"),
  ELAN_MODULES(
      10_000,
      "modules",
      "the program has too many modules and instances",
      "check that no module imports ever more instances"),
  ELAN_HEADERS(
      8,
      "levels",
      "this is needed within too many others of its kind",
      "compute the value with a rule, or declare the label with parameters"),
  ELAN_NAME(
      4_096,
      "characters",
      "this name is too long",
      "shorten it, and check that no module imports ever larger instances of itself"),
  ELAN_NESTING(
      16,
      "levels",
      "this nests too deeply",
      "flatten it, and check that no module imports ever larger instances of itself");

  private final long most;
  private final String unit;
  private final String fault;
  private final String fix;

  Limit(long most, String unit, String fault, String fix) {
    this.most = most;
    this.unit = unit;
    this.fault = fault;
    this.fix = fix;
  }

  /** The greatest amount that is allowed. */
  public long most() {
    return most;
  }

  /**
   * Lets an amount pass.
   *
   * @throws Rejection if it is beyond the limit
   */
  public void check(long amount, Span at) {
    if (amount > most) {
      throw new Rejection(refusal(Option.some(at)));
    }
  }

  /** The error for going beyond the limit. */
  public Diagnostic refusal(Option<Span> at) {
    return Diagnostic.of(at, cause()).withFix(fix);
  }

  /** The error for going beyond the limit in a file or stream that has not been read. */
  Diagnostic refusal(String name, Option<Span> wanted) {
    return Diagnostic.of(wanted, "cannot read " + name + ": " + cause()).withFix(fix);
  }

  /** The limit with its unit, such as {@code 3,000,000 levels}. */
  public String amount() {
    var digits = new StringBuilder(Long.toString(most));
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return digits + " " + unit;
  }

  private String cause() {
    return fault + " (the limit is " + amount() + ")";
  }
}
