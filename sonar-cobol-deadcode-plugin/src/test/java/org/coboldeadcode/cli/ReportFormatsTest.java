package org.coboldeadcode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportFormatsTest {
  @TempDir Path folder;

  @Test
  void csvKeepsFormulasAsText() throws IOException {
    Payroll.write(folder, "=CMD(),1.cbl", Payroll.PROGRAM);

    assertThat(scan("csv"))
        .startsWith("\uFEFFpath,startLine,endLine,")
        .contains("\r\n\"'=CMD(),1.cbl\",9,11,3,UnreachableParagraph,proven,true,\"PAY01\",");
  }

  @Test
  void htmlHoldsTheSourceAndNoMarkupFromIt() throws IOException {
    String program =
        Payroll.PROGRAM.replace("PAY01", "'</script><b>'").replace("'OLD'", "'<!--<script>'");
    Payroll.write(folder, "PAY01.cbl", program);

    String page = scan("html");

    assertThat(page).doesNotContain("<b>", "<!--");
    JsonObject data = embeddedData(page);
    JsonArray source = data.getAsJsonArray("sources").get(0).getAsJsonArray();
    assertThat(source.get(0).getAsString()).isEqualTo("PAY01.cbl");
    byte[] packed = Base64.getDecoder().decode(source.get(1).getAsString());
    assertThat(new GZIPInputStream(new ByteArrayInputStream(packed)))
        .asString(UTF_8)
        .isEqualTo(program.stripTrailing());
  }

  @Test
  void overviewCountsLinesAndSaysWhatWasNotAnalysed() throws IOException {
    Payroll.write(folder, "BAD.cbl", Payroll.BROKEN.replace("OLD-RATE.", "DISPLAY 1"));
    Payroll.write(folder, "PAY01.cbl", Payroll.PROGRAM);

    JsonObject overview = embeddedData(scan("html")).getAsJsonObject("overview");

    assertThat(overview.get("totals").toString())
        .contains("\"programs\":2", "\"deadLines\":3,\"removableLines\":3", "\"unanalyzed\":1");
    assertThat(overview.get("files").toString()).contains("[\"PAY01.cbl\",11,3]");
    assertThat(overview.get("removals").toString()).contains("\"name\":\"OLD-RATE\",\"lines\":3");
    assertThat(overview.get("unanalyzed").toString()).contains("BAD.cbl", "\"line\":5", "NOWHERE");
  }

  @Test
  void sarifHasRulesPlacesFingerprintsAndFixes() throws IOException {
    Payroll.write(folder, "my src/PAY#1.cbl", Payroll.PROGRAM);

    JsonObject sarif = JsonParser.parseString(scan("sarif")).getAsJsonObject();

    assertThat(sarif.get("version").getAsString()).isEqualTo("2.1.0");
    JsonObject run = sarif.getAsJsonArray("runs").get(0).getAsJsonObject();
    assertThat(run.get("tool").toString())
        .contains("{\"id\":\"UnreachableParagraph\",\"shortDescription\":");
    assertThat(run.get("results").toString())
        .contains(
            "\"uri\":\"my%20src/PAY%231.cbl\"",
            "\"region\":{\"startLine\":9,\"startColumn\":8,\"endLine\":11,",
            "\"partialFingerprints\":{\"cobolDeadCode/v1\":",
            "\"deletedRegion\":{\"startLine\":9,\"startColumn\":1,\"endLine\":12,\"endColumn\":1}");
  }

  private String scan(String format) {
    return Cli.run(folder, "scan", "--rules", "unreachable", "--format", format, ".").out();
  }

  private static JsonObject embeddedData(String page) {
    int start = page.indexOf("{\"subject\"");
    return JsonParser.parseString(page.substring(start, page.indexOf("</script>", start)))
        .getAsJsonObject();
  }
}
