package org.coboldeadcode.its.sonarqube;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report that shows the same overview with no server. */
class HtmlReportIT {
  @AutoClose private final Browser browser = new Browser();

  @Test
  void leadsFromTheOverviewAndFromASearchToShadedSource(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("<b>PAY.cbl"), Project.numbered(100, Payroll.CODE), UTF_8);
    CommandLine.run(
        folder, "scan", ".", "--rules=unreachable", "--format=html", "-o", "report.html");

    browser.open(folder.resolve("report.html").toUri().toString());
    assertThat(browser.find(".cdc-card strong").getText()).isEqualTo("6");
    assertThat(browser.find(".cdc-treemap").getText()).contains("<b>PAY");

    browser.follow("OLD-LEVY");
    assertThat(browser.find(".line.proven.wanted").getText()).contains("OLD-LEVY.");
    assertThat(browser.find(".code").getText()).contains("DISPLAY '<script>alert(1)</script>'");

    browser.follow("Findings (3)");
    browser.find("input[type=search]").sendKeys("old-tax");
    assertThat(browser.find("main").getText()).contains("1 of 3 findings");
    browser.find(".finding a").click();
    assertThat(browser.find(".line.proven.wanted").getText()).contains("OLD-TAX.");
    assertThat(browser.consoleErrors()).isEmpty();
  }
}
