package org.coboldeadcode.its.mutation;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.lang.instrument.ClassDefinition;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.analysis.Property;
import org.coboldeadcode.analysis.Settings;
import org.coboldeadcode.fix.FixMode;
import org.coboldeadcode.fix.FixOptions;
import org.coboldeadcode.fix.FixResult;
import org.coboldeadcode.fix.Fixer;

/**
 * A process that runs {@code fix} again and again, with some classes swapped for each run. One warm
 * JVM is many times cheaper than a new one for each mutant.
 *
 * <p>Each line of input is a folder that holds the classes to swap in, named in full, and that gets
 * the edited files. The answer is the number of edits that the verifier refused.
 */
public final class FixServer {
  static final String CLASSES = "classes";
  static final String EDITED = "edited";

  private static Instrumentation instrumentation;

  private FixServer() {}

  public static void premain(String options, Instrumentation given) {
    instrumentation = given;
  }

  public static void main(String[] arguments)
      throws IOException, ClassNotFoundException, UnmodifiableClassException {
    Path estate = Path.of(arguments[0]);
    BufferedReader requests =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      Path folder = Path.of(line);
      List<ClassDefinition> originals = swapIn(folder.resolve(CLASSES));
      long refused = fix(estate, folder.resolve(EDITED));
      instrumentation.redefineClasses(originals.toArray(ClassDefinition[]::new));
      System.out.println(refused);
    }
  }

  private static List<ClassDefinition> swapIn(Path classes)
      throws IOException, ClassNotFoundException, UnmodifiableClassException {
    List<ClassDefinition> originals = new ArrayList<>();
    try (Stream<Path> files = Files.list(classes)) {
      for (Path file : files.toList()) {
        Class<?> type = Class.forName(file.getFileName().toString());
        String resource = "/" + type.getName().replace('.', '/') + ".class";
        try (InputStream original = type.getResourceAsStream(resource)) {
          originals.add(new ClassDefinition(type, original.readAllBytes()));
        }
        instrumentation.redefineClasses(new ClassDefinition(type, Files.readAllBytes(file)));
      }
    }
    return originals;
  }

  private static long fix(Path estate, Path edited) throws IOException {
    Map<String, String> properties =
        Map.of(
            Property.RULES.key(), "unreachable,unused,ineffective,redundant",
            Property.THREADS.key(), "1");
    FixResult result =
        new Fixer(
                new Analyzer(Settings.of(estate, properties::get)),
                new FixOptions(FixMode.REMOVE, false))
            .fixAll(List.of(estate), Analyzer.Progress.NONE);
    Files.createDirectories(edited);
    result.after(change -> change.writeTo(edited.resolve(change.file().getFileName())));
    return result.outcomes().stream()
        .filter(outcome -> !outcome.status().isEdited())
        .filter(outcome -> outcome.reason().startsWith("The verifier refused"))
        .count();
  }
}
