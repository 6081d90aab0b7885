package org.coboldeadcode.its.sonarqube;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(SharedServer.class)
class GateIT {
  private static final String GATE = "No new dead code";

  /** What the metric, the quality gate and the command line's gate say of one commit. */
  private record Verdict(double newDeadCode, String gate, int exitStatus) {}

  private Project project;

  @Test
  void catchesTheChangeThatDeletesTheLastPerform(SonarQube server, @TempDir Path folder)
      throws Exception {
    project = new Project(server, "gate", folder);
    createGate(server.api());
    project.git("init");
    String first = commit(100, Payroll.CODE);
    assertThat(judge(first)).isEqualTo(new Verdict(0, "OK", 0));
    List<String> reviewed = Project.keys(project.issues("OPEN"));
    project.confirm(reviewed);

    String longer = Payroll.CODE.replace("'START'", "'START'\n    DISPLAY 'HELLO'");
    commit(70, longer);
    assertThat(judge(first)).isEqualTo(new Verdict(0, "OK", 0));
    assertThat(Project.keys(project.issues("CONFIRMED"))).hasSize(3).hasSameElementsAs(reviewed);

    commit(70, longer.replace("    PERFORM PAY-BONUS\n", ""));
    assertThat(judge(first)).isEqualTo(new Verdict(1, "ERROR", 1));
    assertThat(project.measure("src", "new_cobol_dead_code")).isEqualTo(1);
    assertThat(judge(first)).isEqualTo(new Verdict(1, "ERROR", 1));

    project.analyze(Payroll.RULES, "sonar.coboldeadcode.acceptNew=true");
    assertThat(gateStatus()).isEqualTo("OK");
  }

  private void createGate(WebApi api) throws Exception {
    api.post("projects/create", "project", project.key(), "name", project.key());
    api.post("qualitygates/create", "name", GATE);
    JsonObject prefilled = api.get("qualitygates/show", "name", GATE);
    for (JsonObject condition : Project.objects(prefilled.getAsJsonArray("conditions"))) {
      api.post("qualitygates/delete_condition", "id", condition.get("id").getAsString());
    }
    api.post(
        "qualitygates/create_condition",
        "gateName",
        GATE,
        "metric",
        "new_cobol_dead_code",
        "op",
        "GT",
        "error",
        "0");
    api.post("qualitygates/select", "gateName", GATE, "projectKey", project.key());
  }

  private String commit(int numberingStep, String code) throws Exception {
    project.write("src/PAYROLL.cbl", Project.numbered(numberingStep, code));
    project.git("add", ".");
    project.git("commit", "-m", "Change the payroll");
    return project.git("rev-parse", "HEAD");
  }

  private Verdict judge(String first) throws Exception {
    project.analyze(Payroll.RULES);
    CommandLine scan =
        CommandLine.run(project.folder(), "scan", ".", "--since", first, "--fail-on", "new");
    return new Verdict(project.measure("", "new_cobol_dead_code"), gateStatus(), scan.status());
  }

  private String gateStatus() throws Exception {
    JsonObject answer =
        project.server().api().get("qualitygates/project_status", "projectKey", project.key());
    return answer.getAsJsonObject("projectStatus").get("status").getAsString();
  }
}
