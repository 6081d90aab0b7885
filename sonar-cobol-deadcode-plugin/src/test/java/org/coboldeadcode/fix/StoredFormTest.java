package org.coboldeadcode.fix;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StoredFormTest {
  private static final Sample SAMPLE =
      Sample.procedures(
          """
          -     DISPLAY 'Grüße' GOBACK DISPLAY 'ÄRGER'.
          +     DISPLAY 'Grüße' GOBACK.
          - OLD.
          -     DISPLAY 'NEVER'.
          """);

  /** A way to store lines. */
  record Form(String name, String charset, UnaryOperator<String> line, UnaryOperator<String> file) {
    byte[] store(String text) {
      String lines = text.lines().map(line).collect(Collectors.joining());
      return file.apply(lines).getBytes(Charset.forName(charset));
    }

    @Override
    public String toString() {
      return name;
    }
  }

  @TempDir Path directory;

  static List<Form> forms() {
    return List.of(
        new Form("CRLF and Ctrl-Z", "windows-1252", line -> line + "\r\n", file -> file + "\u001a"),
        new Form("CR", "UTF-8", line -> line + "\r", file -> file),
        new Form("no last line end", "UTF-8", line -> line + "\n", String::stripTrailing),
        new Form("UTF-16", "UTF-16LE", line -> line + "\r\n", file -> "\ufeff" + file),
        new Form("EBCDIC records", "IBM037", "%-80s"::formatted, file -> file),
        new Form(
            "cards",
            "UTF-8",
            line -> "%-72sSAMPLE01\n".formatted("000100" + line.substring(6)),
            file -> file),
        new Form("tabs", "UTF-8", line -> line.replaceFirst("^ {11}", "\t\t") + "\n", file -> file),
        new Form("free format", "UTF-8", line -> line.substring(7) + "\n", file -> file));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void keepsTheFormInEveryMode(Form form) throws IOException {
    Path file = Files.write(directory.resolve("SAMPLE.cbl"), form.store(SAMPLE.before()));
    Folder folder = new Folder(directory);

    FixResult removed = folder.plan(new FixOptions(FixMode.REMOVE, false));
    assertThat(removed.changes().get(0).bytes()).isEqualTo(form.store(SAMPLE.after()));

    folder.fix(FixMode.MARK);
    folder.purge();
    assertThat(file).hasBinaryContent(form.store(SAMPLE.after()));
  }

  @Test
  void marksInTheSequenceAreaAndLeavesTheRest() throws IOException {
    String start = Sample.procedures("|     GOBACK.\n").before();
    Folder folder = new Folder(directory);
    folder.write("SAMPLE.cbl", start + "000700* BANNER\n000800 OLD.\n\tDISPLAY 'NEVER'.\n");

    folder.fix(FixMode.MARK);

    assertThat(folder.read("SAMPLE.cbl"))
        .isEqualTo(start + "DEAD  * BANNER\nDEAD  *OLD.\nDEAD  * DISPLAY 'NEVER'.\n");
  }

  @Test
  void keepsBannersWhenAsked() throws IOException {
    Sample sample =
        Sample.procedures("|     GOBACK.\n|* BANNER\n- OLD.\n-* INSIDE\n-     STOP RUN.\n");
    Folder folder = new Folder(directory).write("SAMPLE.cbl", sample.before());

    Folder.apply(folder.plan(new FixOptions(FixMode.REMOVE, true)));

    assertThat(folder.read("SAMPLE.cbl")).isEqualTo(sample.after());
  }

  @Test
  void quotesAnOddNameAndNotesAMissingLineEndInAPatch() throws IOException {
    Folder folder = new Folder(directory);
    folder.write(
        "SAMPLE.cbl",
        Sample.procedures("|     GOBACK.\n-     STOP RUN.\n").before().stripTrailing());

    byte[] patch =
        folder.plan(new FixOptions(FixMode.REMOVE, false)).changes().get(0).patch("é \"\n.cbl");

    assertThat(new String(patch, UTF_8))
        .contains("--- \"a/\\303\\251 \\042\\012.cbl\"\n")
        .endsWith(
            """
            -           GOBACK.
            -           STOP RUN.
            \\ No newline at end of file
            +           GOBACK.
            \\ No newline at end of file
            """);
  }

  @Test
  void writesABinaryPatchButShowsADecodedDiff() throws IOException {
    Files.write(directory.resolve("SAMPLE.cbl"), forms().get(4).store(SAMPLE.before()));

    FileChange change =
        new Folder(directory).plan(new FixOptions(FixMode.REMOVE, false)).changes().get(0);

    assertThat(new String(change.patch(), UTF_8)).contains("GIT binary patch\nliteral 640\n");
    assertThat(new String(change.readableDiff("S"), UTF_8))
        .contains("+           DISPLAY 'Grüße' GOBACK.");
  }
}
