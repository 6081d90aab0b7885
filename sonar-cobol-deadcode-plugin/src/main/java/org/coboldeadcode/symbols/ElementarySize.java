package org.coboldeadcode.symbols;

import org.jspecify.annotations.Nullable;

/**
 * The size of an elementary item, as its PICTURE and USAGE give it.
 *
 * @param bytes as IBM's compiler, or the one that has the usage, counts them by default
 * @param portable whether all compilers and their options agree
 * @param alignment the boundary that SYNCHRONIZED puts it on
 */
record ElementarySize(long bytes, boolean portable, int alignment) {
  static final ElementarySize UNKNOWN = new ElementarySize(1, false, 1);

  /** Gives null when the item has neither a picture nor a usage that says its size. */
  static @Nullable ElementarySize of(
      String usage, @Nullable Picture picture, boolean separateSign) {
    if (picture == null) {
      return withoutPicture(usage);
    }
    long positions = picture.positions();
    if (picture.category() == Picture.Category.WIDE || usage.equals("NATIONAL")) {
      return new ElementarySize(2 * positions, false, 1);
    }
    return switch (usage) {
      case "DISPLAY" ->
          new ElementarySize(positions + (separateSign && picture.signed() ? 1 : 0), true, 1);
      case "COMP-3", "PACKED-DECIMAL" -> new ElementarySize(positions / 2 + 1, true, 1);
      case "COMP-6" -> new ElementarySize((positions + 1) / 2, false, 1);
      case "COMP", "COMP-4", "COMP-5", "BINARY" -> binary(picture);
      case "COMP-X", "COMP-N" -> new ElementarySize(fewestBytes(picture), false, 1);
      default -> new ElementarySize(positions, false, 1);
    };
  }

  /** Some compilers give a binary item the fewest bytes that hold it, others 2, 4 or 8. */
  private static ElementarySize binary(Picture picture) {
    int bytes = picture.positions() <= 4 ? 2 : picture.positions() <= 9 ? 4 : 8;
    boolean portable = picture.category() != Picture.Category.ALPHANUMERIC;
    return new ElementarySize(bytes, portable && bytes == fewestBytes(picture), Math.min(bytes, 4));
  }

  private static long fewestBytes(Picture picture) {
    if (picture.category() == Picture.Category.ALPHANUMERIC) {
      return picture.positions();
    }
    double bits = picture.positions() * Math.log(10) / Math.log(2) + (picture.signed() ? 1 : 0);
    return (long) Math.ceil(bits / 8);
  }

  private static @Nullable ElementarySize withoutPicture(String usage) {
    return switch (usage) {
      case "DISPLAY", "COMP", "COMP-3", "COMP-4", "BINARY", "PACKED-DECIMAL", "NATIONAL" -> null;
      case "BINARY-CHAR" -> new ElementarySize(1, true, 1);
      case "BINARY-SHORT", "SIGNED-SHORT", "UNSIGNED-SHORT" -> new ElementarySize(2, true, 2);
      case "COMP-1", "FLOAT-SHORT", "BINARY-LONG", "SIGNED-INT", "UNSIGNED-INT" ->
          new ElementarySize(4, true, 4);
      case "COMP-2", "FLOAT-LONG", "BINARY-DOUBLE" -> new ElementarySize(8, true, 8);
      case "PROCEDURE-POINTER", "SIGNED-LONG", "UNSIGNED-LONG", "BINARY-C-LONG" ->
          new ElementarySize(8, false, 4);
      default -> new ElementarySize(4, false, 4);
    };
  }
}
