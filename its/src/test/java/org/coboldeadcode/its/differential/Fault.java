package org.coboldeadcode.its.differential;

/** Something that went wrong with one program. */
record Fault(Specimen specimen, Kind kind, String detail) {
  /** The steps of a trial, in order. */
  enum Stage {
    SCAN,
    FIX,
    RUN
  }

  enum Kind {
    NOT_ANALYZED(Stage.SCAN),
    LIVE_CODE_REPORTED(Stage.SCAN),
    EDIT_REFUSED(Stage.FIX),
    SECOND_FIX_EDITS(Stage.FIX),
    /** The test's own fault: GnuCOBOL and the interpreter differ on the original. */
    MODEL_DISAGREES(Stage.RUN),
    EDIT_CHANGES_BEHAVIOUR(Stage.RUN);

    final Stage stage;

    Kind(Stage stage) {
      this.stage = stage;
    }
  }
}
