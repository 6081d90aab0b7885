package org.coboldeadcode.estate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coboldeadcode.estate.Component.Start;
import org.coboldeadcode.estate.Use.Strength;

/**
 * Reads the statements of utilities that name programs. They are told apart by their own words, as
 * the procedure that names the utility is often not in sight.
 */
final class ControlCards {
  /** Most text files are data or prose, which no pattern need be tried on. */
  private static final List<String> KEYWORDS =
      Names.in("RUN CALL ISPSTART MODS PGMNAME PROCEDURE FUNCTION APPLICID INCLUDE ENTRY ALIAS");

  private static final int LINES = Pattern.MULTILINE | Pattern.UNIX_LINES;
  private static final Pattern SORT_EXITS = Pattern.compile("^\\S* +MODS +", LINES);
  private static final Pattern SORT_EXIT = Pattern.compile("\\bE\\d\\d=\\(([^,) ]+)");
  private static final Pattern WEB_SERVICE = Pattern.compile("^ *PGMNAME *= *(\\S+)", LINES);
  private static final Pattern WEB_DATA = Pattern.compile("^ *(RE(?:Q|SP)MEM) *= *(\\S+)", LINES);
  private static final Pattern ROUTINE =
      Pattern.compile(
          "\\b(?:CREATE(?:\\s+OR\\s+REPLACE)?|ALTER)\\s+(?:PROCEDURE|FUNCTION)\\s+([^\\s(;]+)");
  private static final Pattern EXTERNAL =
      Pattern.compile("(?<!NO )\\bEXTERNAL\\s+NAME\\s+['\"]?([^\\s'\";]+)");
  private static final Pattern MQ_PROCESS = Pattern.compile("\\bAPPLICID *\\( *'?([^') ]+)");
  private static final Pattern BINDER =
      Pattern.compile("^ +(INCLUDE(?= +[^ =(]+\\()|ENTRY|ALIAS|NAME) +([^\\s'\"]+) *$", LINES);

  private final List<Card> cards = new ArrayList<>();
  private final List<Integer> starts = new ArrayList<>();
  private final String text;
  private final Readings readings;

  private ControlCards(List<Card> all, Readings readings) {
    this.readings = readings;
    StringBuilder joined = new StringBuilder();
    for (Card card : all) {
      if (!card.isComment()) {
        cards.add(card);
        starts.add(joined.length());
        int comment = card.text().indexOf(" --");
        joined.append(card.text(), 0, comment < 0 ? card.text().length() : comment).append('\n');
      }
    }
    text = joined.toString();
  }

  /**
   * Reads cards of any utility.
   *
   * @param user the job or member that holds them
   * @param module what the binder would call its output if no NAME statement does
   */
  static void read(List<Card> cards, Component user, String module, Readings readings) {
    if (cards.stream().anyMatch(CsdReader::isDefinition)) {
      CsdReader.read(cards, readings);
    } else if (cards.stream().anyMatch(MacroReader::isKnownMacro)) {
      MacroReader.read(cards, readings);
    } else if (cards.stream().anyMatch(ControlCards::hasKeyword)) {
      TsoCommands.read(cards, user, false);
      ControlCards reader = new ControlCards(cards, readings);
      reader.readSortExits(user);
      reader.readWebService();
      reader.readRoutines();
      reader.readProcesses();
      reader.readBinder(module);
    }
  }

  private static boolean hasKeyword(Card card) {
    for (String keyword : KEYWORDS) {
      if (card.text().contains(keyword)) {
        return true;
      }
    }
    return false;
  }

  private void readSortExits(Component user) {
    Matcher exit = SORT_EXIT.matcher(text);
    if (SORT_EXITS.matcher(text).find()) {
      while (exit.find()) {
        user.add(cardAt(exit).use(Kind.PROGRAM, exit.group(1), "sort exit"));
      }
    }
  }

  private void readWebService() {
    Matcher program = WEB_SERVICE.matcher(text);
    Matcher data = WEB_DATA.matcher(text);
    while (program.find()) {
      Component service = define(Kind.RESOURCE, "WEBSERVICE " + program.group(1), program);
      service.add(cardAt(program).use(Kind.PROGRAM, program.group(1), "PGMNAME"));
      for (data.reset(); data.find(); ) {
        // DFHWS2LS generates these members, and takes only the start of their names.
        Use use = cardAt(data).use(Kind.COPYBOOK, data.group(2), data.group(1));
        service.add(use.as(Strength.POSSIBLE));
      }
    }
  }

  /** Any client of Db2 can call a routine, so each is an entry point. */
  private void readRoutines() {
    Matcher routine = ROUTINE.matcher(text);
    while (routine.find()) {
      String qualified = routine.group(1).replace("\"", "");
      String name = qualified.substring(qualified.lastIndexOf('.') + 1);
      Component defined = define(Kind.ROUTINE, name, routine);
      Matcher following = ROUTINE.matcher(text);
      int end = following.find(routine.end()) ? following.start() : text.length();
      Matcher external = EXTERNAL.matcher(text).region(routine.end(), end);
      defined.add(
          external.find()
              ? cardAt(external).use(Kind.PROGRAM, external.group(1), "EXTERNAL NAME")
              : cardAt(routine).use(Kind.PROGRAM, name, "its own name").as(Strength.POSSIBLE));
    }
  }

  private void readProcesses() {
    Matcher process = MQ_PROCESS.matcher(text);
    while (process.find()) {
      String name = Names.member(process.group(1));
      Component defined = define(Kind.RESOURCE, "PROCESS " + name, process);
      for (Kind kind : List.of(Kind.TRANSACTION, Kind.PROGRAM)) {
        defined.add(cardAt(process).use(kind, name, "APPLICID").as(Strength.POSSIBLE));
      }
    }
  }

  /** Linking is no use in itself: a module's parts are in use when the module is. */
  private void readBinder(String defaultName) {
    List<Use> parts = new ArrayList<>();
    List<String> aliases = new ArrayList<>();
    Matcher statement = BINDER.matcher(text);
    while (statement.find()) {
      String verb = statement.group(1);
      String operands = statement.group(2);
      switch (verb) {
        case "NAME" -> defineModule(operands.split("\\(", -1)[0], parts, aliases);
        case "ALIAS" -> aliases.addAll(Names.in(operands));
        default -> {
          for (String name : Names.in(operands.substring(operands.indexOf('(') + 1))) {
            Use part = cardAt(statement).use(Kind.PROGRAM, name, "binder " + verb);
            parts.add(part.as(Strength.POSSIBLE));
          }
        }
      }
    }
    defineModule(defaultName, parts, aliases);
  }

  private void defineModule(String name, List<Use> parts, List<String> aliases) {
    if (!parts.isEmpty() || !aliases.isEmpty()) {
      Card first = cards.get(0);
      Component module = readings.define(Kind.LOAD_MODULE, name, first, Start.NEVER);
      module.add(first.use(Kind.PROGRAM, name, "binder NAME").as(Strength.POSSIBLE));
      parts.forEach(module::add);
      aliases.forEach(module::alias);
    }
    parts.clear();
    aliases.clear();
  }

  private Component define(Kind kind, String name, Matcher match) {
    return readings.define(kind, name, cardAt(match), Start.ALWAYS);
  }

  private Card cardAt(Matcher match) {
    int index = Collections.binarySearch(starts, match.start());
    return cards.get(index >= 0 ? index : -index - 2);
  }
}
