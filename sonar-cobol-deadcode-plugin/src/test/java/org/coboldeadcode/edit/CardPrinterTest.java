package org.coboldeadcode.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coboldeadcode.preprocess.ScannedFile;
import org.coboldeadcode.preprocess.Token;
import org.coboldeadcode.source.Columns;
import org.coboldeadcode.source.SourceFile;
import org.coboldeadcode.source.SourceFormat;
import org.coboldeadcode.source.SourceOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CardPrinterTest {
  private static final Columns PLAIN = new Columns(8, null, false);
  private static final List<String> SHORT =
      List.of("MOVE", "to", "IF", "=", ">=", "*", "/", "-", "**", "-1.5", "0", "X(10)", "A(I:2)");

  private final Random random = new Random(13);

  @Test
  void wrapsAtTheMarginWithAHangingIndent() {
    assertThat(
            new CardPrinter(SourceFormat.FIXED, PLAIN, 32)
                .print("MOVE 'A  B' TO RATE(I) TOTAL.", 12, 16))
        .containsExactly("           MOVE 'A  B' TO", "               RATE(I) TOTAL.");
  }

  @Test
  void continuesALiteralFromColumn72WhateverTheMargin() {
    String literal = "'" + "X".repeat(70) + "'";

    assertThat(new CardPrinter(SourceFormat.FIXED, PLAIN, 40).print("DISPLAY " + literal, 12, 16))
        .containsExactly(
            "           DISPLAY",
            "           '" + "X".repeat(60),
            "      -    '" + "X".repeat(10) + "'");
  }

  @Test
  void countsBytesWhereTheFileDoes() {
    Columns bytes = new Columns(8, StandardCharsets.UTF_8, false);

    List<String> lines =
        new CardPrinter(SourceFormat.FIXED, bytes, 72).print("'A" + "口".repeat(30) + "'", 12, 16);

    assertThat(lines).hasSize(2);
    assertThat(lines.get(0).getBytes(StandardCharsets.UTF_8)).hasSize(72);
  }

  @ParameterizedTest
  @EnumSource
  void anyStatementReadsBackAsTheSameWords(SourceFormat format) {
    for (int round = 0; round < 2000; round++) {
      String code =
          Stream.generate(this::word).limit(1 + random.nextInt(9)).collect(Collectors.joining(" "))
              + (random.nextBoolean() ? "." : "");
      int margin = 20 + random.nextInt(70);
      int column = Columns.AREA_A + random.nextInt(50);

      List<String> lines = new CardPrinter(format, PLAIN, margin).print(code, column, column + 4);

      assertThat(wordsOf(String.join("\n", lines), format))
          .as("%s at margin %d", code, margin)
          .isEqualTo(wordsOf(code, SourceFormat.FREE));
      if (format == SourceFormat.FIXED) {
        assertThat(lines).allMatch(line -> line.length() <= Columns.MARGIN);
      }
    }
  }

  private String word() {
    return switch (random.nextInt(7)) {
      case 0 -> literal();
      case 1 -> "N" + text("ABCxyz019-", random.nextInt(70)) + "9";
      case 2 -> "UPPER-CASE(" + literal() + ")(1:2)";
      case 3 -> "X'" + "C1".repeat(1 + random.nextInt(60)) + "'";
      default -> SHORT.get(random.nextInt(SHORT.size()));
    };
  }

  private String literal() {
    String quote = random.nextBoolean() ? "'" : "\"";
    String alphabet = random.nextInt(5) == 0 ? "'\" " : "abcXYZ   .,(*>'\"é";
    return quote + text(alphabet, 1 + random.nextInt(160)).replace(quote, quote + quote) + quote;
  }

  private String text(String alphabet, int length) {
    return random
        .ints(length, 0, alphabet.length())
        .mapToObj(i -> alphabet.substring(i, i + 1))
        .collect(Collectors.joining());
  }

  private static List<String> wordsOf(String text, SourceFormat format) {
    SourceOptions options = new SourceOptions(format, StandardCharsets.ISO_8859_1, null);
    // With few line ends, a length that is a multiple of 80 would be read as bare records.
    byte[] bytes = ("\n".repeat(4) + text).getBytes(StandardCharsets.ISO_8859_1);
    ScannedFile scanned = ScannedFile.of(new SourceFile(Path.of("A.cpy"), "A.cpy", bytes, options));
    assertThat(scanned.diagnostics()).isEmpty();
    return scanned.words().stream().map(Token::text).toList();
  }
}
