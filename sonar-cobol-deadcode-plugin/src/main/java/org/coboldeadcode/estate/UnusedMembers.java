package org.coboldeadcode.estate;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.coboldeadcode.estate.ProgramSummary.Trait;
import org.coboldeadcode.estate.Use.Strength;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.MemberKind;
import org.coboldeadcode.findings.Related;

/** Picks the unused parts that are worth a finding, and says what each verdict rests on. */
public final class UnusedMembers {

  private static final int MAX_RELATED = 20;

  /** The live uses of one kind whose target the source does not show. */
  private static final class Unresolved {
    final Set<String> names = new LinkedHashSet<>();
    final Set<Related> places = new LinkedHashSet<>();

    void add(Use use) {
      String name = use.how() + " " + use.name();
      if (names.add(name + " in " + Names.member(use.location().path()))
          && places.size() < MAX_RELATED) {
        places.add(
            new Related(
                use.location(),
                name + " could not be resolved, and might reach it.",
                Related.Role.DOUBT));
      }
    }
  }

  private final Estate estate;
  private final String searched;
  private final Map<Kind, Unresolved> unresolved = new EnumMap<>(Kind.class);
  private final List<Unused> found = new ArrayList<>();

  private UnusedMembers(Estate estate) {
    this.estate = estate;
    long transactions =
        estate.components().stream()
            .filter(component -> component.kind() == Kind.TRANSACTION)
            .map(Component::name)
            .distinct()
            .count();
    searched =
        "Searched %s, %s and %s."
            .formatted(
                count(estate.programs().size(), "program"),
                count(estate.others().count(MemberKind.JCL), "JCL member"),
                count(transactions, "CICS transaction"));
    for (Component user : estate.components()) {
      for (Use use : user.uses(word -> false)) {
        if (use.strength() == Strength.UNRESOLVED && estate.isUsed(user)) {
          unresolved.computeIfAbsent(use.kind(), kind -> new Unresolved()).add(use);
        }
      }
    }
  }

  public static List<Unused> of(Estate estate) {
    UnusedMembers members = new UnusedMembers(estate);
    members.findPrograms();
    members.findCopybooks();
    members.findMaps();
    return members.found;
  }

  /** The files whose dead code or unused programs name what an estate finding is about. */
  public static List<String> usersOf(Finding finding) {
    return finding.related().stream()
        .filter(place -> place.role() == Related.Role.CAUSE)
        .map(place -> place.location().path())
        .toList();
  }

  private void findPrograms() {
    Map<String, List<ProgramSummary>> byFile = new HashMap<>();
    for (ProgramSummary program : estate.programs()) {
      byFile.computeIfAbsent(program.component().path(), key -> new ArrayList<>()).add(program);
    }
    for (ProgramSummary program : estate.programs()) {
      Component component = program.component();
      List<ProgramSummary> file = byFile.getOrDefault(component.path(), List.of());
      if (estate.isUsed(component)) {
        findEntries(program);
      } else if (file.stream().noneMatch(other -> isUnusedContainer(other, program))) {
        boolean alone = file.stream().filter(other -> !other.is(Trait.CONTAINED)).count() == 1;
        List<Link> links = new ArrayList<>(estate.linksTo(component));
        program.entries().forEach(entry -> links.addAll(estate.linksTo(entry)));
        report(component, links, "starts or calls", alone && !program.is(Trait.CONTAINED));
      }
    }
  }

  private boolean isUnusedContainer(ProgramSummary outer, ProgramSummary inner) {
    return inner.is(Trait.CONTAINED)
        && !outer.component().equals(inner.component())
        && !estate.isUsed(outer.component())
        && outer.component().location().contains(inner.component().location());
  }

  /**
   * Reports the unused ENTRY statements of a used program. None is reported if the program's
   * callers are outside the scan, since they may call its entries too.
   */
  private void findEntries(ProgramSummary program) {
    boolean callersInSight =
        estate.entryPoints().cover(program)
            || estate.linksTo(program.component()).stream().anyMatch(estate::isLive);
    for (Component entry : program.entries()) {
      if (callersInSight && !estate.isUsed(entry)) {
        report(entry, estate.linksTo(entry), "calls", false);
      }
    }
  }

  private void findCopybooks() {
    for (Component component : estate.components()) {
      if (component.kind() == Kind.COPYBOOK
          && !estate.isUsed(component)
          && !estate.programs().isEmpty()) {
        report(component, estate.linksTo(component), "copies", true);
      }
    }
  }

  private void findMaps() {
    if (!estate.programs().isEmpty()) {
      for (Component map : estate.maps().keySet()) {
        if (!estate.isUsed(map)) {
          report(map, estate.linksTo(map), "sends or receives", false);
        }
      }
    }
  }

  private void report(Component component, List<Link> links, String verb, boolean isWholeFile) {
    Set<Related> related = new LinkedHashSet<>();
    Set<String> users = new LinkedHashSet<>();
    Set<String> holders = new LinkedHashSet<>();
    for (Link link : links) {
      Use use = link.use();
      if (use.strength() == Strength.MENTION) {
        if (estate.isUsed(link.user())
            && holders.add(link.user().toString())
            && holders.size() <= MAX_RELATED) {
          related.add(
              new Related(use.location(), "This literal spells its name.", Related.Role.DOUBT));
        }
      } else if (link.user().kind() != Kind.ENTRY) {
        String user = (estate.isUsed(link.user()) ? "dead code in " : "unused ") + link.user();
        // These places are not capped, because export may delete a member only together with every
        // file that names it.
        users.add(user);
        related.add(new Related(use.location(), "This %s is in %s.".formatted(use.how(), user)));
      }
    }
    StringBuilder hint = new StringBuilder();
    hint.append(
        users.isEmpty()
            ? "Nothing in sight %s it. ".formatted(verb)
            : "It is named only by %s, which must go first. ".formatted(Names.list(users)));
    hint.append(searched);
    if (!holders.isEmpty()) {
      hint.append(" Its name is a literal in %s.".formatted(Names.list(holders)));
    }
    addUnresolved(component.kind().namespace(), hint, related);
    hint.append(
        component.kind().namespace() == Kind.PROGRAM
            ? " If a scheduler or another system starts it, name it with --root."
            : " Check that no program outside the scanned paths uses it.");
    ScreenMap map = estate.maps().get(component);
    found.add(
        new Unused(
            component,
            programOf(component),
            "Remove unused %s.".formatted(component),
            hint.toString(),
            List.copyOf(related),
            isWholeFile,
            map == null ? List.of() : map.codeLines()));
  }

  private String programOf(Component component) {
    return switch (component.kind()) {
      case PROGRAM -> component.name();
      case ENTRY -> estate.linksFrom(component).get(0).target().name();
      default -> "";
    };
  }

  private void addUnresolved(Kind kind, StringBuilder hint, Set<Related> related) {
    Unresolved uses = unresolved.get(kind);
    if (uses != null) {
      hint.append(" Unresolved, and might still reach it: %s.".formatted(Names.list(uses.names)));
      related.addAll(uses.places);
    } else if (kind != Kind.COPYBOOK) {
      hint.append(" No name was left unresolved.");
    }
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
