package org.coboldeadcode.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.coboldeadcode.analysis.settings.RuleNames;
import org.coboldeadcode.findings.Rule;
import org.coboldeadcode.report.RuleManual;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "rules",
    description = "List the rules, or describe one, with its examples.",
    footerHeading = "%nExamples:%n",
    footer = {"  cobol-deadcode rules", "  cobol-deadcode rules DeadBranch"})
final class RulesCommand implements Callable<Integer> {
  @ParentCommand Main main;

  @Parameters(
      arity = "0..1",
      paramLabel = "KEY",
      description = "A rule to describe, or a family to list.")
  @Nullable String key;

  @Override
  public Integer call() {
    CommandTerminal terminal = main.terminal();
    RuleManual manual = new RuleManual(terminal.colourOnOut());
    List<Rule> rules = key == null ? RuleNames.all() : RuleNames.resolve(key);
    terminal
        .out()
        .write(
            rules.get(0).key().equalsIgnoreCase(key)
                ? manual.describe(rules.get(0))
                : manual.list(rules));
    return ExitStatus.DONE;
  }
}
