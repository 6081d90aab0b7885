package org.coboldeadcode.source;

/** The word that a line carries from the time it is marked as dead until it is purged. */
public record Tag(String word) {
  /** What a marked line starts with. On a card it takes the place of columns 1 to 7. */
  public String prefix(SourceFormat format) {
    return format == SourceFormat.FREE
        ? "*>" + word + " "
        : word + " ".repeat(Columns.INDICATOR - 1 - word.length()) + "*";
  }

  public boolean isOn(SourceFile file, int line) {
    // An editor may have trimmed the blank from a marked line that was empty.
    return file.line(line).contains(word)
        && (file.line(line) + " ").startsWith(prefix(file.margins(line).format()));
  }
}
