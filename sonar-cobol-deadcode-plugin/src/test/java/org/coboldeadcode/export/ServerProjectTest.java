package org.coboldeadcode.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.coboldeadcode.export.MockSonarQube.PROJECT;
import static org.coboldeadcode.export.MockSonarQube.TOKEN;

import java.time.Duration;
import java.util.List;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ServerProjectTest {
  private static final Selection CONFIRMED = new Selection(PROJECT, null, null, null);

  @AutoClose private final MockSonarQube mock = new MockSonarQube();

  @Test
  void asksForConfirmedIssues() throws ExportException {
    mock.add("A", "src/PAY.cbl", 3, 5, "abc", "Remove it.");

    assertThat(issues(mock.url() + "/", TOKEN + "\n", CONFIRMED))
        .containsExactly(new ServerIssue("issue-0", "A", "src/PAY.cbl", 3, 5, "abc", "Remove it."));
    assertThat(mock.lastSearch())
        .containsEntry("issueStatuses", "CONFIRMED")
        .doesNotContainKey("tags");
  }

  @Test
  void asksForUnresolvedIssuesWithATagOnABranch() throws ExportException {
    issues(mock.url(), TOKEN, new Selection(PROJECT, "a&b", null, "wave+1"));

    assertThat(mock.lastSearch())
        .containsEntry("issueStatuses", "OPEN,CONFIRMED")
        .containsEntry("tags", "wave+1")
        .containsEntry("branch", "a&b");
  }

  @Test
  void pagesPastTenThousandIssuesOfOneRule() throws ExportException {
    for (int i = 0; i < 10_700; i++) {
      mock.add(i < 600 ? "A" : "B", "P" + i % 30, 1, 1, "", "");
    }

    assertThat(issues(mock.url(), TOKEN, CONFIRMED)).hasSize(10_700);
  }

  @Test
  void issuesThatCannotAllBeListedAreAnError() {
    mock.answerOnce(200, "{\"component\": {}}");
    mock.answerOnce(200, "{\"paging\": {\"total\": 2}, \"issues\": [{\"key\": \"one\"}]}");

    failure(mock.url(), TOKEN, CONFIRMED).hasMessageContaining("counts 2 issues but listed 1");
  }

  @Test
  void waitsWhileTheServerReindexes() throws ExportException {
    mock.add("A", "PAY.cbl", 1, 1, "", "");
    mock.answerOnce(503, "");
    mock.answerOnce(503, "");

    assertThat(issues(mock.url(), TOKEN, CONFIRMED)).hasSize(1);
  }

  @Test
  void givesUpOnAServerThatStaysUnavailable() {
    for (int i = 0; i < 20; i++) {
      mock.answerOnce(503, "");
    }

    failure(mock.url(), TOKEN, CONFIRMED).hasMessageContaining("answered 503. Try again later.");
  }

  @Test
  void namesWhatIsWrong() {
    String url = mock.url();

    failure(url + "/sonar", TOKEN, CONFIRMED).hasMessageContaining("Check the URL");
    failure(url, "squ_other", CONFIRMED).hasMessageContaining("does not accept the token");
    failure(url, null, CONFIRMED).hasMessageContaining("asks for a token");
    failure(url, TOKEN, new Selection("pay", null, null, null))
        .hasMessageContaining("no project with the key pay");
    failure(url, TOKEN, new Selection(PROJECT, "old", null, null))
        .hasMessageContaining("no analysis of branch old");
    failure(url, TOKEN, new Selection(PROJECT, null, "12", null))
        .hasMessageContaining("no analysis of pull request 12");
  }

  @Test
  void namesAServerThatHasStopped() {
    mock.close();

    failure(mock.url(), TOKEN, CONFIRMED).hasMessageContaining("Cannot reach " + mock.url());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"sonarqube", "ftp://%s", "http://%s/dashboard?id=x", "http://squ_secret@%s"})
  void refusesWhatIsNoBaseAddress(String form) {
    String url = form.replace("%s", mock.url().substring("http://".length()));

    failure(url, TOKEN, CONFIRMED).hasMessageStartingWith("The URL");
    assertThat(mock.requests()).isZero();
  }

  @Test
  void doesNotFollowARedirect() {
    try (MockSonarQube other = new MockSonarQube()) {
      mock.answerOnce(302, other.url() + "/api/components/show?component=" + PROJECT);

      failure(mock.url(), TOKEN, CONFIRMED)
          .hasMessageContaining("redirects to " + other.url() + ",");
      assertThat(other.requests()).isZero();
    }
  }

  @Test
  void neverQuotesTheToken() {
    mock.answerOnce(400, "{\"errors\": [{\"msg\": \"Bad header Bearer " + TOKEN + "\"}]}");

    failure(mock.url(), TOKEN, CONFIRMED).hasMessageContaining("Bearer [token]");
    failure(mock.url(), TOKEN + "\nmore", CONFIRMED).hasMessageContaining("SONAR_TOKEN");
  }

  private static AbstractThrowableAssert<?, ?> failure(
      String url, String token, Selection selection) {
    return assertThatThrownBy(() -> issues(url, token, selection))
        .isInstanceOf(ExportException.class)
        .hasMessageNotContaining(TOKEN);
  }

  private static List<ServerIssue> issues(String url, String token, Selection selection)
      throws ExportException {
    return ServerProject.open(new SonarServer(url, token, Duration.ZERO), selection)
        .issues(List.of("cobol-deadcode:A", "cobol-deadcode:B"));
  }
}
