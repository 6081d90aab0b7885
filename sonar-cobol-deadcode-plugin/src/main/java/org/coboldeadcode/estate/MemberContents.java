package org.coboldeadcode.estate;

import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import org.coboldeadcode.estate.OtherMembers.Member;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.findings.Location;
import org.jspecify.annotations.Nullable;

/**
 * All that a {@link MemberReader} found in one member. It is immutable, and rests on no other file.
 *
 * @param listing how reports list the member among the files, or null if they do not
 * @param jcl its JCL statements. They are kept unexpanded, because their procedures and INCLUDE
 *     groups lie in other members.
 */
@API(status = API.Status.INTERNAL)
public record MemberContents(
    String path,
    @Nullable Member listing,
    List<Definition> definitions,
    List<JclStatement> jcl,
    Set<Trait> traits,
    List<Diagnostic> diagnostics) {

  /** What a member tells about the estate, beside its definitions. */
  public enum Trait {
    /** It holds CSD commands, so the ways in which CICS starts programs are in sight. */
    DEFINES_CICS_RESOURCES,
    /** A DD statement may name it as the input of a utility. */
    MAY_BE_CONTROL_CARDS
  }

  /**
   * A transaction, map, load module or other part that the member defines. Each estate makes a
   * {@link Component} of its own from it.
   *
   * @param names every name that it answers to, in upper case
   * @param map what else is known of a BMS map; null for any other kind
   */
  public record Definition(
      Kind kind,
      String name,
      Location location,
      Component.Start start,
      List<String> names,
      List<Use> uses,
      @Nullable ScreenMap map) {
    public Definition {
      names = List.copyOf(names);
      uses = List.copyOf(uses);
    }

    static Definition of(Component part, @Nullable ScreenMap map) {
      return new Definition(
          part.kind(),
          part.name(),
          part.location(),
          part.start(),
          List.copyOf(part.names()),
          List.copyOf(part.uses()),
          map);
    }

    Component toComponent() {
      Component component = new Component(kind, name, location, start);
      names.forEach(component::alias);
      uses.forEach(component::add);
      return component;
    }
  }

  public MemberContents {
    definitions = List.copyOf(definitions);
    jcl = List.copyOf(jcl);
    traits = Set.copyOf(traits);
    diagnostics = List.copyOf(diagnostics);
  }
}
