package dev.alces.strategies.internal.adapter;

import dev.alces.kernel.Application;
import dev.alces.kernel.Signature;
import dev.alces.kernel.Sort;
import dev.alces.kernel.Symbol;
import dev.alces.kernel.SymbolClass;
import dev.alces.kernel.Term;
import dev.alces.strategies.TermAdapter;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds every type that a root type reaches, and gives each a codec and its symbols. */
final class Derivation {
  final Signature.Builder signature =
      Signature.builder()
          .open()
          .include(SymbolClass.INTEGER_NUMERALS, LeafCodec.INTEGER)
          .include(SymbolClass.TRUTH_VALUES, LeafCodec.BOOLEAN)
          .include(SymbolClass.LITERALS, LeafCodec.LITERAL);

  private final io.vavr.collection.Map<Class<?>, TermAdapter<?>> supplied;

  /** By record class or by enum constant. */
  private final Map<Object, Variant> byOrigin = new HashMap<>();

  private final Map<Type, Codec> codecs = new HashMap<>();
  private final Map<Term, Variant> bySymbol = new HashMap<>();
  private final Map<Class<?>, Sort> sorts = new HashMap<>();
  private final Set<Class<?>> visited = new HashSet<>();
  private final ArrayDeque<Class<?>> pending = new ArrayDeque<>();

  Derivation(io.vavr.collection.Map<Class<?>, TermAdapter<?>> supplied) {
    this.supplied = supplied;
  }

  Codec derive(Class<?> root) {
    Codec codec = codecOf(root, "the root type");
    while (!pending.isEmpty()) {
      addVariants(pending.pop());
    }
    return codec;
  }

  private Codec codecOf(Type type, String use) {
    Codec codec = codecs.get(type);
    if (codec != null) {
      return codec;
    }
    if (type instanceof ParameterizedType generic && generic.getRawType() instanceof Class<?> raw) {
      codec =
          supplied.containsKey(raw)
              ? codecOf(raw, use)
              : CollectionCodec.of(
                  raw, codecOf(generic.getActualTypeArguments()[0], use), signature);
    } else if (type instanceof Class<?> plain) {
      codec =
          supplied.containsKey(plain)
              ? suppliedCodec(plain)
              : isAlgebraic(plain) ? new Algebraic(plain) : LeafCodec.of(plain);
    }
    if (codec == null) {
      throw new IllegalArgumentException(
          use
              + " has the type "
              + type.getTypeName()
              + ", for which no adapter can be derived; supply one");
    }
    codecs.put(type, codec);
    return codec;
  }

  /** The terms of a supplied adapter have the sort that is named after its class. */
  private Codec suppliedCodec(Class<?> type) {
    TermAdapter<?> adapter = supplied.get(type).get();
    Sort sort = sortOf(type);
    for (Signature.Operator operator : adapter.signature().operators()) {
      if (operator.rank().isDefined()) {
        signature.declare(
            operator.symbol(), operator.rank().get().arguments(), operator.rank().get().result());
      } else {
        signature.declare(operator.symbol(), operator.arity());
      }
    }
    return LeafCodec.supplied(type, adapter, sort);
  }

  private static boolean isAlgebraic(Class<?> type) {
    return type.isRecord()
        || type.isEnum()
        || (type.isSealed() && Modifier.isAbstract(type.getModifiers()));
  }

  private void addVariants(Class<?> type) {
    if (type.isEnum()) {
      for (Object value : type.getEnumConstants()) {
        var constant = (Enum<?>) value;
        add(
            constant,
            new Variant(
                symbol(constant.name(), type.getSimpleName() + "." + constant.name()), constant));
      }
    } else if (type.isRecord()) {
      var variant = new Variant(symbol(type.getSimpleName(), type.getName()), type);
      for (RecordComponent field : type.getRecordComponents()) {
        variant.components.add(
            codecOf(field.getGenericType(), type.getSimpleName() + "." + field.getName()));
      }
      add(type, variant);
    } else if (isAlgebraic(type)) {
      for (Class<?> permitted : type.getPermittedSubclasses()) {
        visit(permitted);
      }
    } else {
      throw new IllegalArgumentException(
          type.getName() + " is neither a record, an enum nor a sealed interface");
    }
  }

  private Symbol symbol(String name, String qualified) {
    Symbol plain = Symbol.of(name);
    return bySymbol.containsKey(plain) || plain.equals(Symbol.TRUE) || plain.equals(Symbol.FALSE)
        ? Symbol.of(qualified)
        : plain;
  }

  private void add(Object origin, Variant variant) {
    byOrigin.put(origin, variant);
    bySymbol.put(variant.symbol, variant);
    signature.declare(
        variant.symbol,
        variant.components.stream().map(Codec::sort).toList(),
        sortOf(variant.type));
  }

  private void visit(Class<?> type) {
    if (visited.add(type)) {
      pending.add(type);
    }
  }

  /** There are no subsorts, so a whole sealed hierarchy is one sort. */
  private Sort sortOf(Class<?> type) {
    Class<?> top = type;
    for (Class<?> parent = sealedParent(top); parent != null; parent = sealedParent(top)) {
      top = parent;
    }
    Sort sort = sorts.get(top);
    if (sort == null) {
      sort = new Sort(top.getSimpleName());
      sort = sorts.containsValue(sort) ? new Sort(top.getName()) : sort;
      sorts.put(top, sort);
    }
    return sort;
  }

  private static @Nullable Class<?> sealedParent(Class<?> type) {
    for (Class<?> parent : type.getInterfaces()) {
      if (parent.isSealed()) {
        return parent;
      }
    }
    return null;
  }

  /** A record, an enum, or a sealed interface over such. */
  private final class Algebraic implements Codec {
    private final Class<?> type;

    Algebraic(Class<?> type) {
      this.type = type;
      visit(type);
    }

    @Override
    public Sort sort() {
      return sortOf(type);
    }

    @Override
    public String typeName() {
      return type.getSimpleName();
    }

    @Override
    public Parts<Object, Term> split(Object value) {
      Variant variant =
          Objects.requireNonNull(byOrigin.get(value instanceof Enum ? value : value.getClass()));
      return new Parts<>(
          variant.componentsOf(value),
          variant.components,
          parts -> parts.isEmpty() ? variant.symbol : variant.symbol.apply(parts));
    }

    @Override
    public @Nullable Parts<Term, Object> join(Term term) {
      Variant variant = bySymbol.get(term instanceof Application node ? node.head() : term);
      List<Term> arguments =
          term instanceof Application node ? node.arguments().toJavaList() : new ArrayList<>();
      return variant == null
              || !type.isAssignableFrom(variant.type)
              || arguments.size() != variant.components.size()
          ? null
          : new Parts<>(arguments, variant.components, variant::make);
    }
  }
}
