package dev.alces.languages.internal.elan.link;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.alces.kernel.Application;
import dev.alces.kernel.Builtin;
import dev.alces.kernel.Literal;
import dev.alces.kernel.Numeral;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.languages.internal.elan.text.Lexer;
import dev.alces.languages.internal.elan.theory.Operator;
import dev.alces.languages.internal.text.Sources;
import io.vavr.control.Option;
import java.io.ByteArrayOutputStream;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Input and output. A file is one of the three standard constants, or wraps a {@link Channel}. */
final class FilePrimitive implements Builtin {
  private static final String END = "end";

  private final Operator operator;
  private final Linker linker;
  private final AtomicLong opened = new AtomicLong();

  FilePrimitive(Operator operator, Linker linker) {
    this.operator = operator;
    this.linker = linker;
  }

  @Override
  public Option<Term> apply(io.vavr.collection.List<Term> arguments) {
    Term file = arguments.head();
    Term last = arguments.last();
    if (operator.hasCode("fileOpen")) {
      return Option.of(open(StringPrimitive.string(file), StringPrimitive.string(last)));
    }
    Channel channel = channelOf(file);
    if (channel == null) {
      return Option.none();
    }
    switch (operator.attributes().code()) {
      case "fileFailed" -> {
        return Primitives.truth(channel.hasFailed());
      }
      case "fileGet" -> {
        return Option.some(Numeral.of(channel.read()));
      }
      case "fileRead" -> {
        return Option.of(Syntax.read(linker, textUpToEnd(channel), operator.result()));
      }
      case "filePut" -> {
        if (!(last instanceof Numeral code)) {
          return Option.none();
        }
        channel.write(new byte[] {code.value().byteValue()});
      }
      case "fileWrite" -> channel.write(text(last).getBytes(UTF_8));
      case "fileWriteLine" -> channel.write((text(last) + "\n").getBytes(UTF_8));
      default -> {
        if (operator.hasCode("fileClose") && file instanceof Application) {
          channel.close();
        }
      }
    }
    return Option.some(last);
  }

  private @Nullable Term open(@Nullable String name, @Nullable String mode) {
    Symbol handle = requireNonNull(linker.theory.withCode("handle")).symbol();
    return name == null || mode == null
        ? null
        : handle.apply(Literal.of(Channel.open(name, mode, opened.incrementAndGet())));
  }

  private @Nullable Channel channelOf(Term file) {
    if (file instanceof Application node
        && node.argument(0) instanceof Literal literal
        && literal.value() instanceof Channel channel) {
      return channel;
    }
    Operator constant = linker.theory.operatorOf(file);
    String code = constant == null ? "" : constant.attributes().code();
    return switch (code) {
      case "stdin" -> new Channel(code, 0, System.in, null);
      case "stdout" -> new Channel(code, 0, null, System.out);
      case "stderr" -> new Channel(code, 0, null, System.err);
      default -> null;
    };
  }

  /** A string is written without quotes. */
  private String text(Term term) {
    String string = StringPrimitive.string(term);
    return string == null ? linker.printer().print(term) : string;
  }

  /** The text before the next word {@code end} outside a string, or before the end of the file. */
  private static String textUpToEnd(Channel channel) {
    var bytes = new ByteArrayOutputStream();
    var word = new StringBuilder();
    boolean quoted = false;
    boolean escaped = false;
    for (int next = channel.read(); next >= 0; next = channel.read()) {
      if (!quoted && (next >= 0x80 || Lexer.continuesWord(next))) {
        word.append((char) next);
      } else if (END.contentEquals(word)) {
        break;
      } else {
        word.setLength(0);
        quoted ^= next == '"' && !escaped;
      }
      escaped = quoted && next == '\\' && !escaped;
      bytes.write(next);
    }
    String text = Sources.decode("<file>", bytes.toByteArray()).text();
    return END.contentEquals(word) ? text.substring(0, text.length() - END.length()) : text;
  }
}
