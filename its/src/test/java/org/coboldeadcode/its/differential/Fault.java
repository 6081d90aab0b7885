package org.coboldeadcode.its.differential;

import java.util.List;
import org.coboldeadcode.its.differential.generator.Specimen;

/** Something that went wrong with one program. */
record Fault(Specimen specimen, Kind kind, Stage stage, String detail) {
  /** The steps of a trial, in order. */
  enum Stage {
    SCAN,
    REMOVE,
    SECOND_FIX,
    MARK;

    /** The steps that it takes to repeat this one. */
    List<Stage> withPrerequisites() {
      return this == SECOND_FIX ? List.of(REMOVE, SECOND_FIX) : List.of(this);
    }
  }

  enum Kind {
    NOT_ANALYZED,
    LIVE_CODE_REPORTED,
    EDIT_REFUSED,
    SECOND_FIX_EDITS,
    EDIT_CHANGES_BEHAVIOUR,
    /** The test's own fault: it generated a program that does not compile. */
    ORIGINAL_IS_FAULTY,
    /** The test's own fault: GnuCOBOL and the interpreter differ on the original. */
    MODEL_DISAGREES
  }

  String summary() {
    return specimen.name() + " " + kind + " in " + stage + ": " + detail;
  }
}
