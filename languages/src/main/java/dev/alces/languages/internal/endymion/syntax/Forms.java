package dev.alces.languages.internal.endymion.syntax;

import dev.alces.kernel.Application;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Span;
import dev.alces.kernel.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds forms and takes them apart. Every operator is the head of an application: {@code [a, b]}
 * has the head {@code [}, and {@code a[i]} is {@code array(a, i)}.
 */
public final class Forms {
  public static final String LIST = "[";
  public static final String SEQUENCE = "<<";
  public static final String INDEX = "array";
  public static final Term TRUE = name("TRUE");
  public static final Term FALSE = name("FALSE");
  public static final Term DONE = name("done");

  private Forms() {}

  public static Term name(String spelling) {
    return Name.of(spelling).term();
  }

  public static Term truth(boolean holds) {
    return holds ? TRUE : FALSE;
  }

  public static Application call(String operator, Term... arguments) {
    return name(operator).apply(arguments);
  }

  public static Application call(String operator, List<Term> arguments) {
    return name(operator).apply(arguments);
  }

  public static Application list(List<Term> items) {
    return call(LIST, items);
  }

  /** The Java value of a literal; null for any other term. */
  public static @Nullable Object content(Term term) {
    return term instanceof Literal literal ? literal.value() : null;
  }

  public static @Nullable Name nameOf(Term term) {
    return content(term) instanceof Name name ? name : null;
  }

  /** The name of what may be bound: any but a truth value. Otherwise null. */
  public static @Nullable Name variableOf(Term term) {
    return term.equals(TRUE) || term.equals(FALSE) ? null : nameOf(term);
  }

  /** The spelling of a name that a program can write; empty for any other term. */
  public static String word(Term term) {
    return content(term) instanceof Name name ? name.written() : "";
  }

  /** The {@link #word} at the head of a call; empty for any other term. */
  public static String operator(Term term) {
    return term instanceof Application call ? word(call.head()) : "";
  }

  /** The term, if it is a call of this operator; otherwise null. */
  public static @Nullable Application as(Term term, String operator) {
    return term instanceof Application call && word(call.head()).equals(operator) ? call : null;
  }

  /** The term, if it is a call of this operator with so many arguments; otherwise null. */
  public static @Nullable Application as(Term term, String operator, int arity) {
    Application call = as(term, operator);
    return call != null && call.arity() == arity ? call : null;
  }

  /** A fresh list of the arguments from an index on. */
  public static List<Term> arguments(Application call, int from) {
    var arguments = new ArrayList<Term>(Math.max(0, call.arity() - from));
    for (int i = from; i < call.arity(); i++) {
      arguments.add(call.argument(i));
    }
    return arguments;
  }

  /** The items of a list, where the brackets round a single one may be left out. */
  public static List<Term> items(Term term) {
    Application list = as(term, LIST);
    return list == null ? List.of(term) : arguments(list, 0);
  }

  /** Where a name or a call was written. What a macro wrote is at the place round it. */
  public static Span placeOf(Term form, Span around) {
    Name name = nameOf(form instanceof Application call ? call.head() : form);
    Span place = name == null ? null : name.place();
    return place == null ? around : place;
  }

  /** Whether a call is of a special form, or is written otherwise than as {@code f(x)}. */
  public static boolean isBuiltInSyntax(Application call) {
    String word = operator(call);
    return !word.isEmpty() && (isSpecial(word) || word.equals(INDEX) || !Tokens.isPlain(word));
  }

  /** Whether a variable is global even where it is bound: its value is saved and restored. */
  public static boolean isSpecialVariable(String word) {
    return word.equals("expop") || word.equals("expon");
  }

  /** Whether the compiler gives calls of this name a meaning of its own. */
  public static boolean isSpecial(String word) {
    return switch (word) {
      case ":=", "::=", "++", SEQUENCE, "if", "and", "or", "let", "lambda", "nlambda" -> true;
      case "block", "return", "tagbody", "label", "goto", "protect", "trace_one" -> true;
      default -> false;
    };
  }
}
