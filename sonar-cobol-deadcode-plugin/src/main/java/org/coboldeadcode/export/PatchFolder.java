package org.coboldeadcode.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.coboldeadcode.analysis.UsageException;
import org.coboldeadcode.fix.AtomicFiles;

/**
 * The output folder. Users apply {@code *.patch}, so it holds the patches of one export alone:
 * those of the last are replaced, and a folder with anybody else's is refused.
 */
final class PatchFolder {
  private static final String MANIFEST = "manifest.json";
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  private final Path folder;
  private final List<Path> oldPatches = new ArrayList<>();

  PatchFolder(Path folder) throws IOException {
    this.folder = folder;
    if (Files.isDirectory(folder)) {
      findOldPatches();
    } else if (Files.exists(folder)) {
      throw new UsageException("--out-dir " + folder + " is a file, but must be a folder.");
    }
  }

  /** The number keeps apart members of one name in several folders. */
  static String patchName(int number, String path) {
    String member = path.substring(path.lastIndexOf('/') + 1).replaceAll("[^A-Za-z0-9._-]", "_");
    return String.format(Locale.ROOT, "%04d-%.100s.patch", number, member);
  }

  void write(Map<String, byte[]> patches, Manifest manifest) throws IOException {
    Files.createDirectories(folder);
    for (Path old : oldPatches) {
      Files.delete(old);
    }
    // First, so that the next export knows the patches of an interrupted one as its own.
    AtomicFiles.write(folder.resolve(MANIFEST), (GSON.toJson(manifest) + "\n").getBytes(UTF_8));
    for (Map.Entry<String, byte[]> patch : patches.entrySet()) {
      AtomicFiles.write(folder.resolve(patch.getKey()), patch.getValue());
    }
  }

  private void findOldPatches() throws IOException {
    List<String> own = patchesOfLastExport();
    try (DirectoryStream<Path> patches = Files.newDirectoryStream(folder, "*.patch")) {
      for (Path patch : patches) {
        if (!own.contains(String.valueOf(patch.getFileName()))) {
          throw foreign(patch);
        }
        oldPatches.add(patch);
      }
    }
  }

  private List<String> patchesOfLastExport() throws IOException {
    Path file = folder.resolve(MANIFEST);
    if (!Files.exists(file)) {
      return List.of();
    }
    Manifest last;
    try {
      last = GSON.fromJson(new String(Files.readAllBytes(file), UTF_8), Manifest.class);
    } catch (JsonParseException e) {
      throw foreign(file);
    }
    if (last == null || last.schema() != Manifest.SCHEMA || last.issues() == null) {
      throw foreign(file);
    }
    return last.patches();
  }

  private static UsageException foreign(Path file) {
    return new UsageException(
        file + " is not from an earlier export. Move it, or give another --out-dir.");
  }
}
