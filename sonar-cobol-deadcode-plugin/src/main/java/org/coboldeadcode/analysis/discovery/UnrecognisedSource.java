package org.coboldeadcode.analysis.discovery;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.coboldeadcode.estate.OtherMembers;
import org.coboldeadcode.filenames.FileSuffixes;
import org.coboldeadcode.preprocess.ScannedFile;
import org.coboldeadcode.preprocess.Token;
import org.coboldeadcode.source.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * A file that holds COBOL but is neither a program nor a copybook as it stands: its lines have a
 * prefix, say, or a site's own preamble comes first.
 *
 * @param text its words, whatever columns they stand in
 * @param sign the word that shows it to be COBOL: the PROCEDURE of a header, or the verb of a COPY
 */
public record UnrecognisedSource(ScannedFile text, Token sign) {

  private static final Pattern DOCUMENT_NAME =
      Pattern.compile("(?:README|CHANGELOG)[^.]*(?:\\.txt)?", Pattern.CASE_INSENSITIVE);

  private static final Set<String> AFTER_HEADER = Set.of(".", "USING", "RETURNING", "CHAINING");
  private static final Set<String> AFTER_MEMBER = Set.of(".", "REPLACING", "SUPPRESS");

  /** Null for a file with no sign of COBOL, and for a document or another language's source. */
  public static @Nullable UnrecognisedSource in(ScannedFile scanned) {
    SourceFile file = scanned.file();
    if (!OtherMembers.mayMatter(file.name())
        || FileSuffixes.MARKUP.contains(MemberClassifier.suffixOf(file.path()))
        || DOCUMENT_NAME.matcher(String.valueOf(file.path().getFileName())).matches()) {
      return null;
    }
    ScannedFile text = scanned.withoutColumns();
    List<Token> words = text.words();
    Token copy = null;
    for (int at = 0; at + 2 < words.size(); at++) {
      if (words.get(at).is("PROCEDURE")
          && words.get(at + 1).is("DIVISION")
          && AFTER_HEADER.contains(words.get(at + 2).text())) {
        return new UnrecognisedSource(text, words.get(at));
      }
      copy = copy == null && isInclude(words, at) ? words.get(at) : copy;
    }
    return copy == null ? null : new UnrecognisedSource(text, copy);
  }

  public boolean holdsProcedures() {
    return sign.is("PROCEDURE");
  }

  /** The COPY of an assembler or of IEBCOPY has no period, and is not meant. */
  private static boolean isInclude(List<Token> words, int at) {
    if (words.get(at).is("INCLUDE")) {
      return at > 0 && (words.get(at - 1).is("+") || words.get(at + 2).is("END-EXEC"));
    }
    int next = words.get(at + 2).is("OF") || words.get(at + 2).is("IN") ? at + 4 : at + 2;
    return words.get(at).is("COPY")
        && next < words.size()
        && AFTER_MEMBER.contains(words.get(next).text())
        && (words.get(next).kind() != Token.Kind.SYMBOL);
  }
}
