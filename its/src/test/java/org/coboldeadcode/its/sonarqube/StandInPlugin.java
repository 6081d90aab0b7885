package org.coboldeadcode.its.sonarqube;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.sonar.api.Plugin;
import org.sonar.api.batch.fs.FileSystem;
import org.sonar.api.batch.fs.InputFile;
import org.sonar.api.batch.sensor.Sensor;
import org.sonar.api.batch.sensor.SensorContext;
import org.sonar.api.batch.sensor.SensorDescriptor;
import org.sonar.api.batch.sensor.highlighting.TypeOfText;
import org.sonar.api.batch.sensor.issue.NewIssue;
import org.sonar.api.config.PropertyDefinition;
import org.sonar.api.measures.CoreMetrics;
import org.sonar.api.resources.AbstractLanguage;
import org.sonar.api.rule.RuleKey;
import org.sonar.api.server.profile.BuiltInQualityProfilesDefinition;
import org.sonar.api.server.rule.RulesDefinition;

/**
 * Plays the commercial COBOL analyzer: it declares and saves all that two plug-ins cannot share.
 */
public final class StandInPlugin implements Plugin {
  static final int NCLOC = 1000;
  private static final String COBOL = "cobol";
  private static final String RULE = "EveryFile";

  static Path writeJar(Path folder) throws IOException {
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.putValue("Plugin-Key", COBOL);
    attributes.putValue("Plugin-Name", "Stand-in");
    attributes.putValue("Plugin-Version", "1.0");
    attributes.putValue("Plugin-Class", StandInPlugin.class.getName());
    Path file = folder.resolve("stand-in.jar");
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest)) {
      for (Class<?> type : StandInPlugin.class.getNestMembers()) {
        String name = type.getName().replace('.', '/') + ".class";
        jar.putNextEntry(new JarEntry(name));
        try (InputStream in = type.getResourceAsStream("/" + name)) {
          in.transferTo(jar);
        }
      }
    }
    return file;
  }

  @Override
  public void define(Context context) {
    context.addExtensions(Cobol.class, Rules.class, Profile.class, EveryFile.class);
    for (String list : List.of("file.suffixes", "copy.directories", "db2include.directories")) {
      context.addExtension(
          PropertyDefinition.builder("sonar.cobol." + list).multiValues(true).build());
    }
    for (String value : List.of("sourceFormat", "dialect", "tab.width")) {
      context.addExtension(PropertyDefinition.builder("sonar.cobol." + value).build());
    }
  }

  public static final class Cobol extends AbstractLanguage {
    public Cobol() {
      super(COBOL, "COBOL");
    }

    @Override
    public String[] getFileSuffixes() {
      return new String[0];
    }
  }

  public static final class Rules implements RulesDefinition {
    @Override
    public void define(RulesDefinition.Context context) {
      NewRepository repository = context.createRepository(COBOL, COBOL);
      repository.createRule(RULE).setName(RULE).setHtmlDescription("Reports every file.");
      repository.done();
    }
  }

  public static final class Profile implements BuiltInQualityProfilesDefinition {
    @Override
    public void define(BuiltInQualityProfilesDefinition.Context context) {
      NewBuiltInQualityProfile profile = context.createBuiltInQualityProfile("Sonar way", COBOL);
      profile.activateRule(COBOL, RULE);
      profile.done();
    }
  }

  public static final class EveryFile implements Sensor {
    @Override
    public void describe(SensorDescriptor descriptor) {
      descriptor.name("Stand-in").onlyOnLanguage(COBOL);
    }

    @Override
    public void execute(SensorContext context) {
      FileSystem files = context.fileSystem();
      for (InputFile file : files.inputFiles(files.predicates().hasLanguage(COBOL))) {
        context.<Integer>newMeasure().on(file).forMetric(CoreMetrics.NCLOC).withValue(NCLOC).save();
        context
            .<Integer>newMeasure()
            .on(file)
            .forMetric(CoreMetrics.COMMENT_LINES)
            .withValue(0)
            .save();
        context
            .newHighlighting()
            .onFile(file)
            .highlight(file.selectLine(1), TypeOfText.COMMENT)
            .save();
        context.newSignificantCode().onFile(file).addRange(file.selectLine(1)).save();
        var symbols = context.newSymbolTable().onFile(file);
        symbols.newSymbol(file.selectLine(1)).newReference(file.selectLine(2));
        symbols.save();
        NewIssue issue = context.newIssue().forRule(RuleKey.of(COBOL, RULE));
        issue.at(issue.newLocation().on(file).message("Seen.")).save();
      }
    }
  }
}
