package org.coboldeadcode.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.analysis.Settings;
import org.coboldeadcode.analysis.UsageException;
import org.coboldeadcode.findings.Confidence;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.findings.Family;
import org.coboldeadcode.findings.FileResult;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.Location;
import org.coboldeadcode.findings.MemberKind;
import org.coboldeadcode.findings.Rule;
import org.coboldeadcode.findings.ScanResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaselineTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          unchanged         | A OLD=h,x,y          | A OLD=h,x,y               | ''
          shrunk            | A OLD=h,x,y          | A OLD=h,y                 | ''
          split             | A OLD=h,x,i,y        | A OLD=h,x PART=i,y        | ''
          joined            | A ONE=x TWO=y        | A ONE=x,y                 | ''
          grown             | A OLD=h,x            | A OLD=h,x,y               | OLD
          grown by a repeat | A OLD=h,x            | A OLD=h,x,x               | OLD
          a twin comes      | A OLD=x              | A TWIN=x OLD=x            | TWIN
          a rival comes     | A OLD=h,x,i,y        | A NEW=n,y OLD=h,x PART=i,y | NEW
          in another file   | A OLD=x; B           | A OLD=x; B NEW=x          | NEW
          renamed           | A OLD=h,x            | Z OLD=h,x                 | ''
          renamed and grown | A OLD=h,x TWO=y      | Z OLD=h,x TWO=y,z         | TWO
          two renamed       | A OLD=x; B TWO=x,y   | Y TWO=x,y; Z OLD=x        | ''
          moved and copied  | a/P OLD=x            | b/O COPY=x; b/P OLD=x     | COPY
          copied            | A OLD=x              | A OLD=x; B COPY=x         | COPY
          one gone, one ill | A OLD=x; B           | B NEW=x                   | NEW
          """)
  void tellsWhatIsNew(String change, String before, String after, String expected) {
    Baseline baseline = Baseline.parse(Baseline.of(scan(before)).format(), change);

    assertThat(String.join(" ", names(baseline.added(scan(after))))).isEqualTo(expected);
  }

  @Test
  void findingsForReviewAreNotNew() {
    ScanResult proven = scan("A NEW=x");
    List<Finding> doubted = List.of(proven.findings().get(0).forReview("A copybook is missing."));

    assertThat(Baseline.of(scan("A")).added(new ScanResult(proven.files(), doubted, List.of())))
        .isEmpty();
  }

  @Test
  void isSortedAndHoldsNoLineNumbers() {
    assertThat(Baseline.of(scan("B TWO=y ONE=h,x; A")).format())
        .isEqualTo(
            """
            cobol-deadcode baseline 1
            file A
            file B
              dead ONE h,x
              dead TWO y
            end
            """);
  }

  @Test
  void survivesWindowsEditors() {
    String text = Baseline.of(scan("A OLD=x")).format();

    assertThat(Baseline.parse("\uFEFF" + text.replace("\n", " \r\n"), "b").format())
        .isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                         | b:1: the baseline is damaged: it does not begin
          cobol-deadcode baseline 2/end              | b: the baseline has format 2, which is newer
          cobol-deadcode baseline 1/file A           | b:2: the baseline is damaged: its last line
          cobol-deadcode baseline 1/dead OLD x/end   | b:2: the baseline is damaged: this line
          cobol-deadcode baseline 1/<<<<<<< HEAD/end | b:2: the baseline is damaged: it holds a merge
          """)
  void refusesWhatItCannotTrust(String text, String message) {
    assertThatThrownBy(() -> Baseline.parse(text.replace('/', '\n'), "b"))
        .isInstanceOf(UsageException.class)
        .hasMessageStartingWith(message)
        .hasMessageContaining("--write-baseline");
  }

  @Test
  void carryingForwardNeverAcceptsWhatIsNew() {
    ScanResult killed = scan("Z OLD=x NEW=y");
    Baseline next = Baseline.of(scan("A OLD=x")).carriedForward(killed);

    assertThat(names(next.added(killed))).containsExactly("NEW");
  }

  @Test
  void carryingForwardForgetsWhatWasCleanedUp() {
    Baseline next = Baseline.of(scan("A OLD=x")).carriedForward(scan("A"));

    assertThat(names(next.added(scan("A OLD=x")))).containsExactly("OLD");
  }

  @Test
  void carryingForwardRemembersFilesThatWereNotUnderstood() {
    ScanResult broken =
        new ScanResult(scan("A").files(), List.of(), List.of(Diagnostic.error("A", 1, "Broken.")));

    assertThat(Baseline.of(scan("A OLD=x")).carriedForward(broken).added(scan("A OLD=x")))
        .isEmpty();
  }

  @Test
  void carryingForwardRemembersAcceptedCodeThatIsNowOnlyForReview() {
    ScanResult proven = scan("A OLD=x NEW=y");
    List<Finding> doubted = proven.findings().stream().map(f -> f.forReview("Unsure.")).toList();

    Baseline next =
        Baseline.of(scan("A OLD=x"))
            .carriedForward(new ScanResult(proven.files(), doubted, List.of()));

    assertThat(names(next.added(proven))).containsExactly("NEW");
  }

  @Test
  void whatTheFirstReleaseMissesIsNotNewToItsBaseline(@TempDir Path folder) throws IOException {
    ScanResult scan = scan("A MISSED=x KILLED=y");
    List<Finding> findings =
        List.of(
            scan.findings().get(0).asMissedByFirstRelease().withReasons("Reworded.", List.of()),
            scan.findings().get(1));
    ScanResult today = new ScanResult(scan.files(), findings, List.of());
    Settings settings = Settings.defaults(folder);

    BaselineComparison withFirst =
        BaselineComparison.withLastAnalysis(Baseline.of(scan("A")), today, settings, path -> false);
    BaselineComparison withOwn =
        BaselineComparison.withLastAnalysis(
            Baseline.of(scan("A"), settings), today, settings, path -> false);

    assertThat(names(withFirst.added())).containsExactly("KILLED");
    assertThat(withFirst.foundByUpgrade()).singleElement().asString().contains("MISSED");
    assertThat(names(withOwn.added())).containsExactly("MISSED", "KILLED");
  }

  @Test
  void notesOfALaterVersionArePassedOver() {
    String plain = Baseline.of(scan("A OLD=x")).format();

    assertThat(Baseline.parse(plain.replace("end\n", "file * 2 analysis a b\nend\n"), "b").format())
        .isEqualTo(plain);
  }

  private static List<String> names(List<Finding> findings) {
    return findings.stream().map(Finding::name).toList();
  }

  /** Files are separated by semicolons; each is a path, then {@code NAME=hash,hash} per finding. */
  private static ScanResult scan(String estate) {
    List<FileResult> files = new ArrayList<>();
    List<Finding> findings = new ArrayList<>();
    for (String file : estate.split("; ", -1)) {
      String[] words = file.split(" ", -1);
      String path = words[0];
      files.add(
          new FileResult(
              path,
              Path.of(path),
              MemberKind.PROGRAM,
              FileResult.Status.ANALYZED,
              9,
              9,
              List.of()));
      for (int line = 1; line < words.length; line++) {
        findings.add(finding(new Location(path, line, 0, line, 1), words[line].split("=", -1)));
      }
    }
    return new ScanResult(files, findings, List.of());
  }

  private static Finding finding(Location location, String[] nameAndContent) {
    return new Finding(
        new Rule("UnreachableParagraph", Family.UNREACHABLE, true),
        location,
        "PROGRAM",
        nameAndContent[0],
        "message",
        "hint",
        List.of(),
        Confidence.PROVEN,
        true,
        "fingerprint",
        List.of(location.startLine()),
        List.of(nameAndContent[1].split(",", -1)));
  }
}
