package org.coboldeadcode.its.differential.translator;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Expands a program's members as one toolchain would, and replaces each EXEC block. */
public final class Translator {
  private static final Pattern MEMBER =
      Pattern.compile(
          "\\bCOPY\\s+(\\w+)\\s*\\.|\\bEXEC\\s+SQL\\s+INCLUDE\\s+(\\w+)\\s+END-EXEC(\\s*\\.)?");
  private static final Pattern REST_OF_LINE =
      Pattern.compile("(\\bEXEC\\s+SQL\\s(?s:.*?)END-EXEC(?: *\\.)?).*");
  private static final Pattern BLOCK =
      Pattern.compile("\\bEXEC\\s+(CICS|SQL)\\s+(.*?)\\s*END-EXEC(\\s*\\.)?", Pattern.DOTALL);
  private static final Pattern PROGRAM_START = Pattern.compile("(?=IDENTIFICATION\\s+DIVISION)");
  private static final Pattern PROCEDURE_DIVISION = Pattern.compile("PROCEDURE\\s+DIVISION");
  private static final Pattern END_OF_WORKING_STORAGE =
      Pattern.compile("(?:LOCAL-STORAGE|LINKAGE)\\s+SECTION|PROCEDURE\\s+DIVISION");
  private static final Map<String, String> SUPPLIED_MEMBERS =
      Map.of("SQLCA", SqlTranslator.SQLCA, "DFHAID", CicsTranslator.DFHAID);

  private final Map<String, String> files;
  private final boolean free;
  private final Toolchain toolchain;

  /** WHENEVER and cursors run on into contained programs, so a file has one of these. */
  private final SqlTranslator sql = new SqlTranslator();

  private Translator(Map<String, String> files, boolean free, Toolchain toolchain) {
    this.files = files;
    this.free = free;
    this.toolchain = toolchain;
  }

  /**
   * Plain COBOL in free format and upper case.
   *
   * @param files text by file name
   * @throws TranslationException when a member or a cursor is missing, or a command is unknown
   */
  public static String translate(
      String file, Map<String, String> files, boolean free, Toolchain toolchain) {
    Translator translator = new Translator(files, free, toolchain);
    List<String> programs = new ArrayList<>();
    for (String program : PROGRAM_START.split(translator.expand(file), -1)) {
      programs.add(translator.program(program, programs.size()));
    }
    return String.join("", programs);
  }

  private String expand(String file) {
    if (!files.containsKey(file)) {
      throw new TranslationException(file + " is missing");
    }
    String code = CodeLines.of(files.get(file), free).toUpperCase(Locale.ROOT);
    if (toolchain == Toolchain.DB2_PRECOMPILER) {
      code = REST_OF_LINE.matcher(code).replaceAll("$1");
    }
    return MEMBER.matcher(code).replaceAll(member -> Matcher.quoteReplacement(member(member)));
  }

  private String member(MatchResult member) {
    String name = member.group(1) != null ? member.group(1) : member.group(2);
    if (SUPPLIED_MEMBERS.containsKey(name)) {
      return SUPPLIED_MEMBERS.get(name);
    }
    boolean period = member.group(3) != null && toolchain == Toolchain.PERIOD_KEEPING_PRECOMPILER;
    return "\n" + expand(name + ".cpy") + (period ? ".\n" : "");
  }

  private String program(String text, int number) {
    Matcher procedures = PROCEDURE_DIVISION.matcher(text);
    int firstStatement = procedures.find() ? procedures.start() : text.length();
    CicsTranslator cics =
        new CicsTranslator(
            number,
            BLOCK
                .matcher(text)
                .results()
                .filter(Translator::isCics)
                .map(Translator::words)
                .toList());
    String translated =
        BLOCK
            .matcher(text)
            .replaceAll(
                block -> {
                  String code =
                      isCics(block) ? cics.translate(words(block)) : sql.translate(words(block));
                  String period = block.group(3) == null ? "" : ".\n";
                  return block.start() < firstStatement
                      ? ""
                      : Matcher.quoteReplacement("\n" + code + period);
                });
    return CicsTranslator.withResponseNumbers(withEib(translated));
  }

  /** An edit may have taken the headers away with the last item. */
  private static String withEib(String program) {
    Matcher end = END_OF_WORKING_STORAGE.matcher(program);
    if (!end.find()) {
      return program;
    }
    String above = program.substring(0, end.start());
    return above
        + (above.contains("DATA DIVISION") ? "" : "DATA DIVISION.\n")
        + (above.contains("WORKING-STORAGE") ? "" : "WORKING-STORAGE SECTION.\n")
        + CicsTranslator.DFHEIBLK
        + program.substring(end.start());
  }

  private static boolean isCics(MatchResult block) {
    return block.group(1).equals("CICS");
  }

  private static String words(MatchResult block) {
    return block.group(2).replaceAll("\\s+", " ");
  }
}
