package org.coboldeadcode.analysis;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A compiler family. Naming one changes no result: code is dead only if it is dead in all. */
public enum Dialect {
  IBM,
  GNUCOBOL,
  MICROFOCUS;

  /** Names of the commercial analyzer's, which reads the same property, that fit no family. */
  private static final List<String> OTHER_NAMES =
      List.of(
          "auto",
          "ibm-cobol/400",
          "ibm-ile-cobol",
          "microfocus-acucobol-gt-cobol",
          "bull-gcos-cobol",
          "hp-tandem-cobol");

  /** The commercial analyzer's names are understood too. Null if the name fits no family. */
  static @Nullable Dialect named(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "ibm", "ibm-enterprise-cobol", "ibm-os/vs-cobol", "ibm-cobol/ii" -> IBM;
      case "gnucobol", "opencobol/cobol-it" -> GNUCOBOL;
      case "microfocus", "microfocus-cobol" -> MICROFOCUS;
      default -> null;
    };
  }

  static boolean isKnown(String name) {
    return named(name) != null || OTHER_NAMES.contains(name.toLowerCase(Locale.ROOT));
  }

  static String nearestName(String name) {
    return Spelling.nearest(
        name, Stream.of(values()).map(each -> each.name().toLowerCase(Locale.ROOT)).toList());
  }
}
