package dev.alces.languages.internal.elan;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Source;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.elan.reader.QueryReader;
import dev.alces.languages.internal.elan.text.Lexer;
import dev.alces.languages.internal.elan.text.Token;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The text of {@code --strategy}. Labels and operators are overloaded, so it is read per sort. */
final class GivenStrategy {
  private final QueryReader reader;
  private final List<Token> text;
  private final QueryReader.Reading own;
  private final Map<Sort, Either<Rejection, Term>> bySort = new ConcurrentHashMap<>();

  /**
   * Reads the text.
   *
   * @throws Rejection if it is a strategy at no sort
   */
  GivenStrategy(QueryReader reader, Source source) {
    this.reader = reader;
    this.text = Lexer.all(source);
    this.own = reader.strategies(text, "@", Option.none(), List.of());
    bySort.put(own.sort(), Either.right(own.term()));
  }

  /** The sort at which the text reads best. */
  Sort ownSort() {
    return own.sort();
  }

  Option<Diagnostic> doubt() {
    return own.doubt();
  }

  boolean takes(Sort subject) {
    return read(subject).isRight();
  }

  /**
   * The strategy for subjects of a sort.
   *
   * @throws Rejection if the text is none
   */
  Term at(Sort subject) {
    Either<Rejection, Term> strategy = read(subject);
    if (strategy.isLeft()) {
      throw strategy.getLeft();
    }
    return strategy.get();
  }

  private Either<Rejection, Term> read(Sort subject) {
    Either<Rejection, Term> strategy = bySort.get(subject);
    if (strategy == null) {
      try {
        strategy =
            Either.right(reader.strategies(text, "@", Option.some(subject), List.of()).term());
      } catch (Rejection rejection) {
        strategy = Either.left(rejection);
      }
      bySort.put(subject, strategy);
    }
    return strategy;
  }
}
