package org.coboldeadcode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coboldeadcode.analysis.Property;
import org.coboldeadcode.checks.CheckList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds README.md, CONTRIBUTING.md and docs/ against the product. */
class DocumentationTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  private static final Path SAMPLE = ROOT.resolve("resources/sample-estate");
  private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^ *```(\\w*)\n(.*?)^ *```$");
  private static final Pattern LINK = Pattern.compile("]\\((?!https:)([^)#]*)(?:#([^)]*))?\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

  @Test
  void everyLinkLeadsToAFileAndAHeading() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : pages()) {
      for (MatchResult link : LINK.matcher(prose(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        String anchor = link.group(2);
        if (!Files.exists(target) || (anchor != null && !anchors(target).contains(anchor))) {
          broken.add(ROOT.relativize(page) + ": " + link.group());
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void theReadmeLinksToEveryPage() throws IOException {
    Path readme = ROOT.resolve("README.md");
    List<Path> linked =
        LINK.matcher(prose(readme)).results().map(link -> ROOT.resolve(link.group(1))).toList();
    assertThat(pages()).filteredOn(page -> !page.equals(readme)).isSubsetOf(linked);
  }

  @Test
  void theCommandLinePageNamesEveryRuleAndProperty() throws IOException {
    assertThat(prose(ROOT.resolve("docs/cli.md")))
        .contains(CheckList.rules().stream().map(rule -> "`" + rule.key() + "`").toList())
        .contains(Stream.of(Property.values()).map(Property::key).toList());
  }

  /**
   * A console block is a command and its output, in which a line of three dots stands for any
   * lines. {@code ./cobol-deadcode} runs at the top of the clone, any other in the sample estate.
   */
  @Test
  void consoleBlocksShowWhatTheSampleGives() throws IOException {
    assertThat(blocks(ROOT.resolve("README.md"), "console")).isNotEmpty();
    for (Path page : pages()) {
      for (String block : blocks(page, "console")) {
        List<String> lines = block.lines().toList();
        String command = lines.get(0);
        String[] args =
            Stream.of(command.replace("'", "").split(" +")).skip(2).toArray(String[]::new);
        String shown =
            lines.stream()
                .skip(1)
                .map(line -> line.equals("...") ? "(?s:.*)" : Pattern.quote(line + "\n"))
                .collect(joining());
        assertThat(Cli.run(command.startsWith("$ ./") ? ROOT : SAMPLE, args).out())
            .as("%s: %s", ROOT.relativize(page), command)
            .matches(shown);
      }
    }
  }

  @Test
  void theEmbeddingExampleListsFindingsAndMakesThePatchOfFix(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path example = folder.resolve("MarkDeadCode.java");
    Files.writeString(example, blocks(ROOT.resolve("docs/embedding.md"), "java").get(0), UTF_8);
    Path patch = folder.resolve("dead.patch");

    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                example.toString(),
                SAMPLE.toString(),
                patch.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(java.getInputStream().readAllBytes(), UTF_8);

    assertThat(java.waitFor()).as(output).isZero();
    assertThat(output).contains("batch/INTPOST.cbl: Remove unused file FICHE-FILE.");
    // Inside a repository, fix leaves out git's header lines.
    assertThat(withoutGitHeaders(Files.readString(patch, UTF_8)))
        .contains("+DEAD  *C300-LOYALTY-BONUS.")
        .isEqualTo(withoutGitHeaders(Cli.run(SAMPLE, "fix", ".").out()));
  }

  private static String withoutGitHeaders(String patch) {
    return patch.replaceAll("(?m)^diff --git .*\n", "");
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of("README.md", "CONTRIBUTING.md").map(ROOT::resolve), docs)
          .filter(file -> file.toString().endsWith(".md"))
          .toList();
    }
  }

  private static List<String> blocks(Path page, String language) throws IOException {
    return CODE_BLOCK
        .matcher(text(page))
        .results()
        .filter(block -> block.group(1).equals(language))
        .map(block -> block.group(2))
        .toList();
  }

  /** The anchors that GitHub gives to a page's headings. */
  private static List<String> anchors(Path page) throws IOException {
    return HEADING
        .matcher(prose(page))
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private static String prose(Path page) throws IOException {
    return CODE_BLOCK.matcher(text(page)).replaceAll("");
  }

  private static String text(Path page) throws IOException {
    return Files.readString(page, UTF_8).replace("\r\n", "\n");
  }
}
