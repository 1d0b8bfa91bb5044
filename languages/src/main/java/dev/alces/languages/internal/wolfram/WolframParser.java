package dev.alces.languages.internal.wolfram;

import dev.alces.howl.internal.algebra.Powers;
import dev.alces.howl.internal.eval.Host;
import dev.alces.howl.internal.number.Numbers;
import dev.alces.howl.internal.term.Expression;
import dev.alces.howl.internal.term.Names;
import dev.alces.howl.internal.term.Rope;
import dev.alces.howl.internal.term.Terms;
import dev.alces.kernel.Application;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Source;
import dev.alces.kernel.Span;
import dev.alces.kernel.Step;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.internal.term.TermOrder;
import dev.alces.languages.internal.precedence.PrecedenceParser;
import dev.alces.languages.internal.text.Characters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads statements. Outside brackets, the end of a line ends one that is complete. */
final class WolframParser extends PrecedenceParser<Term> {
  private final WolframScanner scanner;
  private IdentityHashMap<Term, Span> definitions = new IdentityHashMap<>();

  /** The operator whose level was last asked for. */
  private Operator next = Operator.JUXTAPOSITION;

  /** The product that a prefix minus made last, which the factors after it join. */
  private @Nullable Term negated;

  private WolframParser(WolframScanner scanner) {
    super(scanner);
    this.scanner = scanner;
  }

  /**
   * All the statements of a text.
   *
   * @throws Rejection at the first error
   */
  static List<Host.Statement> statements(Source source) {
    var parser = new WolframParser(new WolframScanner(source));
    var statements = new ArrayList<Host.Statement>();
    while (!parser.in.atEnd()) {
      statements.add(parser.statement());
    }
    return statements;
  }

  private Host.Statement statement() {
    int start = in.position();
    definitions = new IdentityHashMap<>(1);
    Term term = expression();
    if (!in.atNewLine()) {
      throw in.expected(
          "an operator or the end of the line",
          in.at(',')
              ? "put the items of a list in { }, or separate statements with ;"
              : Characters.plain(in.peek(0)).isEmpty()
                  ? "remove it, or add what it closes"
                  : "type " + Characters.plain(in.peek(0)) + " in its place");
    }
    return new Host.Statement(term, in.from(start), definitions);
  }

  private static Term call(String head, Term... arguments) {
    return Expression.of(Symbol.of(head), arguments);
  }

  private static Term call(String head, List<Term> arguments) {
    return Expression.of(Symbol.of(head), arguments);
  }

  @Override
  protected Step<Term> operand() {
    if (scanner.atAtom()) {
      return done(scanner.atom());
    }
    if (in.take('(')) {
      return enclosed(
          ")",
          inner -> {
            negated = null;
            return inner;
          });
    }
    if (in.take('{')) {
      return list("}", items -> Expression.of(Names.LIST, items));
    }
    if (in.take("<|")) {
      return list("|>", items -> call("Association", items));
    }
    if (in.take("<<")) {
      return done(call("Get", scanner.fileName()));
    }
    if (in.take(";;")) {
      return span(new ArrayList<>(List.of(Numbers.ONE)));
    }
    if (in.at("++") || in.at("--")) {
      String head = in.at('+') ? "PreIncrement" : "PreDecrement";
      in.moveTo(in.position() + 2);
      return need(Operator.INCREMENT.level, target -> done(call(head, target)));
    }
    if (in.take('-')) {
      return need(
          Operator.NEGATION,
          term -> {
            Term opposite = opposite(term, false);
            negated = opposite;
            return done(opposite);
          });
    }
    if (in.take('+')) {
      return need(Operator.NEGATION, this::done);
    }
    if (in.take('!')) {
      return need(Operator.NOT, term -> done(call("Not", term)));
    }
    if (in.take("??") || in.take('?')) {
      return need(Operator.MESSAGE.level, name -> done(call("Help", name)));
    }
    throw in.expected("an expression", "write one here, or remove the operator or comma before it");
  }

  /** {@code -t}. In {@code a - b c} the sign joins the product. */
  private static Term opposite(Term term, boolean joins) {
    if (Numbers.isNumber(term)) {
      return Numbers.negate(term);
    }
    Application product = joins ? Terms.as(term, Names.TIMES) : null;
    if (product == null || product.arity() < 2) {
      return Expression.of(Names.TIMES, Numbers.MINUS_ONE, term);
    }
    Rope factors = Rope.argumentsOf(product);
    return Expression.of(
        Names.TIMES,
        Numbers.isNumber(factors.get(0))
            ? factors.with(0, Numbers.negate(factors.get(0)))
            : factors.insert(0, Numbers.MINUS_ONE));
  }

  private boolean endsHere() {
    return in.atEnd() || (!isInBrackets() && in.atNewLine());
  }

  private boolean atOperand() {
    return !endsHere() && (scanner.atAtom() || in.at('(') || in.at('{') || in.at("<|"));
  }

  private boolean atExpression() {
    return atOperand() || (!endsHere() && ("+-!?".indexOf(in.peek(0)) >= 0 || in.at("<<")));
  }

  @Override
  protected int level() {
    if (endsHere() || in.at("|>")) {
      return NO_OPERATOR;
    }
    if (atOperand()) {
      next = Operator.JUXTAPOSITION;
      return next.level;
    }
    next = scanner.nextOperator(Operator.JUXTAPOSITION);
    return next == Operator.JUXTAPOSITION ? NO_OPERATOR : next.level;
  }

  private Operator take() {
    if (next != Operator.JUXTAPOSITION) {
      scanner.takeOperator(next);
    }
    return next;
  }

  private boolean take(Operator wanted) {
    return level() == wanted.level && next == wanted && take() == wanted;
  }

  @Override
  protected Step<Term> operator(Term left) {
    Operator operator = take();
    return switch (operator.shape) {
      case LEFT -> need(operator.level + 1, right -> done(call(operator.head, left, right)));
      case RIGHT ->
          need(
              operator.level,
              right -> done(located(operator, left, call(operator.head, left, right))));
      case POSTFIX -> done(call(operator.head, left));
      case CHAIN ->
          chain(left, operator.level, () -> take(operator), all -> call(operator.head, all));
      case RELATION -> mixed(left, operator, WolframParser::relation);
      case OWN -> special(operator, left);
    };
  }

  private Term located(Operator operator, Term target, Term assignment) {
    if (operator.level == Operator.SET.level) {
      definitions.put(target, span());
    } else if (operator.level == Operator.RULE.level) {
      definitions.put(((Application) assignment).argument(1), span());
    }
    return assignment;
  }

  private Step<Term> special(Operator operator, Term left) {
    return switch (operator) {
      case SEQUENCE -> sequence(new ArrayList<>(List.of(left)));
      case TAG -> need(operator.level + 1, target -> tagged(left, target));
      case AFTER -> need(operator.level + 1, function -> done(Expression.of(function, left)));
      case BEFORE -> need(operator.level, argument -> done(Expression.of(left, argument)));
      case COLON ->
          need(
              operator.level + 1,
              right -> done(call(left instanceof Symbol ? "Pattern" : "Optional", left, right)));
      case SPAN -> span(new ArrayList<>(List.of(left)));
      case PLUS, MINUS -> mixed(left, operator, WolframParser::sum);
      case TIMES, DIVIDE, JUXTAPOSITION -> {
        boolean signed = TermOrder.same(negated, left) && left instanceof Application;
        yield mixed(left, operator, (operators, factors) -> product(operators, factors, signed));
      }
      case INFIX -> need(operator.level + 1, function -> infix(left, function));
      case PRIME -> done(Expression.of(call("Derivative", Numbers.ONE), left));
      case CALL -> list("]", arguments -> Expression.of(left, arguments));
      case PART ->
          list("]]", indices -> Expression.of(Names.PART, Rope.of(indices).insert(0, left)));
      default -> done(call("MessageName", left, Literal.of(in.word("the name of a message"))));
    };
  }

  /** A chain of the operators of one level. The i-th of them comes before operand i + 1. */
  private Step<Term> mixed(
      Term first, Operator operator, BiFunction<List<Operator>, List<Term>, Term> build) {
    var operators = new ArrayList<>(List.of(operator));
    return chain(
        first,
        operator.level,
        () -> level() == operator.level && operators.add(take()),
        operands -> build.apply(operators, operands));
  }

  private static Term sum(List<Operator> operators, List<Term> terms) {
    for (int i = 1; i < terms.size(); i++) {
      terms.set(
          i, operators.get(i - 1) == Operator.MINUS ? opposite(terms.get(i), true) : terms.get(i));
    }
    return Expression.of(Names.PLUS, terms);
  }

  private static Term product(List<Operator> operators, List<Term> factors, boolean signed) {
    for (int i = 1; i < factors.size(); i++) {
      if (operators.get(i - 1) == Operator.DIVIDE) {
        factors.set(i, Powers.power(factors.get(i), Numbers.MINUS_ONE));
      }
    }
    if (signed) {
      factors.addAll(0, Rope.argumentsOf((Application) factors.remove(0)).toList());
    }
    return Expression.of(Names.TIMES, factors);
  }

  private static Term relation(List<Operator> operators, List<Term> operands) {
    if (Collections.frequency(operators, operators.get(0)) == operators.size()) {
      return call(operators.get(0).head, operands);
    }
    var parts = new ArrayList<>(List.of(operands.get(0)));
    for (int i = 0; i < operators.size(); i++) {
      parts.add(Symbol.of(operators.get(i).head));
      parts.add(operands.get(i + 1));
    }
    return call("Inequality", parts);
  }

  /** Goes on after a semicolon. Where no expression follows, {@code Null} does. */
  private Step<Term> sequence(List<Term> parts) {
    while (!atExpression()) {
      parts.add(Names.NULL);
      if (!take(Operator.SEQUENCE)) {
        return done(call(Operator.SEQUENCE.head, parts));
      }
    }
    return need(
        Operator.SEQUENCE.level + 1,
        part -> {
          parts.add(part);
          return take(Operator.SEQUENCE)
              ? sequence(parts)
              : done(call(Operator.SEQUENCE.head, parts));
        });
  }

  private Step<Term> span(List<Term> bounds) {
    Function<Term, Step<Term>> then =
        bound -> {
          bounds.add(bound);
          return bounds.size() < 3 && take(Operator.SPAN)
              ? span(bounds)
              : done(call("Span", bounds));
        };
    return atExpression() ? need(Operator.SPAN.level + 1, then) : then.apply(Names.ALL);
  }

  private Step<Term> tagged(Term tag, Term target) {
    if (take(Operator.UNSET)) {
      return done(call("TagUnset", tag, target));
    }
    boolean delayed = take(Operator.SET_DELAYED);
    if (!delayed && !take(Operator.SET)) {
      throw in.expected("'=' or ':='", "write tag /: left := right");
    }
    return need(
        Operator.TAG.level,
        value ->
            done(
                located(
                    Operator.TAG,
                    tag,
                    call(delayed ? "TagSetDelayed" : "TagSet", tag, target, value))));
  }

  private Step<Term> infix(Term left, Term function) {
    if (!in.take('~')) {
      throw in.expected("'~'", "write a ~f~ b");
    }
    return need(Operator.INFIX.level + 1, right -> done(Expression.of(function, left, right)));
  }
}
