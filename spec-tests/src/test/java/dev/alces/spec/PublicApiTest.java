package dev.alces.spec;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/**
 * The public API is what {@code api.txt} lists. With {@code -Dalces.api.update}, this writes it.
 */
class PublicApiTest {
  private static final Path LISTING = Path.of("src/test/resources/api.txt");
  private static final List<String> MODULES =
      List.of("kernel", "strategies", "howl-matcher", "languages", "cli", "spec-tests");
  private static final int PROMISED =
      Modifier.PROTECTED | Modifier.STATIC | Modifier.ABSTRACT | Modifier.FINAL;

  @Test
  void theApiIsAsListed() throws Exception {
    List<String> actual = types().flatMap(PublicApiTest::lines);
    if (System.getProperty("alces.api.update") != null) {
      Files.writeString(LISTING, actual.mkString("", "\n", "\n"));
    }
    List<String> listed = qualified(List.ofAll(Files.readAllLines(LISTING)));
    assertThat(listed.removeAll(qualified(actual))).as("promised, but gone").isEmpty();
    assertThat(qualified(actual).removeAll(listed)).as("new; see CONTRIBUTING.md").isEmpty();
  }

  /** Each member's line, after that of its type. */
  private static List<String> qualified(List<String> lines) {
    return lines
        .scan("", (above, line) -> line.startsWith(" ") ? owner(above) + line : line)
        .tail();
  }

  private static String owner(String line) {
    return line.split(" ", 2)[0];
  }

  private static List<Class<?>> types() throws IOException, ClassNotFoundException {
    List<Class<?>> types = List.empty();
    for (String module : MODULES) {
      Path root = Path.of("..", module, "src/main/java");
      try (var files = Files.walk(root)) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          String name = root.relativize(file).toString().replace(File.separatorChar, '.');
          if (name.matches("[\\w.]+\\.java") && !name.contains(".internal.")) {
            types = types.appendAll(withNested(Class.forName(name.replaceFirst(".java$", ""))));
          }
        }
      }
    }
    return types.sortBy(Class::getName);
  }

  private static List<Class<?>> withNested(Class<?> type) {
    return isVisible(type.getModifiers())
        ? List.of(type.getDeclaredClasses()).flatMap(PublicApiTest::withNested).prepend(type)
        : List.empty();
  }

  private static List<String> lines(Class<?> type) {
    List<String> members =
        List.<Member>of(type.getDeclaredFields())
            .appendAll(List.of(type.getDeclaredConstructors()))
            .appendAll(List.of(type.getDeclaredMethods()))
            .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
            .map(member -> "  " + signature(member) + modifiers(member.getModifiers()));
    List<Type> parents =
        List.of(type.getGenericSuperclass())
            .appendAll(List.of(type.getGenericInterfaces()))
            .filter(parent -> parent != null && !parent.equals(Object.class));
    // Whether an enum is sealed or final depends on the bodies of its constants.
    String kind =
        type.isEnum()
            ? " enum"
            : (type.isInterface() ? " interface" : modifiers(type.getModifiers()) + " class")
                + (type.isSealed() ? ", sealed" : "")
                + variables(type.getTypeParameters())
                + (parents.isEmpty() ? "" : " < " + names(parents));
    return members.sorted().prepend(type.getName() + kind);
  }

  private static String signature(Member member) {
    if (member instanceof Field field) {
      return field.getName() + ": " + name(field.getGenericType());
    }
    var code = (Executable) member;
    return (code instanceof Constructor ? "new" : code.getName())
        + "("
        + names(List.of(code.getGenericParameterTypes()))
        + (code.isVarArgs() ? "...)" : ")")
        + (code instanceof Method method ? ": " + name(method.getGenericReturnType()) : "")
        + variables(code.getTypeParameters())
        + List.of(code.getGenericExceptionTypes()).map(type -> " throws " + name(type)).mkString();
  }

  private static String variables(TypeVariable<?>[] variables) {
    return List.of(variables)
        .map(variable -> " for " + variable + " < " + names(List.of(variable.getBounds())))
        .mkString();
  }

  private static String names(List<Type> types) {
    return types.map(PublicApiTest::name).mkString(", ");
  }

  /** Without the packages that most signatures use. */
  private static String name(Type type) {
    return type.getTypeName()
        .replaceAll("(java\\.lang|io\\.vavr\\.\\w+|dev\\.alces\\.kernel)\\.(?=[A-Z])", "");
  }

  private static String modifiers(int modifiers) {
    return (modifiers & PROMISED) == 0 ? "" : " " + Modifier.toString(modifiers & PROMISED);
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
