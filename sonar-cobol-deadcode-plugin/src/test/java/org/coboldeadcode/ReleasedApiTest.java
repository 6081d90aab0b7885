package org.coboldeadcode;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;

/** Programs that were built against release 1.0.0 must still compile and run. */
class ReleasedApiTest {
  @Test
  void releasedTypesAndMembersStillWork() throws IOException {
    List<String> breaks = new ArrayList<>();
    released()
        .forEach(
            (name, lines) -> {
              try {
                Class<?> type = Class.forName(name, false, getClass().getClassLoader());
                PublicApi.breaks(lines, type).forEach(what -> breaks.add(name + " " + what));
              } catch (ClassNotFoundException e) {
                breaks.add(name + " is gone");
              }
            });
    assertThat(breaks).as("add beside what was released, or leave a forwarder").isEmpty();
  }

  @Test
  void packagesThatWereNotReleasedAreMarkedInternal() throws IOException {
    Set<String> releasedPackages =
        released().keySet().stream()
            .map(name -> name.substring(0, name.lastIndexOf('.')))
            .collect(toSet());
    Set<String> unmarked =
        new ClassFileImporter()
                .withImportOption(location -> !location.contains("/test-classes/"))
                .importPackages("org.coboldeadcode")
                .stream()
                .filter(type -> !releasedPackages.contains(type.getPackageName()))
                .filter(type -> !type.getPackageName().endsWith(".syntax.grammar"))
                .filter(type -> !isInInternalPackage(type))
                .map(JavaClass::getPackageName)
                .collect(toSet());
    assertThat(unmarked).as("packages without @API(status = INTERNAL)").isEmpty();
  }

  @Test
  void additionsBreakNothing() {
    assertThat(PublicApi.breaks(PublicApi.of(Listener.class), WithDefault.class)).isEmpty();
    assertThat(PublicApi.breaks(PublicApi.of(Open.class), Inheriting.class)).isEmpty();
  }

  @Test
  void aNewAbstractMethodIsABreak() {
    assertThat(PublicApi.breaks(PublicApi.of(Listener.class), WithAbstract.class))
        .containsExactly("demands: implement stopped()");
  }

  @Test
  void closingAClassIsABreak() {
    assertThat(PublicApi.breaks(PublicApi.of(Open.class), Closed.class))
        .containsExactly("lost: extendable", "lost: override names()");
  }

  @Test
  void anotherSignatureIsABreak() {
    assertThat(PublicApi.breaks(PublicApi.of(Open.class), Retyped.class))
        .containsExactly("lost: public List<String> names()", "lost: public new()");
  }

  private static boolean isInInternalPackage(JavaClass type) {
    return type.getPackage()
        .tryGetAnnotationOfType(API.class)
        .filter(api -> api.status() == API.Status.INTERNAL)
        .isPresent();
  }

  /** The public members of each released type, by its binary name. */
  static Map<String, Set<String>> released() throws IOException {
    Map<String, Set<String>> types = new TreeMap<>();
    try (InputStream in = ReleasedApiTest.class.getResourceAsStream("/released/api.txt")) {
      Set<String> lines = new HashSet<>();
      for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
        if (line.startsWith(" ")) {
          lines.add(line.strip());
        } else {
          lines = new HashSet<>();
          types.put(line, lines);
        }
      }
    }
    assertThat(types).isNotEmpty();
    return types;
  }

  public interface Listener {
    void started();
  }

  public interface WithDefault extends Listener {
    default void stopped() {}
  }

  public interface WithAbstract extends Listener {
    void stopped();
  }

  public static class Open {
    public List<String> names() {
      return List.of();
    }
  }

  public static class Inheriting extends Open {}

  public static final class Closed extends Open {}

  public static class Retyped {
    protected Retyped() {}

    public List<Integer> names() {
      return List.of();
    }
  }
}
