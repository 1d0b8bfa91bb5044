package dev.alces.languages.internal.endymion.syntax;

import dev.alces.kernel.Literal;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Source;
import dev.alces.kernel.Span;
import dev.alces.kernel.Step;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.precedence.PrecedenceParser;
import dev.alces.languages.internal.text.Decimals;
import dev.alces.languages.internal.text.Rejection;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads statements. The head of each call knows where the call was written. */
public final class Parser extends PrecedenceParser<Term> {
  private final Tokens tokens;

  private Parser(Tokens tokens) {
    super(tokens);
    this.tokens = tokens;
  }

  /**
   * The statements of a text. The last needs no semicolon.
   *
   * @throws Rejection at the first syntax error
   */
  public static List<Statement> statements(Source source) {
    var parser = new Parser(new Tokens(source));
    var statements = new ArrayList<Statement>();
    while (!parser.in.atEnd()) {
      statements.add(parser.statement());
    }
    return statements;
  }

  private Statement statement() {
    int start = in.position();
    Term form = expression();
    Span place = in.from(start);
    boolean shown = !in.take('?');
    if (!in.take(';') && !in.atEnd()) {
      throw new Rejection(
          in.missing(shown ? "an operator or ';'" : "';'")
              .withFix(
                  in.at('.') && Character.isDigit(in.peek(1))
                      ? "there are no decimal fractions: write an integer or a quotient"
                      : "end a statement with ';', or with '?;' to hide its value"));
    }
    return new Statement(form, place, shown);
  }

  @Override
  protected Step<Term> operand() {
    if (in.take('(')) {
      return enclosed(")", inner -> inner);
    }
    if (in.take('[')) {
      return list("]", items -> here(Forms.LIST).apply(items));
    }
    if (in.take("<<")) {
      return list(">>", items -> here(Forms.SEQUENCE).apply(items));
    }
    if (in.take('-')) {
      return need(Operator.NEGATION, operand -> done(negation(operand)));
    }
    if (in.take("not")) {
      return need(Operator.NOT, operand -> done(here("not").apply(operand)));
    }
    return in.take("if") ? need(LOOSEST, this::branches) : done(atom());
  }

  private Term negation(Term operand) {
    return operand instanceof Numeral number && number.value().signum() > 0
        ? Numeral.of(number.value().negate())
        : here("-").apply(operand);
  }

  private Step<Term> branches(Term test) {
    if (!in.take("then")) {
      throw in.expected("'then'", "write if TEST then A else B");
    }
    return need(
        LOOSEST,
        yes ->
            in.take("else")
                ? need(LOOSEST, no -> done(here("if").apply(test, yes, no)))
                : done(here("if").apply(test, yes)));
  }

  private Term atom() {
    if (in.at('"')) {
      return Literal.of(tokens.string());
    }
    if (in.take('%')) {
      return here("%");
    }
    if (in.take('#')) {
      return here("#" + in.word("the name of a host function"));
    }
    if (in.take('?')) {
      if (!in.at('"')) {
        throw in.expected("a string after '?'", "quote a symbol as in ?\"or\"");
      }
      return here(tokens.string());
    }
    String word = in.peekWord();
    if (word.isEmpty() || Tokens.isKeyword(word)) {
      throw in.expected("an expression", "write a name, a number, a string or a bracket here");
    }
    in.word("a name");
    if (Decimals.areDigits(word)) {
      return Decimals.numeral(false, word, span());
    }
    if (Decimals.isDigit(word.charAt(0))) {
      throw Rejection.of(span(), "a name cannot start with a digit", "write a product with *");
    }
    return here(word);
  }

  @Override
  protected int level() {
    if (in.at('(') || in.at('[') || in.at("++")) {
      return Operator.POSTFIX;
    }
    Operator operator = infix();
    return operator == null ? NO_OPERATOR : operator.level;
  }

  private @Nullable Operator infix() {
    if (in.at('^')) {
      return Operator.POWER;
    }
    if (!in.at(">>") && !in.at("<<")) {
      for (Operator operator : Operator.ALL) {
        if (in.at(operator.token)) {
          return operator;
        }
      }
    }
    return null;
  }

  @Override
  protected Step<Term> operator(Term left) {
    if (in.take('(')) {
      return list(")", left::apply);
    }
    if (in.take('[')) {
      return list("]", indices -> index(left, indices));
    }
    if (in.take("++")) {
      return done(here("++").apply(left));
    }
    Operator operator = Objects.requireNonNull(infix());
    if (!in.take('^')) {
      in.take(operator.token);
    }
    if (operator.grouping == Operator.Grouping.CHAIN) {
      return chain(
          left,
          operator.level,
          () -> in.take(operator.token),
          operands -> here(operator.token).apply(operands));
    }
    return need(
        operator.rightLevel(),
        right -> {
          if (operator.grouping == Operator.Grouping.NONE && level() == operator.level) {
            throw Rejection.of(
                in.here(), "comparisons do not chain", "join them with 'and', or add parentheses");
          }
          return done(here(operator.token).apply(left, right));
        });
  }

  private Term index(Term array, List<Term> indices) {
    var arguments = new ArrayList<>(indices);
    arguments.add(0, array);
    return here(Forms.INDEX).apply(arguments);
  }

  private Term here(String spelling) {
    return Name.of(spelling).at(span()).term();
  }
}
