package org.coboldeadcode.sonar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.coboldeadcode.checks.CheckList;
import org.coboldeadcode.findings.Rule;
import org.coboldeadcode.report.RuleMetadata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sonar.api.Plugin;
import org.sonar.api.SonarEdition;
import org.sonar.api.SonarQubeSide;
import org.sonar.api.SonarRuntime;
import org.sonar.api.config.PropertyDefinition;
import org.sonar.api.config.internal.MapSettings;
import org.sonar.api.internal.PluginContextImpl;
import org.sonar.api.internal.SonarRuntimeImpl;
import org.sonar.api.server.profile.BuiltInQualityProfilesDefinition;
import org.sonar.api.server.profile.BuiltInQualityProfilesDefinition.BuiltInActiveRule;
import org.sonar.api.server.rule.RulesDefinition;
import org.sonar.api.utils.Version;

class CobolDeadCodePluginTest {
  private final MapSettings boot = new MapSettings();

  @TempDir private Path home;

  @Test
  void aloneItDeclaresTheLanguageAndItsProperties() throws IOException {
    install("lib/extensions", "java");

    assertThat(extensions(SonarQubeSide.SERVER)).contains(CobolLanguage.class);
    assertThat(propertyKeys()).contains("sonar.cobol.file.suffixes", InstallationMode.MARKER);
  }

  @ParameterizedTest
  @ValueSource(strings = {"lib/extensions", "extensions/plugins"})
  void besideTheCommercialAnalyzerItDeclaresNeither(String folder) throws IOException {
    install(folder, "cobol");

    assertThat(extensions(SonarQubeSide.SERVER))
        .contains(DeadCodeRules.class)
        .doesNotContain(CobolLanguage.class);
    assertThat(propertyKeys())
        .isNotEmpty()
        .allMatch(key -> key.startsWith("sonar.coboldeadcode."))
        .doesNotContain(InstallationMode.MARKER);
  }

  @Test
  void modeCanBeForced() {
    boot.setProperty(InstallationMode.OVERRIDE, "companion");
    assertThat(extensions(SonarQubeSide.COMPUTE_ENGINE)).doesNotContain(CobolLanguage.class);

    boot.setProperty(InstallationMode.OVERRIDE, "both");
    assertThatThrownBy(() -> extensions(SonarQubeSide.SERVER))
        .hasMessageContaining("must be standalone or companion");
  }

  @Test
  void scannerLearnsTheModeFromTheServer() {
    assertThat(extensions(SonarQubeSide.SCANNER)).doesNotContain(CobolLanguage.class);

    boot.setProperty(InstallationMode.MARKER, InstallationMode.standaloneMarker().defaultValue());
    assertThat(extensions(SonarQubeSide.SCANNER)).contains(CobolLanguage.class);
  }

  @Test
  void repositoryDescribesEveryRule() {
    RulesDefinition.Context context = new RulesDefinition.Context();
    new DeadCodeRules(runtime(SonarQubeSide.SERVER)).define(context);

    RulesDefinition.Repository repository = context.repository("cobol-deadcode");
    assertThat(repository.rules())
        .map(RulesDefinition.Rule::key)
        .hasSameElementsAs(CheckList.rules().stream().map(Rule::key).toList());
    assertThat(repository.rules()).allMatch(rule -> rule.debtRemediationFunction() != null);
    for (Rule rule : CheckList.rules()) {
      boolean hasFix =
          RuleMetadata.of(rule).json().get("quickfix") instanceof JsonPrimitive fix
              && fix.getAsString().matches("covered|partial");
      assertThat(repository.rule(rule.key()).htmlDescription().contains("cobol-deadcode export"))
          .as("whether %s shows the export command", rule.key())
          .isEqualTo(hasFix);
    }
  }

  @Test
  void profileHoldsTheRulesOfAPlainScan() {
    BuiltInQualityProfilesDefinition.Context context =
        new BuiltInQualityProfilesDefinition.Context();
    new DeadCodeProfile().define(context);

    var profile = context.profile("cobol", DeadCodeProfile.NAME);
    assertThat(profile.isDefault()).isFalse();
    assertThat(profile.rules())
        .map(BuiltInActiveRule::ruleKey)
        .hasSameElementsAs(
            CheckList.rules().stream().filter(Rule::inProfile).map(Rule::key).toList());
  }

  private void install(String folder, String pluginKey) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().putValue("Plugin-Key", pluginKey);
    Path jar = Files.createDirectories(home.resolve(folder)).resolve("other.jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
  }

  private List<String> propertyKeys() {
    return extensions(SonarQubeSide.SERVER).stream()
        .filter(PropertyDefinition.class::isInstance)
        .map(property -> ((PropertyDefinition) property).key())
        .toList();
  }

  private List<Object> extensions(SonarQubeSide side) {
    boot.setProperty("sonar.path.home", home.toString());
    Plugin.Context context =
        new PluginContextImpl.Builder()
            .setSonarRuntime(runtime(side))
            .setBootConfiguration(boot.asConfig())
            .build();
    new CobolDeadCodePlugin().define(context);
    List<?> extensions = context.getExtensions();
    return List.copyOf(extensions);
  }

  private static SonarRuntime runtime(SonarQubeSide side) {
    return SonarRuntimeImpl.forSonarQube(Version.create(11, 0), side, SonarEdition.COMMUNITY);
  }
}
