package dev.alces.languages.internal.json;

import com.fasterxml.jackson.core.JsonToken;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Source;
import dev.alces.kernel.Span;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.languages.internal.text.Advice;
import dev.alces.languages.internal.text.Decimals;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.collection.List;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a term. The objects that are open are on the heap, and members may come in any order.
 *
 * <pre>
 * text = {"alces": 1, "term": [node, ...]} | node
 * node = {scalar: string} | {"variable": string, "sort": string} | {"sequence": string}
 *      | {"apply": string | part, "args": [part, ...]}
 * part = node | the index of an earlier row of "term"
 * </pre>
 */
public final class JsonTermReader {
  private static final int INDEX_DIGITS = 9;
  private static final String NODE =
      "write a term as {\"symbol\": \"a\"}, {\"integer\": \"1\"}"
          + " or {\"apply\": \"f\", \"args\": [...]}";

  /** An object that is being read. */
  private static final class Open {
    final Span at;

    /** The member that tells what it is. */
    @Nullable String kind;

    /** The leaf, or the head. */
    @Nullable Term term;

    @Nullable String sort;
    @Nullable ArrayList<JsonNode> arguments;
    boolean inArguments;

    Open(Span at) {
      this.at = at;
    }
  }

  private final JsonTokens in;
  private final Signature signature;
  private final ArrayList<JsonNode> rows = new ArrayList<>();
  private final Map<String, Symbol> heads = new HashMap<>();

  private JsonTermReader(Source source, Signature signature) {
    this.in = new JsonTokens(source);
    this.signature = signature;
  }

  /**
   * The one term of a text.
   *
   * @throws Rejection if the text is anything else, or the term does not fit the signature
   */
  public static Term read(Source source, Signature signature) {
    var reader = new JsonTermReader(source, signature);
    JsonNode root = reader.text();
    if (reader.in.next() != null) {
      throw reader.in.error("there is more after the JSON term", "give one term at a time");
    }
    root.checkAlone(signature);
    return root.term();
  }

  private JsonNode text() {
    if (in.next() != JsonToken.START_OBJECT) {
      throw in.error("expected a JSON object", NODE);
    }
    Span at = in.at(in.start());
    JsonToken token = in.next();
    if (!in.text().equals(JsonLine.MARK) && !in.text().equals("term")) {
      return node(at, token);
    }
    for (; token != JsonToken.END_OBJECT; token = in.next()) {
      if (in.text().equals(JsonLine.MARK)) {
        version();
      } else if (in.text().equals("term") && rows.isEmpty()) {
        table();
      } else {
        throw in.error(
            "a document that holds a term cannot have " + member(in.text()) + " here",
            "give it just \"alces\" and one \"term\"");
      }
    }
    if (rows.isEmpty()) {
      throw Rejection.of(at, "this document holds no term", "add \"term\": [...]");
    }
    return rows.get(rows.size() - 1);
  }

  private void version() {
    if (in.next() != JsonToken.VALUE_NUMBER_INT
        || !in.text().equals(Integer.toString(JsonLine.VERSION))) {
      throw in.error(
          "this is not version " + JsonLine.VERSION + " of the JSON format",
          "read it with the release of Alces that wrote it");
    }
  }

  private void table() {
    if (in.next() != JsonToken.START_ARRAY) {
      throw in.error("expected an array", "list the subterms, with the whole term last");
    }
    for (JsonToken token = in.next(); token != JsonToken.END_ARRAY; token = in.next()) {
      if (token != JsonToken.START_OBJECT) {
        throw in.error("expected an object", NODE);
      }
      rows.add(node(in.at(in.start()), in.next()));
    }
    if (rows.isEmpty()) {
      throw in.error("the table is empty", "list the subterms, with the whole term last");
    }
  }

  /** Reads an object from its first token after the brace. */
  private JsonNode node(Span at, @Nullable JsonToken first) {
    var open = new ArrayDeque<Open>();
    open.push(new Open(at));
    for (JsonToken token = first; ; token = in.next()) {
      Open object = open.element();
      if (token == JsonToken.FIELD_NAME) {
        member(object, in.text());
      } else if (token == JsonToken.START_OBJECT) {
        open.push(new Open(in.at(in.start())));
      } else if (token == JsonToken.END_ARRAY) {
        object.inArguments = false;
      } else if (token == JsonToken.END_OBJECT) {
        JsonNode done = finish(open.pop());
        if (open.isEmpty()) {
          return done;
        }
        add(open.element(), done);
      } else if (token == JsonToken.VALUE_STRING && !object.inArguments) {
        object.term = heads.computeIfAbsent(in.text(), Symbol::of);
      } else if (token == JsonToken.VALUE_NUMBER_INT) {
        add(object, row(in.text()));
      } else {
        throw in.error("expected an object, or the index of a row", NODE);
      }
    }
  }

  private static void add(Open object, JsonNode part) {
    if (object.inArguments && object.arguments != null) {
      object.arguments.add(part);
    } else {
      object.term = part.term();
    }
  }

  private JsonNode row(String index) {
    if (!Decimals.areDigits(index)
        || index.length() > INDEX_DIGITS
        || Integer.parseInt(index) >= rows.size()) {
      String shown = Advice.shortened(index, 20);
      throw in.error(
          "there is no row " + shown + " before this one",
          "count the rows of \"term\" from 0, or write the number as {\"integer\": " + shown + "}");
    }
    return rows.get(Integer.parseInt(index));
  }

  /** Reads a member, up to the first of its parts if it has any. */
  private void member(Open object, String key) {
    if (key.equals("args") && object.arguments == null) {
      if (in.next() != JsonToken.START_ARRAY) {
        throw in.error("expected an array", "write the arguments between '[' and ']'");
      }
      object.arguments = new ArrayList<>(2);
      object.inArguments = true;
      return;
    }
    if (key.equals("sort") && object.sort == null) {
      object.sort = string();
      return;
    }
    Scalar scalar = Scalar.named(key);
    List<String> others = List.of("apply", "variable", "sequence", "args", "sort");
    if (scalar == null && !others.contains(key)) {
      List<String> keys = List.of(Scalar.values()).map(each -> each.key).appendAll(others);
      throw in.error("a term cannot have " + member(key), Advice.correct(key, keys, NODE));
    }
    if (object.kind != null || key.equals("args") || key.equals("sort")) {
      throw in.error(member(key) + " is one too many for this term", NODE);
    }
    object.kind = key;
    if (scalar != null) {
      object.term = scalar(scalar);
    } else if (!key.equals("apply")) {
      object.term = key.equals("variable") ? Variable.of(string()) : Variable.sequence(string());
    }
  }

  private static String member(String key) {
    return "the member \"" + Advice.shortened(key, 40) + "\"";
  }

  private String string() {
    if (in.next() != JsonToken.VALUE_STRING) {
      throw in.error("expected a string", "write the name in double quotes");
    }
    return in.text();
  }

  private Term scalar(Scalar kind) {
    if (kind == Scalar.OPAQUE) {
      throw in.error(
          "an opaque literal cannot be read back", "put a term that stands for it in its place");
    }
    JsonToken token = in.next();
    boolean textual = kind == Scalar.SYMBOL || kind == Scalar.STRING || kind == Scalar.CHARACTER;
    boolean fits = token == JsonToken.VALUE_STRING || (!textual && token != null);
    Term leaf = fits ? kind.read(in.text(), in.at(in.start())) : null;
    if (leaf == null) {
      throw in.error(
          "this is not a value for " + member(kind.key),
          "write it like {\"" + kind.key + "\": \"" + kind.example + "\"}");
    }
    return leaf;
  }

  private JsonNode finish(Open object) {
    Term term = object.term;
    if (term == null) {
      throw Rejection.of(object.at, "this object does not say what term it is", NODE);
    }
    if ("apply".equals(object.kind) != (object.arguments != null)) {
      throw Rejection.of(object.at, "\"apply\" and \"args\" go together", NODE);
    }
    if (object.sort != null) {
      if (!"variable".equals(object.kind)) {
        throw Rejection.of(object.at, "only a variable has a \"sort\"", "remove that member");
      }
      term = Variable.of(((Variable) term).name(), new Sort(object.sort));
    }
    return object.arguments == null
        ? JsonNode.leaf(term, object.at)
        : JsonNode.application(term, object.arguments, object.at, signature);
  }
}
