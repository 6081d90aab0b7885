package org.coboldeadcode.gate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Tells one build of the analysis from another. It is a digest of the product's own classes, not a
 * version number, so that nobody can forget to raise it. The plug-in and the command line of one
 * build have the same.
 */
final class EngineDigest {
  private static final String CLASSES = "org/coboldeadcode/";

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
    Set<String> digests =
        Files.isDirectory(jarOrFolder) ? inFolder(jarOrFolder) : inJar(jarOrFolder);
    return ShortSha256.of(String.join("", digests).getBytes(UTF_8));
  }

  /** A scanner's trimmed Java may lack the zip file system, so this does without. */
  private static Set<String> inJar(Path file) throws IOException {
    Set<String> digests = new TreeSet<>();
    try (ZipFile jar = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().startsWith(CLASSES) && entry.getName().endsWith(".class")) {
          digests.add(ShortSha256.of(jar.getInputStream(entry).readAllBytes()));
        }
      }
    }
    return digests;
  }

  private static Set<String> inFolder(Path folder) throws IOException {
    Set<String> digests = new TreeSet<>();
    try (Stream<Path> files = Files.walk(folder.resolve(CLASSES))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        digests.add(ShortSha256.of(Files.readAllBytes(file)));
      }
    }
    return digests;
  }
}
