package org.coboldeadcode.its.sonarqube;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(SharedServer.class)
@Order(Integer.MAX_VALUE)
class CompanionIT {
  private static final String PROFILE = "Sonar way and dead code";
  private static final String SUFFIXES = "sonar.cobol.file.suffixes=cbl";

  @Test
  void startsAndReportsBesideTheCommercialAnalyzer(
      SonarQube server, @TempDir Path jars, @TempDir Path folder) throws Exception {
    server.install(StandInPlugin.writeJar(jars));
    WebApi api = server.api();
    Project project = new Project(server, "companion", folder);
    project.write("PAYROLL.cbl", Project.numbered(100, Payroll.CODE));

    api.post("qualityprofiles/set_default", "language", "cobol", "qualityProfile", "Sonar way");
    assertThat(project.analyze(SUFFIXES))
        .anyMatch(warning -> warning.contains("Activate the rules"));

    activateOurRules(api);
    project.analyze(SUFFIXES, Payroll.RULES);
    String ours = "cobol-deadcode:UnreachableParagraph";
    assertThat(project.issues("OPEN"))
        .map(issue -> issue.get("rule").getAsString())
        .containsExactlyInAnyOrder("cobol:EveryFile", ours, ours, ours);
    assertThat(project.measure("", "ncloc")).isEqualTo(StandInPlugin.NCLOC);
    assertThat(project.measure("", "cobol_dead_lines_density")).isEqualTo(33.3);
    assertThat(project.measure("", "new_cobol_dead_code")).isZero();
  }

  /** The steps that the manual gives. */
  private static void activateOurRules(WebApi api) throws Exception {
    JsonObject created = api.post("qualityprofiles/create", "language", "cobol", "name", PROFILE);
    String key = created.getAsJsonObject("profile").get("key").getAsString();
    api.post(
        "qualityprofiles/change_parent",
        "language",
        "cobol",
        "qualityProfile",
        PROFILE,
        "parentQualityProfile",
        "Sonar way");
    api.post("qualityprofiles/activate_rules", "targetKey", key, "repositories", "cobol-deadcode");
    api.post("qualityprofiles/set_default", "language", "cobol", "qualityProfile", PROFILE);
  }
}
