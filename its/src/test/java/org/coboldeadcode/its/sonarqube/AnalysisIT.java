package org.coboldeadcode.its.sonarqube;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(SharedServer.class)
class AnalysisIT {
  private static Project project;
  private static List<String> warnings;

  @BeforeAll
  static void analyzeMixedInput(SonarQube server, @TempDir Path folder) throws Exception {
    project = new Project(server, "mixed", folder);
    String payroll = Project.numbered(100, Payroll.CODE);
    project.write("batch/PAYROLL.cbl", payroll + "      * THE END\n");
    project.write("batch/QUIET.cbl", payroll.replace("OLD-TAX.", "OLD-TAX. *> NOSONAR"));
    project.write("odd/NOSUFFIX", payroll);
    project.write("odd/BROKEN.cbl", payroll.replace("PERFORM PAY-BONUS", "PERFORM NOWHERE"));
    Files.writeString(folder.resolve("odd/HOST.cbl"), payroll, Charset.forName("IBM037"));
    warnings = project.analyze(Payroll.RULES);
  }

  @Test
  void sampleEstateHasTheFindingsOfTheCommandLine(SonarQube server) throws Exception {
    Project estate = new Project(server, "sample-estate", Project.SAMPLE_ESTATE);
    estate.analyze();

    String json = CommandLine.run(Project.SAMPLE_ESTATE, "scan", ".", "--format", "json").out();
    List<String> findings =
        Project.objects(JsonParser.parseString(json).getAsJsonObject().getAsJsonArray("findings"))
            .stream()
            .map(AnalysisIT::describeFinding)
            .toList();
    assertThat(String.join("\n", findings))
        .contains("UnreachableParagraph", "UnusedProgram", "UnusedCopybook", "UnusedMap");
    assertThat(estate.issues("OPEN"))
        .map(AnalysisIT::describeIssue)
        .containsExactlyInAnyOrderElementsOf(findings);
  }

  @Test
  void issueHasItsReasonAnEffortAndTheQuickFixFlag() throws Exception {
    assertThat(issuesOf("batch/PAYROLL.cbl"))
        .hasSize(3)
        .allSatisfy(
            issue -> {
              assertThat(issue.get("message").getAsString()).matches("Remove .*OLD-\\w+\\. .+");
              assertThat(issue.get("effort").getAsString()).endsWith("min");
              assertThat(issue.get("quickFixAvailable").getAsBoolean()).isTrue();
            });
  }

  @Test
  void ruleShowsExamplesAndTheExportCommand(SonarQube server) throws Exception {
    JsonObject rule = server.api().get("rules/show", "key", "cobol-deadcode:UnreachableParagraph");

    assertThat(rule.getAsJsonObject("rule").get("descriptionSections").toString())
        .contains("Noncompliant", "Compliant", "cobol-deadcode export");
  }

  @Test
  void measuresFilesFoldersAndTheProject() throws Exception {
    assertThat(project.measure("batch/PAYROLL.cbl", "ncloc")).isEqualTo(18);
    assertThat(project.measure("batch/PAYROLL.cbl", "comment_lines")).isEqualTo(1);
    assertThat(project.measure("batch/PAYROLL.cbl", "cobol_dead_lines")).isEqualTo(6);
    assertThat(project.measure("batch/PAYROLL.cbl", "cobol_dead_lines_density")).isEqualTo(33.3);
    assertThat(project.measure("batch", "cobol_dead_lines")).isEqualTo(10);
    assertThat(project.measure("batch", "cobol_removable_lines")).isEqualTo(10);
    assertThat(project.measure("batch", "cobol_dead_lines_density")).isEqualTo(27.8);
    assertThat(project.measure("odd", "cobol_unanalyzed_files")).isEqualTo(1);
    assertThat(project.measure("", "cobol_unanalyzed_files")).isEqualTo(1);
    assertThat(project.measure("", "cobol_dead_lines"))
        .isEqualTo(10 + project.measure("odd", "cobol_dead_lines"));
  }

  @Test
  void highlightsSource() throws Exception {
    assertThat(project.shownLine("batch/PAYROLL.cbl", 5))
        .contains("<span class=\"k\">DISPLAY</span>", "<span class=\"s\">'START'</span>");
  }

  @Test
  void linksANameToItsDeclaration() throws Exception {
    String declaration = project.shownLine("batch/PAYROLL.cbl", 11);
    String symbol =
        declaration.substring(declaration.indexOf("<span"), declaration.indexOf("</span>"));

    assertThat(symbol).contains("sym-").endsWith("PAY-WAGES");
    assertThat(project.shownLine("batch/PAYROLL.cbl", 6)).contains(symbol);
  }

  @Test
  void nosonarSilencesOneIssue() throws Exception {
    assertThat(issuesOf("batch/QUIET.cbl"))
        .map(issue -> issue.get("line").getAsInt())
        .containsExactlyInAnyOrder(9, 17);
  }

  @Test
  void memberWithoutSuffixIsAnalysed() throws Exception {
    assertThat(issuesOf("odd/NOSUFFIX")).hasSize(3);
  }

  @Test
  void undeclaredEbcdicGetsIssuesOnTheWholeFile() throws Exception {
    assertThat(issuesOf("odd/HOST.cbl")).hasSize(3).noneMatch(issue -> issue.has("line"));
    assertThat(warnings).anyMatch(warning -> warning.matches("(?s).*sourceEncoding.*HOST.cbl"));
  }

  @Test
  void brokenProgramGetsAWarningOnTheDashboard() {
    assertThat(warnings)
        .anyMatch(warning -> warning.matches("(?s).*odd/BROKEN.cbl:7: .*NOWHERE.*"));
  }

  private static List<JsonObject> issuesOf(String path) throws Exception {
    return project.issues("OPEN").stream()
        .filter(issue -> issue.get("component").getAsString().equals("mixed:" + path))
        .toList();
  }

  private static String describeFinding(JsonObject finding) {
    return "cobol-deadcode:%s sample-estate:%s %s-%s fixable=%s"
        .formatted(
            finding.get("rule").getAsString(),
            finding.get("path").getAsString(),
            finding.get("startLine"),
            finding.get("endLine"),
            finding.get("fixable"));
  }

  private static String describeIssue(JsonObject issue) {
    return "%s %s %s-%s fixable=%s"
        .formatted(
            issue.get("rule").getAsString(),
            issue.get("component").getAsString(),
            issue.get("line"),
            issue.getAsJsonObject("textRange").get("endLine"),
            issue.get("quickFixAvailable"));
  }
}
