package org.coboldeadcode.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.coboldeadcode.source.SourceFile;
import org.coboldeadcode.source.SourceFormat;
import org.coboldeadcode.source.SourceOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTokensTest {
  private static final List<String> LEFT =
      List.of(
          "",
          "\t",
          "000100 ",
          "       ",
          "      *",
          "      -    ",
          "      D",
          "CHG1  /",
          "      $");
  private static final List<String> TEXT =
      List.of(
          " ",
          "    ",
          "\t",
          ", ",
          ";",
          ".",
          "Move",
          "a-1",
          "'It''s'",
          "\"open",
          "'",
          "1.5",
          "*> note",
          "COPY X REPLACING ==A== BY ==B==.",
          "EXEC SQL",
          "-- hint",
          "/*",
          "*/",
          "END-EXEC",
          "EJECT",
          ">>SOURCE FREE",
          "AUTHOR.",
          "NOTE ",
          "é",
          "口座",
          " ".repeat(50));
  private static final List<String> LINE_ENDS = List.of("\n", "\r\n", "\r");

  private final Random random = new Random(7);

  @Test
  void keepsCaseSeparatorsCommentsAndMargins() {
    String line = "%-72sPAY001".formatted("000100D    Move a, 'b'. *> why");

    assertThat(piecesOf(line, 1))
        .containsExactly(
            "SEQUENCE 000100",
            "INDICATOR D",
            "SEPARATOR",
            "CODE Move",
            "SEPARATOR",
            "CODE a",
            "SEPARATOR ,",
            "CODE 'b'",
            "CODE .",
            "SEPARATOR",
            "COMMENT *> why",
            "IDENTIFICATION PAY001");
  }

  @Test
  void aContinuedLiteralHasAPieceOnEachOfItsLines() {
    String text = "           'AB\n      * between\n      -    'CD'.";

    assertThat(piecesOf(text, 1)).endsWith("CODE 'AB");
    assertThat(piecesOf(text, 2)).endsWith("INDICATOR *", "COMMENT  between");
    assertThat(piecesOf(text, 3)).endsWith("CODE 'CD'", "CODE .");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "ISO-8859-1", "UTF-16LE", "IBM1047", "x-IBM930", "Shift_JIS"})
  void anyFileIsWrittenBackAsTheSameBytes(String encoding) {
    for (int round = 0; round < 300; round++) {
      Charset charset = Charset.forName(encoding);
      byte[] bytes = anyFile(charset);
      SourceFormat format = random.nextBoolean() ? null : pick(List.of(SourceFormat.values()));
      SourceFile file = read(bytes, new SourceOptions(format, charset, null));
      SourceTokens tokens = SourceTokens.of(file);

      assertThat(tokens.bytes()).isEqualTo(bytes);
      for (int line = 1; line <= file.lineCount(); line++) {
        assertThat(tokens.line(line).stream().map(Piece::text).collect(Collectors.joining()))
            .isEqualTo(file.line(line));
      }
    }
  }

  /** Lines or bare records, with now and then a mark, a stray byte or a Ctrl-Z. */
  private byte[] anyFile(Charset charset) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    boolean records = random.nextInt(8) == 0;
    if (charset.name().startsWith("UTF") && random.nextBoolean()) {
      out.writeBytes(Character.toString(0xFEFF).getBytes(charset));
    }
    for (int line = random.nextInt(12); line > 0; line--) {
      StringBuilder text = new StringBuilder(pick(LEFT));
      random.ints(random.nextInt(8), 0, TEXT.size()).forEach(i -> text.append(TEXT.get(i)));
      String end = line == 1 && random.nextBoolean() ? "" : pick(LINE_ENDS);
      out.writeBytes((records ? "%-80.80s".formatted(text) : text + end).getBytes(charset));
      if (random.nextInt(10) == 0) {
        out.write(random.nextInt(256));
      }
    }
    if (random.nextInt(8) == 0) {
      out.write(0x1A);
    }
    return out.toByteArray();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<String> piecesOf(String text, int line) {
    SourceOptions options = new SourceOptions(SourceFormat.FIXED, StandardCharsets.UTF_8, null);
    return SourceTokens.of(read(text.getBytes(StandardCharsets.UTF_8), options)).line(line).stream()
        .map(piece -> (piece.kind() + " " + piece.text()).strip())
        .toList();
  }

  private static SourceFile read(byte[] bytes, SourceOptions options) {
    return new SourceFile(Path.of("A.cbl"), "A.cbl", bytes, options);
  }
}
