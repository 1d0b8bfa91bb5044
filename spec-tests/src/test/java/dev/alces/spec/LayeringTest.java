package dev.alces.spec;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Modules depend on each other one way, and each library stays where it belongs. */
class LayeringTest {
  private static final String KERNEL = "dev.alces.kernel..";
  private static final String STRATEGIES = "dev.alces.strategies..";
  private static final String HOWL = "dev.alces.howl..";
  private static final String LANGUAGES = "dev.alces.languages..";
  private static final String CLI = "dev.alces.cli..";

  /** The main code of this module and of every module that the command is made of. */
  private static final JavaClasses CLASSES = mainCode();

  private static JavaClasses mainCode() {
    // The rules need only the names of the libraries' classes, and reading them takes seconds.
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    return new ClassFileImporter()
        .withImportOption(new ImportOption.DoNotIncludeTests())
        .importPackages("dev.alces");
  }

  @Test
  void modulesDependOneWay() {
    assertThat(CLASSES.containPackage("dev.alces.kernel.internal.machine")).isTrue();
    usesOnly(KERNEL);
    usesOnly(STRATEGIES, KERNEL);
    usesOnly(HOWL, KERNEL);
    usesOnly(LANGUAGES, KERNEL, STRATEGIES, HOWL);
    usesOnly(CLI, KERNEL, STRATEGIES, HOWL, LANGUAGES);
  }

  @Test
  void librariesStayWhereTheyBelong() {
    onlyWithin(CLI, "picocli..", "org.jline..");
    onlyWithin("dev.alces.kernel.internal.compiler..", "org.objectweb.asm..");
  }

  @Test
  void theApiShowsNoEclipseCollections() {
    var exposed = new ArrayList<String>();
    for (JavaClass type : CLASSES.that(not(resideInAPackage("..internal..")))) {
      if (isVisible(type)) {
        Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
            .filter(
                parent ->
                    parent.getAllInvolvedRawTypes().stream().anyMatch(LayeringTest::isEclipse))
            .forEach(parent -> exposed.add(type.getName()));
        type.getMembers().stream()
            .filter(
                member ->
                    isVisible(member)
                        && member.getAllInvolvedRawTypes().stream()
                            .anyMatch(LayeringTest::isEclipse))
            .forEach(member -> exposed.add(member.getFullName()));
      }
    }
    assertThat(exposed).isEmpty();
  }

  @Test
  void theKernelsInternalPackagesFormNoCycle() {
    slices().matching("dev.alces.kernel.internal.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  /** These are read as text, since the examples are built after this module. */
  @Test
  void examplesAndTestsOfTheApiUseNoInternalsOfTheKernel() throws IOException {
    String internal = "dev.alces.kernel.internal.";
    var clients = new ArrayList<Path>();
    for (String folder :
        List.of(
            "examples",
            "spec-tests/src",
            "kernel/src/test",
            "strategies/src/test",
            "howl-matcher/src/test",
            "languages/src/test",
            "cli/src/test")) {
      Path root = Path.of("..", folder);
      try (Stream<Path> files = Files.exists(root) ? Files.walk(root) : Stream.empty()) {
        files.filter(file -> file.toString().endsWith(".java")).forEach(clients::add);
      }
    }
    assertThat(clients).isNotEmpty();
    for (Path file : clients) {
      List<String> lines = Files.readAllLines(file);
      if (lines.stream()
          .noneMatch(line -> line.startsWith("package ") && line.contains(".internal"))) {
        assertThat(lines)
            .as("%s", file)
            .noneMatch(line -> line.startsWith("import ") && line.contains(internal));
      }
    }
  }

  private static void usesOnly(String module, String... below) {
    noClasses()
        .that()
        .resideInAPackage(module)
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.alces..")
                .and(not(resideInAPackage(module)))
                .and(not(resideInAnyPackage(below))))
        .allowEmptyShould(true)
        .check(CLASSES);
  }

  private static void onlyWithin(String home, String... library) {
    noClasses()
        .that()
        .resideOutsideOfPackage(home)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(library)
        .check(CLASSES);
  }

  private static boolean isVisible(JavaClass type) {
    return (type.getModifiers().contains(JavaModifier.PUBLIC)
            || type.getModifiers().contains(JavaModifier.PROTECTED))
        && type.getEnclosingClass().map(LayeringTest::isVisible).orElse(true);
  }

  private static boolean isVisible(JavaMember member) {
    return member.getModifiers().contains(JavaModifier.PUBLIC)
        || member.getModifiers().contains(JavaModifier.PROTECTED);
  }

  private static boolean isEclipse(JavaClass type) {
    return type.getPackageName().startsWith("org.eclipse.collections");
  }
}
