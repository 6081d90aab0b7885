package org.coboldeadcode.analysis.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.filenames.FileSuffixes;
import org.coboldeadcode.source.StoredText;

/** Replaces each root that is a file by the names that the file lists. */
final class RootLists {
  private RootLists() {}

  static List<String> expand(List<String> roots, Path base) {
    List<String> names = new ArrayList<>();
    for (String root : roots) {
      // A member's name may begin with an at sign, but holds no period and no slash.
      boolean isPath = root.contains(".") || root.contains("/") || root.contains("\\");
      try {
        Path file = base.resolve(root.startsWith("@") ? root.substring(1) : root);
        if (FileSuffixes.PROGRAMS.contains(FileSuffixes.of(String.valueOf(file.getFileName())))) {
          names.add(root);
        } else if (isPath || (root.startsWith("@") && Files.isRegularFile(file))) {
          read(new StoredText(Files.readAllBytes(file), null), names);
        } else {
          names.add(root);
        }
      } catch (InvalidPathException pattern) {
        names.add(root);
      } catch (IOException e) {
        throw new InvalidSettingException("The list of roots " + root + " cannot be read.");
      }
    }
    return names;
  }

  /** Lists of roots come from reports and spreadsheets, so any column may hold the name. */
  private static void read(StoredText list, List<String> names) {
    for (int line = 1; line <= list.lineCount(); line++) {
      String text = list.line(line).strip();
      if (!text.matches("([#*]( .*)?|##.*|\\*\\*.*)")) {
        for (String word : text.split("[^\\p{L}\\d@#$_*?.\\\\/-]+", -1)) {
          if (word.matches(".*\\p{L}.*")) {
            names.add(word);
          }
        }
      }
    }
  }
}
