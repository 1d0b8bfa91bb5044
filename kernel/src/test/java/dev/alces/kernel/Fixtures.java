package dev.alces.kernel;

import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;

/**
 * Terms and programs for tests, in prefix text. A name that starts with a capital is a variable.
 */
public final class Fixtures {
  private static final Pattern TOKEN = Pattern.compile("-?\\w+\\(?|\\)");

  private Fixtures() {}

  public static Term term(String text) {
    var heads = new ArrayDeque<Term>();
    var arguments = new ArrayDeque<List<Term>>();
    arguments.push(new ArrayList<>());
    for (var tokens = TOKEN.matcher(text); tokens.find(); ) {
      String token = tokens.group();
      if (token.equals(")")) {
        Term done = heads.pop().apply(arguments.pop());
        arguments.element().add(done);
      } else if (token.endsWith("(")) {
        heads.push(leaf(token.substring(0, token.length() - 1)));
        arguments.push(new ArrayList<>());
      } else {
        arguments.element().add(leaf(token));
      }
    }
    return arguments.pop().get(0);
  }

  private static Term leaf(String name) {
    if (name.matches("-?\\d+")) {
      return Numeral.of(new java.math.BigInteger(name));
    }
    return Character.isUpperCase(name.charAt(0)) ? Variable.of(name) : Symbol.of(name);
  }

  /** Reads {@code [label] l -> r | a = b | c <> d | pattern := t}. */
  public static Rule rule(String text) {
    Option<String> label =
        Option.when(text.startsWith("["), () -> text.substring(1, text.indexOf(']')));
    String[] parts = text.substring(text.indexOf(']') + 1).split("\\|", -1);
    String[] sides = parts[0].split("->", -1);
    Rule rule = Rule.of(term(sides[0]), term(sides[1]));
    for (int i = 1; i < parts.length; i++) {
      String[] terms = parts[i].split(":=|<>|=", -1);
      Term left = term(terms[0]);
      Term right = term(terms[1]);
      if (parts[i].contains(":=")) {
        rule = rule.where(left, right);
      } else {
        rule =
            rule.with(
                parts[i].contains("<>")
                    ? new Clause.Unequal(left, right)
                    : new Clause.Equal(left, right));
      }
    }
    return label.map(rule::labelled).getOrElse(rule);
  }

  /** A builder with one rule for each line, and all the arithmetic. */
  public static Program.Builder rules(String lines) {
    var builder = Program.builder().include(EquationClass.values());
    lines
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .map(Fixtures::rule)
        .forEach(builder::rule);
    return builder;
  }

  public static Program program(String lines) {
    return rules(lines).build().get();
  }

  /** {@code head(head(...(leaf)))}. */
  public static Term tower(String head, int depth, Term leaf) {
    Symbol symbol = Symbol.of(head);
    Term term = leaf;
    for (int i = 0; i < depth; i++) {
      term = symbol.apply(term);
    }
    return term;
  }

  /** Runs the task on a thread whose stack is far smaller than the default. */
  public static <T> T onSmallStack(Callable<T> task)
      throws InterruptedException, ExecutionException {
    var future = new FutureTask<>(task);
    new Thread(null, future, "small stack", 192 * 1024).start();
    return future.get();
  }
}
