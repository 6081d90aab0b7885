package org.coboldeadcode.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coboldeadcode.findings.Rule;

/** The rules' titles and descriptions as text, from the files that SonarQube shows. */
public final class RuleManual {
  private static final int WIDTH = 80;

  /** The descriptions are this product's own, and hold only these blocks, none inside another. */
  private static final Pattern BLOCK =
      Pattern.compile("<(h2|h3|p|li|pre)\\b[^>]*>(.*?)</\\1>", Pattern.DOTALL);

  private static final Pattern LINE = Pattern.compile("(.{1," + WIDTH + "}|\\S+)(?: |$)");

  private final boolean colour;

  public RuleManual(boolean colour) {
    this.colour = colour;
  }

  /** A line for each rule, under its family. */
  public String list(List<Rule> rules) {
    int keyWidth = rules.stream().mapToInt(rule -> rule.key().length()).max().orElse(0);
    StringBuilder text = new StringBuilder();
    rules.stream()
        .collect(groupingBy(Rule::family, TreeMap::new, toList()))
        .forEach(
            (family, members) -> {
              text.append(Style.STRONG.apply(family.key(), colour)).append('\n');
              for (Rule rule : members) {
                text.append(rule.inProfile() ? "  * " : "    ").append(rule.key());
                text.append(" ".repeat(keyWidth - rule.key().length() + 2));
                text.append(RuleMetadata.of(rule).title()).append('\n');
              }
            });
    return text
        + "\n* In the built-in profile. The others run when --rules names them or their family.\n"
        + "For a rule's description and examples: cobol-deadcode rules KEY\n";
  }

  public String describe(Rule rule) {
    StringBuilder text = new StringBuilder();
    text.append(Style.STRONG.apply(rule.key() + ": " + RuleMetadata.of(rule).title(), colour));
    text.append("\nFamily ").append(rule.family().key());
    text.append(
        rule.inProfile() ? ", in the built-in profile.\n" : ", run only when --rules names it.\n");
    Matcher block = BLOCK.matcher(RuleMetadata.descriptionOf(rule));
    while (block.find()) {
      String content = withoutMarkup(block.group(2));
      text.append('\n')
          .append(
              switch (block.group(1)) {
                case "pre" -> content.replaceFirst("^\n", "").stripTrailing() + "\n";
                case "p" -> wrapped(content);
                case "li" -> wrapped("- " + content);
                default -> Style.STRONG.apply(content, colour) + "\n";
              });
    }
    return text.toString();
  }

  private static String withoutMarkup(String html) {
    return html.replaceAll("<[^>]*>", "")
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&amp;", "&");
  }

  private static String wrapped(String paragraph) {
    return LINE.matcher(paragraph.strip().replaceAll("\\s+", " ")).replaceAll("$1\n");
  }
}
