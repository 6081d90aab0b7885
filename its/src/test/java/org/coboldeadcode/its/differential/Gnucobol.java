package org.coboldeadcode.its.differential;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coboldeadcode.its.differential.Listing.Place;
import org.coboldeadcode.its.differential.Returns.Meaning;

/** Compiles many programs into one executable, and compares what they print with the model. */
final class Gnucobol {
  static final List<Meaning> MEANINGS = List.of(Meaning.STACK, Meaning.OSVS);

  /** These three follow the record of driver.cbl. */
  static final int CALLS = 2;

  static final int TAPE_LENGTH = 48;
  private static final int NAME_LENGTH = 30;

  /** The time that cobc takes grows faster than its source does. */
  private static final int PROGRAMS_PER_EXECUTABLE = 50;

  private static final Pattern TRACED_LINE = Pattern.compile("^Source: (\\S+) +(\\d+)");

  private final Path folder;

  private final boolean original;

  /**
   * @param folder holds one version of each program
   * @param original whether the lines are those of the listings, so that a trace can be checked
   */
  Gnucobol(Path folder, boolean original) {
    this.folder = folder;
    this.original = original;
  }

  /** Says, for each program that does not compile or prints something else, what happened. */
  Map<Specimen, String> disagreements(List<Specimen> specimens)
      throws IOException, InterruptedException {
    try (InputStream driver = Gnucobol.class.getResourceAsStream("/differential/driver.cbl")) {
      Files.copy(driver, folder.resolve("driver.cbl"), StandardCopyOption.REPLACE_EXISTING);
    }
    Map<Specimen, String> disagreements = new LinkedHashMap<>();
    for (int i = 0; i < specimens.size(); i += PROGRAMS_PER_EXECUTABLE) {
      int end = Math.min(specimens.size(), i + PROGRAMS_PER_EXECUTABLE);
      for (Meaning meaning : MEANINGS) {
        compare(compile(specimens.subList(i, end), meaning, disagreements), meaning, disagreements);
      }
    }
    return disagreements;
  }

  /** Returns the programs that are in the executable. */
  private List<Specimen> compile(
      List<Specimen> wanted, Meaning meaning, Map<Specimen, String> rejected)
      throws IOException, InterruptedException {
    List<Specimen> specimens = new ArrayList<>(wanted);
    while (true) {
      Files.writeString(
          folder.resolve("batch.cbl"),
          specimens.stream()
              .map(specimen -> copy(specimen.name() + ".cbl"))
              .collect(Collectors.joining("", copy("driver.cbl"), "")));
      Command cobc = Command.run(folder, cobc(meaning));
      if (cobc.status() == 0) {
        return specimens;
      }
      // One error can bring on others in the programs that follow, so only the first is believed.
      String error =
          cobc.errors().lines().filter(line -> line.contains(": error:")).findFirst().orElse("");
      Specimen culprit =
          specimens.stream()
              .filter(specimen -> specimen.isNamedIn(error))
              .findFirst()
              .orElseThrow(
                  () -> new IOException("cobc failed in " + folder + ":\n" + cobc.errors()));
      rejected.put(culprit, "does not compile: " + error);
      specimens.remove(culprit);
    }
  }

  private List<String> cobc(Meaning meaning) {
    List<String> words = new ArrayList<>(List.of("cobc", "-x", "-w", "-O0", "batch.cbl"));
    words.add(meaning == Meaning.OSVS ? "-fperform-osvs" : "-fno-perform-osvs");
    if (original) {
      words.add("-ftraceall");
    }
    return words;
  }

  private static String copy(String file) {
    return "       COPY '" + file + "'.\n";
  }

  private void compare(
      List<Specimen> specimens, Meaning meaning, Map<Specimen, String> disagreements)
      throws IOException, InterruptedException {
    Files.write(
        folder.resolve("runs.txt"),
        specimens.stream()
            .flatMap(
                specimen -> specimen.cases().stream().map(run -> request(specimen, run.input())))
            .toList());
    Command batch =
        Command.run(folder, List.of(folder.resolve("batch").toAbsolutePath().toString()));
    if (batch.status() != 0) {
      throw new IOException("The driver failed in " + folder + ":\n" + batch.errors());
    }
    Iterator<String> outputs = List.of(batch.output().split("#\n", -1)).listIterator(1);
    Set<Place> traced = tracedLines(batch.errors());
    for (Specimen specimen : specimens) {
      unforeseenLine(specimen, meaning, traced)
          .ifPresent(line -> disagreements.put(specimen, meaning + ": line " + line + " ran"));
      for (Specimen.Case run : specimen.cases()) {
        firstDifference(run.output().get(meaning), outputs.next())
            .ifPresent(
                what ->
                    disagreements.putIfAbsent(
                        specimen, meaning + ", " + run.input() + ": " + what));
      }
    }
  }

  /**
   * Leaves out GOBACK, exits and labels, to which GnuCOBOL can give the line of another statement.
   */
  private static Set<Place> tracedLines(String trace) {
    return trace
        .lines()
        .distinct()
        .filter(line -> Stream.of("GOBACK", "Exit:", "Paragraph:").noneMatch(line::contains))
        .map(TRACED_LINE::matcher)
        .filter(Matcher::find)
        .map(place -> new Place(place.group(1), Integer.parseInt(place.group(2))))
        .collect(Collectors.toSet());
  }

  /** A statement in GnuCOBOL's trace that the interpreter did not see run. */
  private static Optional<Integer> unforeseenLine(
      Specimen specimen, Meaning meaning, Set<Place> traced) {
    // Beside a COPY the trace can pair a line with the wrong file.
    if (specimen.listing().members().size() > 1) {
      return Optional.empty();
    }
    return specimen.listing().lines().entrySet().stream()
        .filter(statement -> !specimen.runsUnder(statement.getKey()).contains(meaning))
        .map(Map.Entry::getValue)
        .filter(line -> !specimen.listing().isShared(line))
        .filter(line -> traced.contains(specimen.listing().placeOf(line)))
        .findFirst();
  }

  private static String request(Specimen specimen, Interpreter.Input input) {
    return input
        .calls()
        .chars()
        .mapToObj(call -> call == 'E' ? Listing.entryOf(specimen.name()) : specimen.name())
        .map(name -> Memory.fit(name, NAME_LENGTH))
        .collect(Collectors.joining("", "", input.tape()));
  }

  private static Optional<String> firstDifference(String expected, String actual) {
    Iterator<String> printed = (actual + "(the end)").lines().iterator();
    for (String line : (expected + "(the end)").lines().toList()) {
      String other = printed.next();
      if (!other.equals(line)) {
        return Optional.of("printed [" + other + "] in place of [" + line + "]");
      }
    }
    return Optional.empty();
  }
}
