package org.coboldeadcode.its.sonarqube;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(SharedServer.class)
class PageIT {
  private static final String MARKUP_IN_A_NAME = "<img src=x onerror=alert(1)>.cbl";

  @AutoClose private final Browser browser = new Browser();

  @BeforeEach
  void logIn(SonarQube server) {
    browser.logIn(server.api());
  }

  @Test
  void showsTheEstateAndLeadsToAnIssue(SonarQube server, @TempDir Path folder) throws Exception {
    Project project = new Project(server, "page", folder);
    project.write("PAYROLL.cbl", Project.numbered(100, Payroll.CODE));
    project.analyze(Payroll.RULES);
    project.write(
        "PAYROLL.cbl", Project.numbered(100, Payroll.CODE.replaceAll("OLD-RATE.\n.*\n", "")));
    project.write(
        MARKUP_IN_A_NAME,
        Project.numbered(
            100,
            "IDENTIFICATION DIVISION.\nPROGRAM-ID. BROKEN.\nPROCEDURE DIVISION.\n    GO TO NOWHERE."));
    project.analyze(Payroll.RULES);

    open(server, "page");
    assertThat(browser.find(".cdc-card strong").getText()).isEqualTo("4");
    assertThat(browser.find(".cdc-treemap").getText()).contains("PAYROLL");
    browser.scrollDown(".cdc-card");
    assertThat(browser.find(".cdc-trend").isDisplayed()).isTrue();
    assertThat(browser.find(".cdc-page").getText())
        .contains("2 dead lines fewer", MARKUP_IN_A_NAME + ":4", "NOWHERE")
        .contains("cobol-deadcode export --url " + server.api().url() + " --project page");

    browser.follow("OLD-TAX");
    assertThat(browser.withText("paragraph OLD-TAX").isDisplayed()).isTrue();
    assertThat(browser.consoleErrors()).isEmpty();
  }

  @Test
  void saysSoWhenThereIsNoCobol(SonarQube server, @TempDir Path folder) throws Exception {
    Project project = new Project(server, "no-cobol", folder);
    project.write("notes.txt", "Nothing to see.");
    project.analyze();

    open(server, "no-cobol");
    assertThat(browser.find(".cdc-page h2").getText()).isEqualTo("No COBOL analysed yet");
    assertThat(browser.consoleErrors()).isEmpty();
  }

  private void open(SonarQube server, String project) {
    browser.open(server.api().deadCodePage(project));
  }
}
