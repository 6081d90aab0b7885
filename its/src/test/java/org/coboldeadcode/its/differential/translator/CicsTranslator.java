package org.coboldeadcode.its.differential.translator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Translates the CICS commands of one program. As with IBM's translator, each is followed by a GO
 * TO DEPENDING ON DFHEIGDI that names the labels of the program's HANDLE commands.
 */
final class CicsTranslator {
  static final String DFHEIBLK =
      """
      01 DFHEIBLK EXTERNAL.
      05 EIBRESP PIC S9(8) COMP.
      05 EIBAID PIC X.
      05 DFHEIGDI PIC S9(4) COMP.
      """;
  static final String DFHAID =
      """
      01 DFHAID.
      05 DFHENTER PIC X VALUE "'".
      05 DFHCLEAR PIC X VALUE '_'.
      05 DFHPA1 PIC X VALUE '%'.
      05 DFHPF3 PIC X VALUE '3'.
      """;

  /** These numbers are those of embedded.c. */
  private static final int RESET = 0;

  private static final int IGNORED = -1;
  private static final int SYSTEM_DEFAULT = -2;
  private static final int LABELS_PER_PROGRAM = 100;
  private static final Map<String, Integer> KEYS =
      Map.of("ENTER", 100, "CLEAR", 101, "PA1", 102, "PF3", 103, "ANYKEY", 104);
  private static final Map<String, Integer> RESPONSES =
      Map.of(
          "NORMAL",
          0,
          "ERROR",
          1,
          "NOTFND",
          13,
          "DUPREC",
          14,
          "INVREQ",
          16,
          "LENGERR",
          22,
          "PGMIDERR",
          27,
          "MAPFAIL",
          36);

  /** Some of the conditions that each command can raise. By default, each of them abends. */
  private static final Map<String, List<String>> RAISED =
      Map.of(
          "READ", List.of("NOTFND", "LENGERR", "INVREQ"),
          "WRITE", List.of("DUPREC", "LENGERR", "INVREQ"),
          "RECEIVE", List.of("MAPFAIL", "INVREQ"),
          "SEND", List.of("INVREQ", "LENGERR"),
          "LINK", List.of("PGMIDERR", "LENGERR"),
          "ASSIGN", List.of("INVREQ"),
          "XCTL", List.of("PGMIDERR", "INVREQ", "LENGERR"),
          "RETURN", List.of("INVREQ", "LENGERR"));

  private static final Set<String> OUTPUTS = Set.of("INTO", "USERID");
  private static final Pattern OPTION =
      Pattern.compile("(\\w+)(?: ?\\(((?:\\([^()]*\\)|[^()])*)\\))?");
  private static final Pattern DFHRESP = Pattern.compile("DFHRESP\\s*\\(\\s*(\\w+)\\s*\\)");

  private final int program;
  private final List<String> labels;

  CicsTranslator(int program, List<String> commands) {
    this.program = program;
    labels =
        commands.stream()
            .filter(command -> command.startsWith("HANDLE"))
            .flatMap(command -> options(command).values().stream())
            .filter(label -> !label.isEmpty())
            .distinct()
            .toList();
  }

  static String withResponseNumbers(String text) {
    return DFHRESP.matcher(text).replaceAll(name -> known(RESPONSES, name.group(1)).toString());
  }

  String translate(String command) {
    Map<String, String> options = options(command);
    String verb = options.keySet().iterator().next();
    options.remove(verb);
    nameMapArea(verb, options);
    String quiet = options.containsKey("RESP") || options.containsKey("NOHANDLE") ? " 1" : " 0";
    return switch (verb) {
      case "HANDLE", "IGNORE" -> handle(verb, options) + "MOVE 0 TO EIBRESP\n";
      case "PUSH" -> Stubs.call("CICS_PUSH", "") + "MOVE 0 TO EIBRESP\n";
      case "POP" -> Stubs.call("CICS_POP", program + quiet + " EIBRESP", "DFHEIGDI") + jump();
      case "ABEND" ->
          inputs(verb, options)
              + Stubs.call(
                  "CICS_ABEND", program + (options.containsKey("CANCEL") ? " 1" : " 0"), "DFHEIGDI")
              + jump();
      default -> inputs(verb, options) + request(verb, quiet) + outputs(verb, options) + jump();
    };
  }

  /** Without INTO or FROM, the area is the map's name with I or O added. */
  private static void nameMapArea(String verb, Map<String, String> options) {
    if (options.containsKey("MAP")) {
      String map = options.get("MAP").replace("'", "");
      options.putIfAbsent(
          verb.equals("SEND") ? "FROM" : "INTO", map + (verb.equals("SEND") ? "O" : "I"));
    }
  }

  private String handle(String verb, Map<String, String> options) {
    if (options.remove("ABEND") != null) {
      int action =
          options.containsKey("LABEL")
              ? label(options.get("LABEL"))
              : options.containsKey("RESET") ? RESET : IGNORED;
      return Stubs.call("CICS_HANDLE_ABEND", String.valueOf(action));
    }
    Map<String, Integer> slots = options.remove("AID") != null ? KEYS : RESPONSES;
    options.remove("CONDITION");
    List<String> calls = new ArrayList<>();
    options.forEach(
        (name, label) -> {
          int action =
              verb.equals("IGNORE") ? IGNORED : label.isEmpty() ? SYSTEM_DEFAULT : label(label);
          calls.add(Stubs.call("CICS_HANDLE", known(slots, name) + " " + action));
        });
    return String.join("", calls);
  }

  private int label(String name) {
    return program * LABELS_PER_PROGRAM + labels.indexOf(name) + 1;
  }

  private static String inputs(String verb, Map<String, String> options) {
    StringBuilder code = new StringBuilder(Stubs.log(verb + " " + options.keySet()));
    options.forEach(
        (option, argument) -> {
          if (!argument.isEmpty() && !OUTPUTS.contains(option) && !option.equals("RESP")) {
            code.append(Stubs.show(argument));
          }
        });
    return code.toString();
  }

  private String request(String verb, String quiet) {
    String conditions =
        known(RAISED, verb).stream()
            .map(name -> " " + RESPONSES.get(name))
            .collect(Collectors.joining());
    return Stubs.call(
        "CICS_COMMAND",
        program + quiet + " EIBRESP EIBAID '" + verb + "'" + conditions,
        "DFHEIGDI");
  }

  /** A command that fails leaves its areas as they were. */
  private static String outputs(String verb, Map<String, String> options) {
    StringBuilder success = new StringBuilder();
    options.forEach(
        (option, argument) -> {
          if (OUTPUTS.contains(option)
              || (verb.equals("LINK") && option.equals("COMMAREA"))
              || (verb.equals("READ")
                  && option.equals("LENGTH")
                  && !argument.startsWith("LENGTH OF"))) {
            success.append(Stubs.call("DELIVER", argument));
          }
        });
    if (verb.equals("RETURN") || verb.equals("XCTL")) {
      success.append(Stubs.call("CICS_END", ""));
    }
    return (options.containsKey("RESP") ? "MOVE EIBRESP TO " + options.get("RESP") + "\n" : "")
        + Stubs.when("EIBRESP = 0", success.toString());
  }

  /** The IF keeps GnuCOBOL 3.1 from running on into the next WHEN when no label is taken. */
  private String jump() {
    return labels.isEmpty()
        ? ""
        : Stubs.when(
            "DFHEIGDI > 0", "GO TO " + String.join("\n", labels) + " DEPENDING ON DFHEIGDI\n");
  }

  /** Each word in order, with its argument or an empty one. */
  private static Map<String, String> options(String command) {
    Map<String, String> options = new LinkedHashMap<>();
    OPTION
        .matcher(command)
        .results()
        .forEach(
            option ->
                options.put(
                    option.group(1), option.group(2) == null ? "" : option.group(2).strip()));
    return options;
  }

  private static <T> T known(Map<String, T> table, String name) {
    if (!table.containsKey(name)) {
      throw new TranslationException("CICS has no " + name + " here");
    }
    return table.get(name);
  }
}
