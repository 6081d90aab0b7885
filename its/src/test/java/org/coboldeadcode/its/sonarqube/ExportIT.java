package org.coboldeadcode.its.sonarqube;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(SharedServer.class)
class ExportIT {
  private static final List<String> MEMBERS = List.of("src/PAY01.cbl", "src/PAY02.cbl");
  private static Project project;

  @TempDir private Path out;

  @BeforeAll
  static void analyze(SonarQube server, @TempDir Path folder) throws Exception {
    project = new Project(server, "export", folder);
    writeMembers(100, Payroll.CODE);
    project.analyze(Payroll.RULES);
  }

  @Test
  void exactlyTheConfirmedIssuesClose() throws Exception {
    List<JsonObject> issues = project.issues("OPEN");
    List<String> confirmed =
        Project.keys(issues.stream().filter(issue -> issue.get("line").getAsInt() != 13).toList());
    List<String> others = new ArrayList<>(Project.keys(issues));
    others.removeAll(confirmed);
    project.confirm(confirmed);
    writeMembers(30, Payroll.CODE.replace("'START'", "'START'" + "\n    DISPLAY 'MORE'".repeat(4)));

    assertThat(export(project.server().api().token(), "--project=export").status()).isZero();
    List<JsonObject> exported = manifest();
    assertThat(Project.keys(exported)).hasSize(4).hasSameElementsAs(confirmed);
    List<String> apply = new ArrayList<>(List.of("apply"));
    exported.stream()
        .map(issue -> out.resolve(issue.get("patch").getAsString()).toString())
        .distinct()
        .forEach(apply::add);
    project.git(apply.toArray(String[]::new));
    project.analyze(Payroll.RULES);

    assertThat(Project.keys(project.issues("FIXED"))).hasSameElementsAs(confirmed);
    assertThat(Project.keys(project.issues("OPEN,CONFIRMED"))).hasSize(2).hasSameElementsAs(others);
  }

  @Test
  void selectsByTagWithATokenThatMayNotSeeSource() throws Exception {
    WebApi api = project.server().api();
    String key =
        Project.keys(project.issues("OPEN").stream().filter(ExportIT::isOldTax).toList()).get(0);
    api.post("issues/set_tags", "issue", key, "tags", "wave-1");
    api.post("projects/update_visibility", "project", "export", "visibility", "private");
    api.post("users/create", "login", "reader", "name", "reader", "password", api.password());
    api.post(
        "permissions/add_user", "login", "reader", "projectKey", "export", "permission", "user");
    JsonObject token = api.post("user_tokens/generate", "name", "export", "login", "reader");

    CommandLine run =
        export(token.get("token").getAsString(), "--project=export", "--tagged=wave-1");

    assertThat(run.status()).isZero();
    assertThat(Project.keys(manifest())).containsExactly(key);
  }

  @Test
  void wrongTokenProjectOrBranchIsNoEmptyExport() throws Exception {
    String token = project.server().api().token();

    assertThat(export("squ_wrong", "--project=export").status()).isEqualTo(2);
    assertThat(export(token, "--project=unknown").status()).isEqualTo(2);
    assertThat(export(token, "--project=export", "--branch=unknown").status()).isEqualTo(2);
    assertThat(out).isEmptyDirectory();
  }

  private static boolean isOldTax(JsonObject issue) {
    return issue.get("message").getAsString().contains("OLD-TAX");
  }

  private static void writeMembers(int numberingStep, String code) throws Exception {
    for (String member : MEMBERS) {
      project.write(member, Project.numbered(numberingStep, code));
    }
  }

  private CommandLine export(String token, String... options) throws Exception {
    List<String> args = new ArrayList<>(List.of("export", "--out-dir", out.toString()));
    args.addAll(List.of("--url", project.server().api().url()));
    args.addAll(List.of(options));
    return CommandLine.run(
        project.folder(), Map.of("SONAR_TOKEN", token), args.toArray(String[]::new));
  }

  private List<JsonObject> manifest() throws Exception {
    String json = Files.readString(out.resolve("manifest.json"), UTF_8);
    return Project.objects(JsonParser.parseString(json).getAsJsonObject().getAsJsonArray("issues"));
  }
}
