package org.coboldeadcode.symbols;

import org.jspecify.annotations.Nullable;

/**
 * The bytes of an elementary item.
 *
 * @param bytes as IBM's compiler, or the one that has the usage, counts them by default
 * @param portable whether all compilers and their options agree
 * @param alignment the boundary that SYNCHRONIZED puts it on
 */
record Width(long bytes, boolean portable, int alignment) {
  static final Width UNKNOWN = new Width(1, false, 1);

  /** Gives null when the item has neither a picture nor a usage that says its size. */
  static @Nullable Width of(String usage, @Nullable Picture picture, boolean separateSign) {
    if (picture == null) {
      return withoutPicture(usage);
    }
    long positions = picture.positions();
    if (picture.category() == Picture.Category.WIDE || usage.equals("NATIONAL")) {
      return new Width(2 * positions, false, 1);
    }
    return switch (usage) {
      case "DISPLAY" -> new Width(positions + (separateSign && picture.signed() ? 1 : 0), true, 1);
      case "COMP-3", "PACKED-DECIMAL" -> new Width(positions / 2 + 1, true, 1);
      case "COMP-6" -> new Width((positions + 1) / 2, false, 1);
      case "COMP", "COMP-4", "COMP-5", "BINARY" -> binary(picture);
      case "COMP-X", "COMP-N" -> new Width(fewestBytes(picture), false, 1);
      default -> new Width(positions, false, 1);
    };
  }

  /** Some compilers give a binary item the fewest bytes that hold it, others 2, 4 or 8. */
  private static Width binary(Picture picture) {
    int bytes = picture.positions() <= 4 ? 2 : picture.positions() <= 9 ? 4 : 8;
    boolean portable = picture.category() != Picture.Category.ALPHANUMERIC;
    return new Width(bytes, portable && bytes == fewestBytes(picture), Math.min(bytes, 4));
  }

  private static long fewestBytes(Picture picture) {
    if (picture.category() == Picture.Category.ALPHANUMERIC) {
      return picture.positions();
    }
    double bits = picture.positions() * Math.log(10) / Math.log(2) + (picture.signed() ? 1 : 0);
    return (long) Math.ceil(bits / 8);
  }

  private static @Nullable Width withoutPicture(String usage) {
    return switch (usage) {
      case "DISPLAY", "COMP", "COMP-3", "COMP-4", "BINARY", "PACKED-DECIMAL", "NATIONAL" -> null;
      case "BINARY-CHAR" -> new Width(1, true, 1);
      case "BINARY-SHORT", "SIGNED-SHORT", "UNSIGNED-SHORT" -> new Width(2, true, 2);
      case "COMP-1", "FLOAT-SHORT", "BINARY-LONG", "SIGNED-INT", "UNSIGNED-INT" ->
          new Width(4, true, 4);
      case "COMP-2", "FLOAT-LONG", "BINARY-DOUBLE" -> new Width(8, true, 8);
      case "PROCEDURE-POINTER", "SIGNED-LONG", "UNSIGNED-LONG", "BINARY-C-LONG" ->
          new Width(8, false, 4);
      default -> new Width(4, false, 4);
    };
  }
}
