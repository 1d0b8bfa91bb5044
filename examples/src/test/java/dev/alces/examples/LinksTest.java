package dev.alces.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The files and the headings that the manual names exist. */
class LinksTest {
  /** The target of an inline link or of a definition. Code is matched only to be passed over. */
  private static final String LINK = "(?m)`[^`]*`|(?:\\]\\(|^\\[[^]]+\\]: )([^)\\s]+)";

  private static List<String> links(Page page) {
    return page.inProse(LINK).filter(link -> link != null && !link.startsWith("https:"));
  }

  @ParameterizedTest
  @MethodSource("dev.alces.examples.Page#all")
  void eachLinkLeadsSomewhere(Page page) {
    assertThat(links(page).filter(link -> !exists(page, link))).as("in %s", page.file()).isEmpty();
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    Page readme = Page.all().head();
    assertThat(links(readme).map(Path::of)).containsAll(Page.all().tail().map(Page::file));
  }

  private static boolean exists(Page page, String link) {
    String[] parts = link.split("#", -1);
    Path file = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
    return Files.exists(file) && (parts.length == 1 || anchors(new Page(file)).contains(parts[1]));
  }

  private static List<String> anchors(Page page) {
    return page.inProse("(?m)^#+ (.*)")
        .map(title -> title.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'));
  }
}
