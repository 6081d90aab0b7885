package org.coboldeadcode.preprocess;

/** A piece of one line that an editor would colour. Offsets are characters of the decoded line. */
public record Highlight(Type type, int line, int startOffset, int endOffset) {
  /** A word is a keyword when {@code syntax.Keywords.isReserved} says so. */
  public enum Type {
    WORD,
    NUMBER,
    LITERAL,
    SYMBOL,
    DIRECTIVE,
    COMMENT
  }
}
