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
import org.coboldeadcode.write.FolderLock;
import org.coboldeadcode.write.ShutdownDelay;
import org.coboldeadcode.write.Transaction;

/**
 * The output folder. Users apply {@code *.patch}, so it holds the patches of one export alone:
 * those of the last are replaced, and a folder with anybody else's is refused.
 */
final class PatchFolder {
  private static final String MANIFEST = "manifest.json";
  private static final Gson GSON =
      new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();

  private final Path folder;

  PatchFolder(Path folder) throws IOException {
    this.folder = folder;
    if (Files.isDirectory(folder)) {
      // This throws if the folder holds somebody else's patches, which should show before the scan.
      oldPatches();
    } else if (Files.exists(folder)) {
      throw new UsageException("--out-dir " + folder + " is a file, but must be a folder.");
    }
  }

  /** The number keeps apart members of one name in several folders. */
  static String patchName(int number, String path) {
    String member = path.substring(path.lastIndexOf('/') + 1).replaceAll("[^A-Za-z0-9._-]", "_");
    return String.format(Locale.ROOT, "%04d-%.100s.patch", number, member);
  }

  /** Whether an earlier export wrote this file. It quotes source, but is none. */
  boolean wrote(Path file) {
    String name = String.valueOf(file.getFileName());
    try {
      return (name.equals(MANIFEST) || name.endsWith(".patch"))
          && Files.isSameFile(file.resolveSibling("."), folder);
    } catch (IOException noFolderYet) {
      return false;
    }
  }

  /** Replaces the last export, or leaves it whole. */
  void write(Map<String, byte[]> patches, Manifest manifest) throws IOException {
    FolderLock lock = FolderLock.on(List.of(Files.createDirectories(folder)), busy -> {});
    try (lock) {
      ShutdownDelay delay = ShutdownDelay.begin();
      try (delay) {
        replacement(patches, manifest).commit();
      }
    }
  }

  private Transaction replacement(Map<String, byte[]> patches, Manifest manifest)
      throws IOException {
    Transaction transaction = new Transaction();
    oldPatches().forEach(transaction::delete);
    // First, so that the next export knows the patches of a killed one as its own.
    byte[] json = (GSON.toJson(manifest) + "\n").getBytes(UTF_8);
    transaction.write(folder.resolve(MANIFEST), out -> out.write(json));
    for (Map.Entry<String, byte[]> patch : patches.entrySet()) {
      Path file = folder.resolve(patch.getKey());
      if (Files.isSymbolicLink(file)) {
        throw foreign(file);
      }
      transaction.write(file, out -> out.write(patch.getValue()));
    }
    return transaction;
  }

  private List<Path> oldPatches() throws IOException {
    List<Path> old = new ArrayList<>();
    List<String> own = patchesOfLastExport();
    try (DirectoryStream<Path> patches = Files.newDirectoryStream(folder, "*.patch")) {
      for (Path patch : patches) {
        if (!own.contains(String.valueOf(patch.getFileName()))) {
          throw foreign(patch);
        }
        old.add(patch);
      }
    }
    return old;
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
