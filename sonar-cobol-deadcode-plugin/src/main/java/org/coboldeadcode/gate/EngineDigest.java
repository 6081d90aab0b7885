package org.coboldeadcode.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Tells one build of the analysis from another. It is a digest of the product's own classes, not a
 * version number, so that nobody can forget to raise it. The plug-in and the command line of one
 * build have the same.
 */
final class EngineDigest {
  private static final String CLASSES = "org/coboldeadcode";

  private EngineDigest() {}

  static String ofThisBuild() throws IOException {
    try {
      return of(
          Path.of(EngineDigest.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
    } catch (URISyntaxException e) {
      throw new IOException("The program cannot find its own jar: " + e.getMessage(), e);
    }
  }

  static String of(Path jarOrFolder) throws IOException {
    if (Files.isDirectory(jarOrFolder)) {
      return ofClasses(jarOrFolder.resolve(CLASSES));
    }
    try (FileSystem jar = FileSystems.newFileSystem(jarOrFolder)) {
      return ofClasses(jar.getPath(CLASSES));
    }
  }

  private static String ofClasses(Path folder) throws IOException {
    List<Path> classes;
    try (Stream<Path> files = Files.walk(folder)) {
      classes = files.filter(file -> file.toString().endsWith(".class")).toList();
    }
    Set<String> digests = new TreeSet<>();
    for (Path file : classes) {
      digests.add(Digest.of(Files.readAllBytes(file)));
    }
    return Digest.of(String.join("", digests).getBytes(UTF_8));
  }
}
