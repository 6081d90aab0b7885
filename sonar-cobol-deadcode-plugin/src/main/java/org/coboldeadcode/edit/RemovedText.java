package org.coboldeadcode.edit;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.coboldeadcode.edit.LineRewriter.Cut;
import org.coboldeadcode.preprocess.Inclusion;
import org.coboldeadcode.preprocess.Token;

/** The stretches of a file's lines that an edit takes out. It tests tokens of any program. */
public record RemovedText(Path file, Map<Integer, List<Cut>> byLine) implements Predicate<Token> {
  /** Whether the token stands in text that goes, or is brought by a COPY that does. */
  @Override
  public boolean test(Token token) {
    if (!token.file().path().equals(file)) {
      Inclusion copy = token.inclusion();
      return copy != null && test(copy.statement());
    }
    for (Cut cut : byLine.getOrDefault(token.line(), List.of())) {
      if (cut.from() <= token.offset() && token.offset() < cut.to()) {
        return true;
      }
    }
    return false;
  }
}
