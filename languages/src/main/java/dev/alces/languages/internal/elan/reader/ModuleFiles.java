package dev.alces.languages.internal.elan.reader;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.alces.kernel.Diagnostic;
import dev.alces.kernel.Source;
import dev.alces.languages.LoadOptions;
import dev.alces.languages.internal.elan.text.Unsupported;
import dev.alces.languages.internal.text.Importer;
import dev.alces.languages.internal.text.Rejection;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a module's text: in the program's folders, in order, and then in the standard library. */
final class ModuleFiles {
  /** A module's text, and whether it is the standard library's. */
  record Found(Source source, boolean standard) {}

  private static final String LIBRARY = "/dev/alces/languages/internal/elan/library/";

  private final List<Path> folders;

  private final Importer importer;
  private final boolean confined;

  ModuleFiles(List<Path> folders, LoadOptions options) {
    this.importer = Importer.of(options);
    this.confined = options.importsConfinedTo().isDefined();
    this.folders = List.copyOf(new LinkedHashSet<>(folders));
  }

  Found find(Name module) {
    String file = module.head() + ".eln";
    for (Path folder : folders) {
      Path path = importer.find(folder, file).getOrNull();
      if (path != null) {
        return new Found(importer.read(path, Option.some(module.span())), false);
      }
    }
    // Some file systems cannot tell any from Any.
    String resource = Character.isUpperCase(file.charAt(0)) ? "_" + file : file;
    try (InputStream in = open(LIBRARY + resource)) {
      if (in != null) {
        return new Found(
            Source.of("<library>/" + file, new String(in.readAllBytes(), UTF_8)), true);
      }
    } catch (IOException failure) {
      throw Rejection.of(
          module.span(),
          "cannot read the standard library: " + failure.getMessage(),
          "build Alces again");
    }
    Unsupported.refuse(module.head(), module.span());
    var places = new ArrayList<String>();
    for (Path folder : folders) {
      places.add(folder.toString().isEmpty() ? "." : folder.toString());
    }
    throw new Rejection(
        Diagnostic.of(module.span(), "there is no module " + module.head())
            .withNote(
                Option.none(),
                file
                    + " was sought in "
                    + String.join(", ", places)
                    + " and the standard library"
                    + (confined ? "; imports are confined to some folders" : ""))
            .withFix("check the name, or give the module's folder with -l"));
  }

  /** The class would first search all of the JDK, which a short run would notice. */
  private static @Nullable InputStream open(String resource) throws IOException {
    InputStream in = ModuleFiles.class.getModule().getResourceAsStream(resource);
    return in != null ? in : ModuleFiles.class.getResourceAsStream(resource);
  }
}
