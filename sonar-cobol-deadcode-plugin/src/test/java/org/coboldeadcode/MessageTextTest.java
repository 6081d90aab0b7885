package org.coboldeadcode;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Set;
import org.coboldeadcode.findings.Finding;
import org.junit.jupiter.api.Test;

/**
 * No logic reads the text of a message, so that a message can be reworded without changing a
 * verdict. This finds a line that both fetches a message and searches or compares a string. It does
 * not follow a message through a variable.
 */
class MessageTextTest {
  private static final Set<String> MESSAGES =
      Set.of("message", "hint", "reason", "doubt", "whyStarted", "getMessage");
  private static final Set<String> SEARCHES =
      Set.of(
          "contains",
          "startsWith",
          "endsWith",
          "equals",
          "equalsIgnoreCase",
          "matches",
          "indexOf",
          "lastIndexOf",
          "split");

  /**
   * These read text that comes from outside, with no data beside it: an issue that SonarQube has
   * stored, and the JDK's exception for a closed pipe.
   */
  private static final Set<String> READ_FOREIGN_TEXT =
      Set.of("export.ServerIssue", "export.IssueMatcher", "cli.StandardOutput");

  @Test
  void noLogicSearchesAMessage() {
    JavaClasses product =
        new ClassFileImporter()
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("org.coboldeadcode");
    assertThat(
            product.stream()
                .filter(
                    type ->
                        !READ_FOREIGN_TEXT.contains(
                            type.getName().replace("org.coboldeadcode.", "")))
                .flatMap(type -> searchesOfMessages(type).stream()))
        .isEmpty();
  }

  @Test
  void aSearchIsFoundInALambdaToo() {
    assertThat(searchesOfMessages(new ClassFileImporter().importClass(Searching.class))).hasSize(2);
  }

  private static List<String> searchesOfMessages(JavaClass type) {
    Set<Integer> searchingLines =
        type.getMethodCallsFromSelf().stream()
            .filter(call -> call.getTargetOwner().isEquivalentTo(String.class))
            .filter(call -> SEARCHES.contains(call.getName()))
            .map(JavaMethodCall::getLineNumber)
            .collect(toSet());
    return type.getMethodCallsFromSelf().stream()
        .filter(call -> MESSAGES.contains(call.getName()))
        .filter(call -> call.getTarget().getRawReturnType().isEquivalentTo(String.class))
        .filter(call -> searchingLines.contains(call.getLineNumber()))
        .map(JavaMethodCall::getDescription)
        .toList();
  }

  static final class Searching {
    boolean restsOnACall(Finding finding) {
      boolean inHint = finding.hint().contains("CALL");
      return inHint || finding.related().stream().anyMatch(each -> each.message().endsWith("."));
    }

    String shown(Finding finding) {
      return finding.message() + " " + finding.hint();
    }
  }
}
