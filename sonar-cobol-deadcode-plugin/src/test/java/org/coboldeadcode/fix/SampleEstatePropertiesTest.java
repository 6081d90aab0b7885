package org.coboldeadcode.fix;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coboldeadcode.analysis.Estates;
import org.coboldeadcode.analysis.Property;
import org.coboldeadcode.findings.Family;
import org.coboldeadcode.findings.ScanResult;
import org.coboldeadcode.source.StoredText;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds however the sample estate is stored. A seed chooses a form for each COBOL member. */
class SampleEstatePropertiesTest {
  private static final Path ESTATE = Path.of("../resources/sample-estate").toAbsolutePath();
  private static final String RULES =
      Arrays.stream(Family.values()).map(Family::key).collect(Collectors.joining(","));
  private static final List<String> CHARSETS =
      List.of("UTF-8", "windows-1252", "UTF-16", "UTF-16LE", "IBM037", "IBM1047", "Shift_JIS");

  /** With no line end, the lines are bare records. */
  private static final List<String> LINE_ENDS = List.of("\n", "\r\n", "\r", "");

  private static ScanResult original;

  @TempDir Path folder;

  @BeforeAll
  static void scanOriginal() {
    original = Estates.scan(ESTATE, RULES, Property.THREADS.key(), "1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "7"})
  void threadCountChangesNothing(String threads) {
    assertThat(Estates.scan(ESTATE, RULES, Property.THREADS.key(), threads)).isEqualTo(original);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void numberingCaseLineEndsAndEncodingChangeNoFinding(int seed) throws IOException {
    store(seed);

    ScanResult result = Estates.scan(folder, RULES);

    assertThat(result.diagnostics()).isEqualTo(original.diagnostics());
    assertThat(findingsOf(result)).isNotEmpty().isEqualTo(findingsOf(original));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void decodedLinesWriteBackAsTheSameBytes(int seed) throws IOException {
    store(seed).forEach((name, bytes) -> assertThat(writtenBack(bytes)).as(name).isEqualTo(bytes));
  }

  @ParameterizedTest
  @CsvSource({"1, MARK", "2, REMOVE", "3, MARK", "4, REMOVE"})
  void secondFixChangesNothing(int seed, FixMode mode) throws IOException {
    store(seed);
    Folder estate = new Folder(folder, RULES);

    assertThat(estate.fix(mode).changes()).isNotEmpty();
    assertThat(estate.fix(mode).changes()).isEmpty();
  }

  private static List<String> findingsOf(ScanResult result) {
    return result.findings().stream()
        .map(
            finding ->
                "%s %s %s %s %s"
                    .formatted(
                        finding.location().path(),
                        finding.codeLines(),
                        finding.message(),
                        finding.confidence(),
                        finding.fingerprint()))
        .toList();
  }

  private static byte[] writtenBack(byte[] bytes) {
    StoredText text = new StoredText(bytes, null);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(bytes, 0, text.byteStart(1));
    for (int line = 1; line <= text.lineCount(); line++) {
      out.writeBytes(text.line(line).getBytes(text.charset()));
      out.write(bytes, text.byteEnd(line), text.byteStart(line + 1) - text.byteEnd(line));
    }
    return out.toByteArray();
  }

  private Map<String, byte[]> store(int seed) throws IOException {
    Random random = new Random(seed);
    Map<String, byte[]> members = new TreeMap<>();
    try (Stream<Path> files = Files.walk(ESTATE)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        String name = ESTATE.relativize(file).toString();
        String text = Files.readString(file);
        boolean isCobol = name.endsWith(".cbl") || name.endsWith(".cpy");
        members.put(name, isCobol ? inSomeForm(text, random) : text.getBytes(UTF_8));
      }
    }
    members.forEach((name, bytes) -> Estates.write(folder, name, bytes));
    return members;
  }

  private static byte[] inSomeForm(String text, Random random) {
    String charset = CHARSETS.get(random.nextInt(CHARSETS.size()));
    String lineEnd = LINE_ENDS.get(random.nextInt(LINE_ENDS.size()));
    lineEnd = lineEnd.isEmpty() && charset.startsWith("UTF-16") ? "\n" : lineEnd;
    boolean identified = lineEnd.isEmpty() || random.nextBoolean();
    StringBuilder stored = new StringBuilder();
    int number = 0;
    for (String line : text.lines().toList()) {
      number += 1 + random.nextInt(1000);
      String code = inSomeCase(line.substring(Math.min(6, line.length())), random);
      String layout = identified ? "%06d%-66sSAMPLE01" : "%06d%s";
      stored.append(String.format(Locale.ROOT, layout, number, code)).append(lineEnd);
    }
    return stored.toString().getBytes(Charset.forName(charset));
  }

  private static String inSomeCase(String code, Random random) {
    StringBuilder mixed = new StringBuilder();
    boolean inLiteral = false;
    for (int i = 0; i < code.length(); i++) {
      char c = code.charAt(i);
      inLiteral ^= c == '\'' || c == '"';
      mixed.append(inLiteral || random.nextBoolean() ? c : Character.toLowerCase(c));
    }
    return mixed.toString();
  }
}
