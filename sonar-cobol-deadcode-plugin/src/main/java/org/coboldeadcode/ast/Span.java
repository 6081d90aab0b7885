package org.coboldeadcode.ast;

import java.util.Objects;
import org.coboldeadcode.findings.Location;
import org.coboldeadcode.preprocess.Inclusion;
import org.coboldeadcode.preprocess.Token;
import org.jspecify.annotations.Nullable;

/** A run of tokens, which may cross into and out of copybooks. */
public record Span(Token first, Token last) {
  public static Span of(Token token) {
    return new Span(token, token);
  }

  public Span through(Span other) {
    return new Span(first, other.last);
  }

  public boolean contains(Span other) {
    return first.index() <= other.first.index() && other.last.index() <= last.index();
  }

  /**
   * Whether it is one stretch of one file: it holds the whole of each copybook that it reaches
   * into.
   */
  public boolean isStoredInOnePiece() {
    Inclusion home = home();
    for (Inclusion in = first.inclusion(); in != null && in != home; in = in.parent()) {
      if (in.firstIndex() < first.index()) {
        return false;
      }
    }
    for (Inclusion in = last.inclusion(); in != null && in != home; in = in.parent()) {
      if (in.lastIndex() > last.index()) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the span as it stands in the innermost file that holds all of it. An end that lies in a
   * copybook is replaced by the COPY statement. If the span holds only part of a copybook, the
   * result is its first token.
   */
  public Span asStored() {
    if (first.inclusion() == last.inclusion()) {
      return this;
    }
    Inclusion home = home();
    return isStoredInOnePiece()
        ? new Span(
            Objects.requireNonNull(first.asSeenFrom(home)),
            Objects.requireNonNull(last.asSeenFrom(home)))
        : of(first);
  }

  /** Where it is stored. Both ends must lie in one file, as they do after {@link #asStored}. */
  public Location location() {
    return new Location(
        first.file().name(), first.line(), first.offset(), last.endLine(), last.endOffset());
  }

  private @Nullable Inclusion home() {
    Inclusion home = first.inclusion();
    while (home != null && last.asSeenFrom(home) == null) {
      home = home.parent();
    }
    return home;
  }
}
