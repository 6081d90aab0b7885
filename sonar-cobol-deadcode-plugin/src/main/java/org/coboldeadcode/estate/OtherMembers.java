package org.coboldeadcode.estate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.coboldeadcode.estate.Component.Start;
import org.coboldeadcode.findings.MemberKind;
import org.coboldeadcode.source.StoredText;
import org.jspecify.annotations.Nullable;

/** Reads the members that are not COBOL. Their content tells what they are; a suffix only helps. */
public final class OtherMembers {
  /** Documents and other platforms' code quote JCL and commands without running them. */
  private static final Set<String> FOREIGN =
      Set.copyOf(
          Names.in(
              "MD RST ADOC HTML HTM CSS JS TS JAVA C H CPP CS GO PY PL SH BAT PS1 CSV TSV SARIF PATCH"
                  + " DIFF LOG LST SVG DOT TEX TEXI RTF"));

  private static final Set<String> BINDINGS =
      Set.of("EVBIND", "XML", "JSON", "YAML", "YML", "PROPERTIES");
  private static final int OPENING_CARDS = 8;

  /** A member of JCL, CSD or BMS. */
  public record Member(String path, MemberKind kind, int lines, int codeLines) {}

  private final Readings readings = new Readings();
  private final CardLibrary cardMembers = new CardLibrary();
  private final JclLibrary jcl = new JclLibrary(readings, cardMembers);
  private final List<Member> members = new ArrayList<>();

  /** Whether a file of this name is worth reading. */
  public static boolean mayMatter(String path) {
    return !FOREIGN.contains(Names.suffix(path));
  }

  /**
   * Reads one member.
   *
   * @param source is asked again if a job turns out to read the member as its commands
   */
  public void read(String path, Supplier<StoredText> source) {
    List<Card> cards = Card.read(path, source.get());
    List<Card> code = cards.stream().filter(card -> !card.isComment()).toList();
    if (code.isEmpty()) {
      return;
    }
    MemberKind kind = kindOf(path, code);
    if (kind == null) {
      readUnlisted(path, cards, source);
      return;
    }
    members.add(new Member(path, kind, cards.size(), code.size()));
    switch (kind) {
      case JCL -> jcl.add(path, cards);
      case BMS -> MacroReader.read(cards, readings);
      default -> CsdReader.read(cards, readings);
    }
  }

  private @Nullable MemberKind kindOf(String path, List<Card> code) {
    String suffix = Names.suffix(path);
    boolean named = suffix.equals("JCL") || suffix.equals("PRC") || suffix.equals("PROC");
    if (code.stream().limit(named ? code.size() : OPENING_CARDS).anyMatch(JclParser::isStatement)) {
      return MemberKind.JCL;
    }
    // Further down in another file, such statements are only quoted.
    List<Card> opening = code.subList(0, Math.min(code.size(), OPENING_CARDS));
    if ((suffix.equals("BMS") ? code : opening).stream().anyMatch(MacroReader::isMapMacro)) {
      return MemberKind.BMS;
    }
    if ((suffix.equals("CSD") || CsdReader.opensCommand(code.get(0)))
        && code.stream().anyMatch(CsdReader::isDefinition)) {
      return MemberKind.CSD;
    }
    if (suffix.equals("JCL") || suffix.equals("CSD") || suffix.equals("BMS")) {
      // It may be control cards that are kept among the jobs; whatever it names is to stay.
      readings.warn(
          code.get(0),
          "No %s statement was found in this file. The names in it count as possible uses."
              .formatted(suffix));
      Component file =
          readings.define(Kind.RESOURCE, Names.member(path), code.get(0), Start.ALWAYS);
      code.forEach(card -> card.mayUseAnything(file));
    }
    return null;
  }

  private void readUnlisted(String path, List<Card> cards, Supplier<StoredText> source) {
    String name = Names.member(path);
    if (BINDINGS.contains(Names.suffix(path))) {
      OtherLanguages.readBinding(name, cards, readings);
    } else if (OtherLanguages.isScript(path, cards)) {
      OtherLanguages.readScript(name, cards, readings);
    } else if (OtherLanguages.isAssembler(path, cards)) {
      OtherLanguages.readAssembler(name, cards, readings);
    } else {
      cardMembers.add(path, source);
      Component member =
          new Component(Kind.CONTROL_CARDS, name, cards.get(0).location(), Start.UNLESS_NAMED);
      // It may be a note or a listing, so it can keep a program, but is never complained about.
      Readings tentative = new Readings();
      ControlCards.read(cards, member, name, tentative);
      tentative.components().stream()
          .filter(each -> each.kind() != Kind.MAP)
          .forEach(readings::add);
      if (!member.uses().isEmpty()) {
        readings.add(member);
      }
    }
  }

  public List<Member> members() {
    return members;
  }

  /** Follows the JCL, that which the programs hold included. No member may be read after this. */
  Readings finish(List<ProgramSummary> programs) {
    for (ProgramSummary program : programs) {
      if (!program.heldJcl().isEmpty()) {
        jcl.submit(program.heldJcl(), program.component());
      }
    }
    jcl.readAll();
    return readings;
  }

  long count(MemberKind kind) {
    return members.stream().filter(member -> member.kind() == kind).count();
  }
}
