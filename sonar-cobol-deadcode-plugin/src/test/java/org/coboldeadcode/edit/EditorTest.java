package org.coboldeadcode.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.coboldeadcode.preprocess.ScannedFile;
import org.coboldeadcode.preprocess.Token;
import org.coboldeadcode.source.SourceFile;
import org.coboldeadcode.source.SourceFormat;
import org.coboldeadcode.source.SourceOptions;
import org.junit.jupiter.api.Test;

class EditorTest {
  private static final String FIRST = "000100     MOVE A TO B\r\n";
  private static final String NOTE = "000200* Why.\r\n";
  private static final String LAST = "000300     DISPLAY C.";

  private final SourceFile file = read((FIRST + NOTE + LAST).getBytes(StandardCharsets.UTF_8));
  private final Editor editor = new Editor(file);

  @Test
  void deletesAcrossLines() {
    editor.delete(word("MOVE"), word("C"));

    assertThat(edited()).isEqualTo("000300     .");
  }

  @Test
  void aReplacementThatNeedsTwoLinesGetsThem() {
    editor.replace(word("B"), word("B"), "FIELD-ONE ".repeat(6) + "LAST");

    assertThat(edited())
        .isEqualTo(
            "000100     MOVE A TO\r\n"
                + "000100               FIELD-ONE FIELD-ONE FIELD-ONE FIELD-ONE FIELD-ONE\r\n"
                + "000100                   FIELD-ONE LAST\r\n"
                + NOTE
                + LAST);
  }

  @Test
  void insertsWithTheFilesOwnLineEnds() {
    editor.insertAbove(1, "START-UP.", 8);
    editor.insertAbove(4, "GOBACK.", 12);

    assertThat(edited())
        .isEqualTo("       START-UP.\r\n" + FIRST + NOTE + LAST + "\r\n           GOBACK.");
  }

  @Test
  void movesLinesWithTheirCommentsAndMargins() {
    editor.moveAbove(1, 2, 3);

    assertThat(edited()).isEqualTo(NOTE + LAST + "\r\n" + FIRST.strip());
  }

  @Test
  void refusesToMoveBytesThatItCannotWriteBack() {
    byte[] bytes = (FIRST + NOTE + LAST).getBytes(StandardCharsets.UTF_8);
    bytes[FIRST.length() + 9] = (byte) 0xE9;

    assertThatThrownBy(() -> new Editor(read(bytes)).moveAbove(1, 2, 2))
        .isInstanceOf(UnsafeEditException.class)
        .hasMessageContaining("Line 2");
  }

  private String edited() {
    return new String(Draft.of(file).then(editor.lines()).bytes(), StandardCharsets.UTF_8);
  }

  private Token word(String text) {
    return ScannedFile.of(file).words().stream().filter(w -> w.is(text)).findFirst().orElseThrow();
  }

  private static SourceFile read(byte[] bytes) {
    SourceOptions options = new SourceOptions(SourceFormat.FIXED, StandardCharsets.UTF_8, null);
    return new SourceFile(Path.of("A.cpy"), "A.cpy", bytes, options);
  }
}
